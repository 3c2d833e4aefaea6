# The synthetic book at every month's end, and its run-off. docs/scheduling.md describes the schedule.
#   ./reserves schedule jobs/ --once
name: month-end
job: valuation
date: last-month-end
schedule:
  cron: "0 6 1 * *"
  time-zone: Europe/Zurich
  then: run-off.yaml
portfolio:
  # A real book has an extract for each date, as in extracts/portfolio-{date}.csv.
  file: ../sample-data/portfolio.csv
methods:
  tolerance: 0.001
tariffs: ../sample-data/tariffs.yaml
