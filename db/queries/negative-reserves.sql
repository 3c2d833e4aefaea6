/* The latest valuation's negative reserves, which are booked as 0, by tariff. */
SELECT run_id, currency, tariff, SUM(policy_count) AS policies, -SUM(zillmer_reserve + expense_reserve) AS raised_by
FROM policy_results
WHERE run_id = (SELECT MAX(run_id) FROM runs WHERE job = 'valuation' AND status = 'COMPLETED')
  AND zillmer_reserve + expense_reserve < 0
GROUP BY run_id, currency, tariff
ORDER BY currency, tariff
