/* Where the administration's premiums differ from the recomputed ones, by tariff and product. */
SELECT run_id, currency, tariff, product, COUNT(*) AS differing_rows,
       MIN(difference) AS lowest_difference, MAX(difference) AS highest_difference
FROM premium_differences
GROUP BY run_id, currency, tariff, product
ORDER BY run_id, currency, tariff, product
