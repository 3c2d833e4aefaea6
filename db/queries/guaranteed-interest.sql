/* Each valuation's mean technical interest, weighted by the balance reserve. */
SELECT g.run_id, g.currency, SUM(g.balance_reserve) AS balance_reserve,
       SUM(t.interest * CAST(g.balance_reserve AS DOUBLE PRECISION))
           / NULLIF(CAST(SUM(g.balance_reserve) AS DOUBLE PRECISION), 0) AS mean_interest
FROM group_results g
JOIN run_tariffs t ON t.run_id = g.run_id AND t.tariff = g.tariff
GROUP BY g.run_id, g.currency
ORDER BY g.run_id, g.currency
