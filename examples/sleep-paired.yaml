# Teaches: the paired t test, on the data that Student (1908) used to introduce it, from Cushny and Peebles (1905).
# One patient's large change makes the changes skewed, so the report has a caution, and ranks them as well.
format: 2
title: Two sleeping drugs, each given to the same ten patients
design: paired
exposure:
  name: Drug
  levels: [Hyoscine, Hyoscyamine]
  reference: Hyoscyamine
  phrases: {Hyoscine: on hyoscine, Hyoscyamine: on hyoscyamine}
outcome: {name: Extra sleep, unit: hours, phrase: gain in sleep}
values:
  Hyoscyamine: [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2]
  Hyoscine: [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4]
expect: {mean_change: 1.58, findings: [skewed]}
