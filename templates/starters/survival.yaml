# The time to an event, such as death or relapse, where some subjects were not followed until they had it.
# Replace these example numbers and labels with your own.
format: 2
title: A new drug and the time to relapse
design: trial               # or cohort; single-group, for one curve
randomised: true            # for a trial only
alpha: 0.05                 # intervals are at 1 - alpha

exposure:
  name: Treatment
  reference: Placebo        # the group that the others are compared with
  phrases: {Drug: patients given the drug, Placebo: patients given a placebo}
outcome:
  name: Relapse
  phrases: {Relapse: relapsed}

time_unit: months
at: [6, 12]                 # the times at which each curve is read
times:                      # a + marks a subject who was censored: followed that long without the event
  Drug: [3, 5+, 7, 9, 11+, 12, 14, 16+, 18, 21+, 23, 24+]
  Placebo: [1, 2, 3, 4, 4+, 6, 7, 8, 10, 13, 15+, 19]

# With a file of rows in place of the times, '--detail summary' writes a paper:
# data: subjects.csv
# outcome: {name: Relapse, column: status, event: Relapsed, time: months}   # or time: {from: enrolled, to: last_seen}
# adjust_for: [age, sex]
# subgroups: [sex]
