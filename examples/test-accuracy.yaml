# Teaches: predictive values depend on the prevalence, though sensitivity and specificity do not.
# The counts are from table 1 of Scott and others (2008), Internal Medicine Journal 38:120-129, as the R package epiR
# quotes it. The prevalence of 2% is chosen here, to stand for screening.
format: 2
title: The same test in a clinic and in screening
design: diagnostic
prevalence: 2%
exposure: {name: Test, levels: [Positive, Negative], reference: Negative}
outcome:
  name: Disease
  levels: [Present, Absent]
  event: Present
  phrases: {Present: had the disease, Absent: were free of it}
counts:
  Positive: [670, 202]
  Negative: [74, 640]
