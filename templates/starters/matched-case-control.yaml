# A matched case-control study: each case has its own control. The table counts pairs, not people.
# Replace these example numbers and labels with your own.
format: 2
title: Tonsillectomy and lymphoma in sibling pairs
design: matched-case-control
alpha: 0.05                 # intervals are at 1 - alpha

exposure:
  name: Tonsillectomy
  levels: [Yes, No]
  reference: No
  phrases: {Yes: people without tonsils, No: people with tonsils}
outcome:
  name: Lymphoma
  levels: [Case, Control]
  event: Case
  phrases: {Case: had lymphoma}

# Rows are the case's exposure, and columns are the control's.
pairs:
  Yes: {Yes: 26, No: 15}    # in 15 pairs, only the case was exposed
  No: {Yes: 7, No: 37}      # in 7 pairs, only the control was
