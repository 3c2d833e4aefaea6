/* Every attempt at a run: who made it, with which program, and how many of its steps did not complete. */
SELECT r.run_id, r.name, r.status, a.attempt, a.run_by, a.host, a.program_version, a.program_commit, a.started_at,
       COUNT(s.step) AS steps, COUNT(CASE WHEN s.status <> 'COMPLETED' THEN 1 END) AS unfinished_steps,
       SUM(s.seconds) AS seconds
FROM runs r
JOIN run_attempts a ON a.run_id = r.run_id
LEFT JOIN run_steps s ON s.run_id = a.run_id AND s.attempt = a.attempt
GROUP BY r.run_id, r.name, r.status, a.attempt, a.run_by, a.host, a.program_version, a.program_commit, a.started_at
ORDER BY r.run_id, a.attempt
