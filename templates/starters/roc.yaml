# A diagnostic test whose result is a number: its ROC curve, and its accuracy at a threshold.
# Replace these example numbers and labels with your own.
format: 2
title: Ferritin as a test for iron deficiency
design: diagnostic

exposure:
  name: Ferritin
  unit: µg/L
  phrase: serum ferritin
  positive: low             # or high: the values that point to the condition
  threshold: 30             # a value at it is positive; without one, you get a table of thresholds
outcome:
  name: Iron deficiency
  event: Yes                # the level that has the condition

values:                     # the test's results, for each level of the outcome
  Yes: [6, 9, 11, 14, 17, 19, 22, 26, 30, 35, 48, 71]
  No: [18, 27, 33, 41, 46, 52, 60, 74, 88, 95, 120, 143, 170, 210]

# With a file of rows in place of the values, a list of tests compares each with the first:
# data: subjects.csv
# exposure: [{name: Ferritin, positive: low}, {name: Transferrin, positive: high}]
