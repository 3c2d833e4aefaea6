# Synthetic tariffs. The tables follow Makeham's law and are not fit for a real balance sheet.
K1987:
  interest: 3.5%
  mortality:
    male: tables/older-male.csv
    female: tables/older-female.csv
  alpha: 0.035
  zillmer: 0.035
  beta: 0.03
  gamma: 0.002
K1995:
  interest: 4%
  mortality:
    male: tables/older-male.csv
    female: tables/older-female.csv
  alpha: 0.04
  alpha-base: premiums
  zillmer: 0.04
  beta: 0.03
  gamma: 0.001
K2004:
  interest: 2.75%
  mortality:
    male: tables/older-male.csv
    female: tables/older-female.csv
  alpha: 0.04
  alpha-base: premiums
  zillmer: 0.04
  beta: 0.03
  gamma: 0.001
K2007:
  interest: 2.25%
  mortality:
    male: tables/newer-male.csv
    female: tables/newer-female.csv
  alpha: 0.04
  alpha-base: premiums
  zillmer: 0.04
  beta: 0.03
  gamma: 0.001
  age-rule: calendar-year
K2015:
  interest: 1.25%
  mortality: tables/newer-unisex.csv
  alpha: 0.04
  alpha-base: premiums
  zillmer: 0.025
  beta: 0.025
  gamma: 0.0008
  premium-basis: fractional
K2022:
  interest: 0.25%
  mortality: tables/newer-unisex.csv
  alpha: 0.04
  alpha-base: premiums
  zillmer: 0.025
  beta: 0.025
  gamma: 0.0008
  premium-basis: fractional
  age-rule: last
C2007:
  interest: 2.25%
  mortality:
    male: tables/newer-male.csv
    female: tables/newer-female.csv
  alpha: 0.04
  alpha-base: premiums
  zillmer: 0.04
  beta: 0.03
  gamma: 0.001
R2004:
  interest: 2.75%
  mortality:
    male: {file: tables/annuitant-male.csv, trend: tables/trend.csv, base-year: 2000}
    female: {file: tables/annuitant-female.csv, trend: tables/trend.csv, base-year: 2000}
  alpha: 0.04
  alpha-base: premiums
  zillmer: 0.025
  beta: 0.02
  gamma: 0.015
R2015:
  interest: 1.25%
  mortality: {file: tables/annuitant-unisex.csv, trend: tables/trend.csv, base-year: 2000}
  alpha: 0.04
  alpha-base: premiums
  zillmer: 0.025
  beta: 0.02
  gamma: 0.015
