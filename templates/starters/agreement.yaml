# Two raters classify the same subjects. The table counts subjects by both ratings.
# Replace these example numbers and labels with your own.
format: 2
title: Two readings of the same X-rays
design: agreement

exposure:
  name: Reader
  levels: [First reader, Second reader]   # rows are the one listed first
  phrases: {First reader: the first reader, Second reader: the second reader}
outcome:
  name: Grade
  levels: [Mild, Moderate, Severe]
  ordered: true             # adds weighted kappa

pairs:
  Mild: {Mild: 34, Moderate: 8, Severe: 1}
  Moderate: {Mild: 6, Moderate: 25, Severe: 7}
  Severe: {Mild: 0, Moderate: 5, Severe: 14}
