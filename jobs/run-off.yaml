# The stored year-end run at later balance dates. Run year-end.yaml first. docs/run-off.md describes the keys.
name: run-off
job: run-off
base: year-end
years: 20
