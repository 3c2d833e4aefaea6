/* The 20 rows with the largest balance reserve in the latest valuation, each in its own currency. */
SELECT run_id, policy_id, tariff, product, currency, policy_count, sum_insured, balance_reserve
FROM policy_results
WHERE run_id = (SELECT MAX(run_id) FROM runs WHERE job = 'valuation' AND status = 'COMPLETED')
ORDER BY balance_reserve DESC, line
FETCH FIRST 20 ROWS ONLY
