# An outcome that is a number, such as blood pressure, compared between groups.
# Replace these example numbers and labels with your own.
format: 2
title: A low-salt diet and blood pressure
design: trial               # or cohort, cross-sectional; paired, for two values of each subject; single-group
randomised: true            # for a trial only
alpha: 0.05                 # intervals are at 1 - alpha

exposure:
  name: Diet
  reference: Usual          # the group whose mean is subtracted
  phrases: {Low salt: those on a low-salt diet, Usual: those on their usual diet}
outcome:
  name: Systolic pressure
  type: number
  unit: mmHg
  phrase: systolic pressure   # your words for it in a sentence
  # summary: median         # compares medians and ranks, for skewed values

values:
  Low salt: [128, 135, 122, 141, 130, 126, 137, 119, 133, 129]
  Usual: [139, 132, 146, 151, 136, 129, 143, 140, 134, 148]

# Or give each group's figures, as a paper or an exercise does:
# means:
#   Low salt: {n: 10, mean: 130.0, sd: 6.7}
#   Usual: {n: 10, mean: 139.8, sd: 7.2}

# With a file of rows in place of the values, '--detail summary' writes a paper:
# data: subjects.csv
# adjust_for: [baseline, age]
# subgroups: [sex]
