/* The seals to compare with those on file, each with whether it names the one before; only 'verify' checks the data. */
SELECT s.link_no, s.run_id, r.name, s.event, s.sealed_at, s.sealed_by, s.seal,
       s.link_no = 1 OR COALESCE(s.previous = earlier.seal, FALSE) AS follows_previous
FROM seals s
LEFT JOIN seals earlier ON earlier.link_no = s.link_no - 1
LEFT JOIN runs r ON r.run_id = s.run_id
ORDER BY s.link_no
