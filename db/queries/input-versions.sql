/* Each version of each input by its hash, to compare with the files, and the first and last run that read it. */
SELECT name, sha256, MIN(input) AS input, COUNT(*) AS runs, MIN(run_id) AS first_run, MAX(run_id) AS last_run
FROM run_inputs
GROUP BY name, sha256
ORDER BY name, first_run
