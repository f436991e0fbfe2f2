# A cross-sectional study: one sample, classified by both variables at one time.
# It gives prevalences. Replace these example numbers and labels with your own.
format: 2
title: Shift work and insomnia
design: cross-sectional
alpha: 0.05                 # intervals are at 1 - alpha

exposure:
  name: Work pattern
  reference: Day work       # the group that the others are compared with
  phrases: {Shift work: shift workers, Day work: day workers}   # your words for the groups
  # ordered: true           # with three or more levels listed from low to high, adds a test for trend
outcome:
  name: Insomnia
  event: Yes                # the level that is counted
  phrases: {Yes: had insomnia}   # and for what happened

# A pasted table. Separate cells with tabs, commas, | or two or more spaces. Totals are optional, and are checked.
counts: |
  Work pattern   Yes    No   Total
  Shift work      54   146     200
  Day work        72   428     500

# With a file of rows in place of the counts, '--detail summary' writes a paper:
# data: {file: subjects.csv, id: subject}
# describe: [age, sex]               # Table 1
# adjust_for: [age, sex]             # adjusted estimates, beside the crude ones
# subgroups: [sex]
# style: {decimals: 2, interval: to}

# A survey's rows may have weights, clusters and strata:
# data: {file: subjects.csv, weight: weight, cluster: village, sampling_strata: region}
