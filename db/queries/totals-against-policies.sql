/* Each valuation's booked total against the sum of its policies; every difference must be 0. */
SELECT run_id, currency, SUM(booked) AS booked, SUM(added_up) AS sum_of_policies, SUM(booked) - SUM(added_up) AS difference
FROM (SELECT run_id, currency, SUM(balance_reserve) AS booked, 0 AS added_up FROM group_results GROUP BY run_id, currency
      UNION ALL
      SELECT run_id, currency, 0, SUM(balance_reserve) FROM policy_results GROUP BY run_id, currency) sides
GROUP BY run_id, currency
ORDER BY run_id, currency
