# Teaches: a straight line and a correlation, where the exposure is a number too. The rows are made up.
format: 2
title: Age and blood pressure (made-up data)
design: cross-sectional
data: data/salt.csv
exposure: {name: Age, unit: years, per: 10, phrase: age}
outcome: {name: Systolic pressure, column: baseline, unit: mmHg, phrase: systolic pressure}
