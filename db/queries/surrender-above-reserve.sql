/* What the latest valuation's surrender values exceed its balance reserves by, by tariff. */
SELECT run_id, currency, tariff, SUM(policy_count) AS policies, SUM(surrender_value - balance_reserve) AS uncovered
FROM policy_results
WHERE run_id = (SELECT MAX(run_id) FROM runs WHERE job = 'valuation' AND status = 'COMPLETED')
  AND surrender_value > balance_reserve
GROUP BY run_id, currency, tariff
ORDER BY currency, tariff
