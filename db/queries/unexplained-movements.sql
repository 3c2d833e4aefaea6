/* The policies whose movement is unexplained by more than rounding, which is 3 cents a policy. */
SELECT run_id, policy_id, currency, tariff, event, opening_reserve, closing_reserve, unexplained
FROM movement_results
WHERE ABS(unexplained) > 0.03 * GREATEST(1, opening_policies, closing_policies)
ORDER BY run_id, ABS(unexplained) DESC, policy_id
