/* The settings, tariffs and tables in which the latest valuation differs from the one before it. */
SELECT name, earlier, later
FROM (SELECT s.name, MAX(CASE WHEN s.run_id = pair.earlier_id THEN s.setting END) AS earlier,
             MAX(CASE WHEN s.run_id = pair.later_id THEN s.setting END) AS later
      FROM (SELECT MIN(run_id) AS earlier_id, MAX(run_id) AS later_id
            FROM (SELECT run_id FROM runs WHERE job = 'valuation' AND status = 'COMPLETED'
                  ORDER BY run_id DESC FETCH FIRST 2 ROWS ONLY) latest) pair
      JOIN run_settings s ON s.run_id IN (pair.earlier_id, pair.later_id)
      GROUP BY s.name) both_runs
WHERE earlier IS DISTINCT FROM later
ORDER BY name
