# A cohort study: subjects are grouped by exposure and followed for the outcome.
# Replace these example numbers and labels with your own.
format: 2
title: Smoking and coronary heart disease
# authors: [First Author, Second Author]
# question: Are smokers more likely to develop coronary heart disease?
design: cohort
alpha: 0.05                 # intervals are at 1 - alpha

exposure:
  name: Smoking
  levels: [Smoker, Non-smoker]
  reference: Non-smoker     # the group that the others are compared with
  phrases: {Smoker: smokers, Non-smoker: non-smokers}   # your words for the groups
outcome:
  name: Coronary heart disease
  levels: [CHD, No CHD]
  event: CHD                # the level that is counted
  phrases: {CHD: developed coronary heart disease}   # and for what happened

# A row for each exposure level, with its counts in the order of the outcome's levels.
counts:
  Smoker: [84, 2916]
  Non-smoker: [87, 4913]

# methods: [attributable_fraction]   # more to work out; 'studyreport methods' lists them

# With a file of rows in place of the counts, '--detail summary' writes a paper:
# data: {file: subjects.csv, id: subject}
# describe: [age, sex]               # Table 1
# adjust_for: [age, sex]             # adjusted estimates, beside the crude ones
# subgroups: [sex]
# style: {decimals: 2, interval: to}
