# Synthetic tariffs. The tables follow Makeham's law and are not fit for a real balance sheet.
K1987:
  interest: 3.5%
  mortality: {male: tables/older-male.csv, female: tables/older-female.csv}
K1995:
  interest: 4%
  mortality: {male: tables/older-male.csv, female: tables/older-female.csv}
K2004:
  interest: 2.75%
  mortality: {male: tables/older-male.csv, female: tables/older-female.csv}
K2007:
  interest: 2.25%
  mortality: {male: tables/newer-male.csv, female: tables/newer-female.csv}
K2015:
  interest: 1.25%
  mortality: tables/newer-unisex.csv
K2022:
  interest: 0.25%
  mortality: tables/newer-unisex.csv
