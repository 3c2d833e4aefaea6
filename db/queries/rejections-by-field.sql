/* Why rows were rejected, in runs of any status, with the first line to look at. */
SELECT run_id, field, COUNT(DISTINCT line) AS rejected_rows, MIN(line) AS first_line
FROM rejected_policies
GROUP BY run_id, field
ORDER BY run_id, rejected_rows DESC, field
