# A synthetic pension with a sum on death and on disability. docs/decomposition.md describes the keys.
name: pension-parts
job: decomposition
interest: 0.03
entry-age: 40
term: 60
events:
  - {name: death, kind: first, intensity: ../sample-data/tables/older-male.csv, benefit: 10000}
  - {name: lapse, kind: first, intensity: 0.02, benefit: [0, 0, 3000, 6000, 9000], to: 25}
  - {name: disability, kind: second, intensity: {makeham: {a: 0.001, b: 0.00005, c: 1.1}}, benefit: 50000, to: 25}
  - {name: pension, kind: second, intensity: 1, benefit: 12000, from: 25}
  - {name: premium, kind: second, intensity: 1, benefit: -2400, to: 25}
