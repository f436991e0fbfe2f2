# A trial: the investigators decide who gets which treatment.
# Replace these example numbers and labels with your own.
format: 2
title: A new drug against relapse
# question: Does the drug prevent relapse?
design: trial
randomised: true            # false if chance did not decide the groups
alpha: 0.05                 # intervals are at 1 - alpha
# alternative: less         # one-sided: the event is less likely with the drug

exposure:
  name: Treatment
  levels: [Drug, Placebo]
  reference: Placebo        # the group that the others are compared with
  phrases: {Drug: patients given the drug, Placebo: patients given a placebo}   # your words for the groups
outcome:
  name: Relapse
  levels: [Yes, No]
  event: Yes                # the level that is counted
  favourable: false         # true if the event is a good thing, such as a cure
  phrases: {Yes: relapsed}   # and for what happened

# margin: {risk_difference: 0.1}   # tests non-inferiority
# A row for each treatment, with its counts in the order of the outcome's levels.
counts:
  Drug: [15, 135]
  Placebo: [32, 118]

# With a file of rows in place of the counts, '--detail summary' writes a paper:
# data: {file: subjects.csv, id: subject}
# describe: [age, sex]               # Table 1
# adjust_for: [age, sex]             # adjusted estimates, beside the crude ones
# subgroups: [sex]
# style: {decimals: 2, interval: to}

# If whole clusters were assigned, name their column:
# data: {file: subjects.csv, cluster: clinic}
