# A stratified study: one table for each level of a third variable.
# Replace these example numbers and labels with your own.
format: 2
title: Sleep and failing a test
design: cohort              # or trial, case-control, cross-sectional
alpha: 0.05                 # intervals are at 1 - alpha

exposure:
  name: Sleep
  levels: [Low, High]
  reference: High
  phrases: {Low: pupils who slept little, High: pupils who slept well}
outcome:
  name: Test result
  levels: [Fail, Pass]
  event: Fail
  phrases: {Fail: failed the test}
stratify_by:
  name: Sex
  role: confounder          # or mediator or collider, for which the crude estimate stands

strata:
  Boys:
    Low: [20, 100]
    High: [15, 150]
  Girls:
    Low: [30, 100]
    High: [25, 200]
