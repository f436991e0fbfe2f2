# Teaches: survival curves, the log-rank test and a hazard ratio, from times typed as a textbook prints them.
# The data are from Freireich et al. (1963), Blood 21:699-716. As in most textbooks, the trial's pairing is ignored.
format: 2
title: 6-Mercaptopurine and the length of remission in acute leukaemia
design: trial
randomised: true
exposure:
  name: Treatment
  reference: Placebo
  phrases: {6-MP: children given 6-mercaptopurine, Placebo: children given a placebo}
outcome:
  name: Relapse
  phrases: {Relapse: relapsed}
time_unit: weeks
at: [10, 20]
times:
  6-MP: [6, 6, 6, 6+, 7, 9+, 10, 10+, 11+, 13, 16, 17+, 19+, 20+, 22, 23, 25+, 32+, 32+, 34+, 35+]
  Placebo: [1, 1, 2, 2, 3, 4, 4, 5, 5, 8, 8, 8, 8, 11, 11, 12, 12, 15, 17, 22, 23]
expect: {log_rank.statistic: 16.79, groups.placebo.median_survival: 8}
