# A one-way table: the counts of one variable, against the proportions that were expected.
# Replace these example numbers and labels with your own.
format: 2
title: Blood groups among donors
design: one-way
alpha: 0.05                 # intervals are at 1 - alpha

outcome:
  name: Blood group
  phrases: {O: had group O, A: had group A, B: had group B, AB: had group AB}
counts: {O: 212, A: 170, B: 48, AB: 20}
expected: {O: 0.44, A: 0.42, B: 0.10, AB: 0.04}   # or ratios, such as [9, 3, 3, 1]; equal if left out
