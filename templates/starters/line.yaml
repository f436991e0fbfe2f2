# Two numbers for each subject: a straight line, and their correlation.
# Replace these example numbers and labels with your own.
format: 2
title: Age and blood pressure
design: cross-sectional     # or cohort, trial
alpha: 0.05                 # intervals are at 1 - alpha

exposure:
  name: Age
  type: number
  unit: years
  per: 10                   # the slope is for each 10 years
  phrase: age               # your words for it in a sentence
outcome:
  name: Systolic pressure
  type: number
  unit: mmHg
  phrase: systolic pressure

values:                     # the same subjects, in the same order
  Age: [24, 31, 36, 42, 45, 51, 55, 60, 66, 72]
  Systolic pressure: [118, 112, 127, 121, 135, 128, 141, 133, 150, 144]

# With a file of rows in place of the values, the outcome may also be an event:
# data: subjects.csv
# adjust_for: [sex]
