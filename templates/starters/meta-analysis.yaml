# A meta-analysis: one 2×2 table for each study.
# Replace these example numbers and labels with your own.
format: 2
title: Antibiotics and wound infection
design: meta-analysis
measure: risk_ratio         # or odds_ratio, risk_difference, peto_odds_ratio
conventions: textbook       # modern: REML with Hartung-Knapp limits

exposure:
  name: Treatment
  levels: [Antibiotic, Placebo]
  reference: Placebo
  phrases: {Antibiotic: patients given an antibiotic, Placebo: patients given a placebo}
outcome:
  name: Wound infection
  levels: [Yes, No]
  event: Yes
  phrases: {Yes: had a wound infection}

stratify_by: Trial
strata:                     # each row holds those with and those without the event, not the total
  North: [[12, 138], [25, 123]]
  South: [[8, 72], [9, 73]]
  East: [[21, 379], [48, 350]]
  West: [[5, 55], [14, 47]]
  Central: [[30, 220], [33, 219]]

# With a sheet that has a row for each study, in place of stratify_by and strata:
# data: {file: studies.csv, studies: {label: study, events: [e1, e0], n: [n1, n0]}}
# subgroups: [setting]
# moderators: [year]
# Other sheets have n, mean and sd; or estimate, lower and upper; or one group's events and n.
