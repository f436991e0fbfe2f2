# A case-control study: subjects are chosen by outcome, and their exposure is looked up.
# It gives odds ratios, not risks. Replace these example numbers and labels with your own.
format: 2
title: Smoking and oral cancer
design: case-control
alpha: 0.05                 # intervals are at 1 - alpha
# rare_outcome: true        # lets the odds ratio be read as a risk ratio

exposure:
  name: Smoking
  levels: [Smoker, Non-smoker]
  reference: Non-smoker     # the group that the others are compared with
  phrases: {Smoker: smokers, Non-smoker: non-smokers}   # your words for the groups
outcome:
  name: Oral cancer
  levels: [Cases, Controls]
  event: Cases              # those who have the disease
  phrases: {Cases: had oral cancer}   # and for what happened

# Labels are matched by name, so rows and columns may come in any order.
counts:
  Smoker: {Cases: 112, Controls: 176}
  Non-smoker: {Cases: 88, Controls: 224}

# With a file of rows in place of the counts, '--detail summary' writes a paper:
# data: {file: subjects.csv, id: subject}
# describe: [age, sex]               # Table 1
# adjust_for: [age, sex]             # adjusted estimates, beside the crude ones
# subgroups: [sex]
# style: {decimals: 2, interval: to}
