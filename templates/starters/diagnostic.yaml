# A diagnostic test against a reference standard. The exposure is the test, and the outcome is the truth.
# Replace these example numbers and labels with your own.
format: 2
title: A rapid test for influenza
design: diagnostic
prevalence: 5%              # optional: adds predictive values for such a population

exposure:
  name: Rapid test
  levels: [Positive, Negative]
  reference: Negative       # the negative result
  phrases: {Positive: those whose rapid test showed a line, Negative: those whose test was blank}
outcome:
  name: Influenza
  levels: [Present, Absent]
  event: Present            # those who have the condition
  phrases: {Present: had influenza, Absent: did not have it}

counts:
  Positive: {Present: 86, Absent: 12}
  Negative: {Present: 24, Absent: 278}
