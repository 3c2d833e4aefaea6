# The future surplus of the stored year-end run's endowments. Run year-end.yaml first.
# docs/surplus.md describes the keys.
name: book-surplus
job: surplus
base: year-end
experience:
  interest: 0.03
  mortality-factor: 0.75
  lapses: [0.05, 0.045, 0.04, 0.03, 0.02, 0.015, 0.01]
lapse-factors: [0, 0.5, 1, 1.5, 2]
