# One group's proportion, or its rate.
# Replace these example numbers and labels with your own.
format: 2
title: Anaemia among pregnant women
design: single-group
alpha: 0.05                 # intervals are at 1 - alpha

outcome:
  name: Anaemia
  levels: [Yes, No]
  phrases: {Yes: were anaemic}
counts: 37/250              # or {Yes: 37, No: 213}
# against: 10%              # a proportion to test against; without it, nothing is tested

# For a rate, write these in place of the outcome and the counts above:
# outcome: Fall
# counts: {events: 12, time: 3400.5}
# time_unit: person-years
# per: 1000
