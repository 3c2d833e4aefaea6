/* What each valuation books, by currency and product. */
SELECT run_id, currency, product, SUM(policies) AS policies, SUM(sum_insured) AS sum_insured,
       SUM(net_reserve) AS net_reserve, SUM(balance_reserve) AS balance_reserve, SUM(unearned_premium) AS unearned_premium
FROM group_results
GROUP BY run_id, currency, product
ORDER BY run_id, currency, product
