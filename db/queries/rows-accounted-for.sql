/* Each valuation's rows read against the rows that are stored; none may be unaccounted for. */
SELECT run_id, SUM(rows_read) AS rows_read, SUM(valued) AS valued, SUM(not_in_force) AS not_in_force,
       SUM(rejected) AS rejected, SUM(rows_read - valued - not_in_force - rejected) AS unaccounted
FROM (SELECT run_id, rows_read, 0 AS valued, 0 AS not_in_force, 0 AS rejected FROM runs
      UNION ALL SELECT run_id, 0, COUNT(*), 0, 0 FROM policy_results GROUP BY run_id
      UNION ALL SELECT run_id, 0, 0, COUNT(*), 0 FROM excluded_policies GROUP BY run_id
      UNION ALL SELECT run_id, 0, 0, 0, COUNT(DISTINCT line) FROM rejected_policies GROUP BY run_id) counts
WHERE run_id IN (SELECT run_id FROM runs WHERE job = 'valuation' AND status = 'COMPLETED')
GROUP BY run_id
ORDER BY run_id
