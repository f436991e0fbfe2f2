# Teaches: a write-up from a data file, with live results in the author's text; and confounding by age.
# Try: studyreport build examples/whickham-write-up.yaml -f docx --detail summary
format: 2
title: Smoking and 20-year mortality among women in Whickham
design: cohort
data: data/whickham.csv
exposure:
  name: Smoking
  column: smoker
  levels: {Smoker: 1, Non-smoker: 0}
  reference: Non-smoker
  phrases: {Smoker: smokers, Non-smoker: non-smokers}
outcome:
  name: Death
  column: status
  levels: {Yes: dead, No: alive}
  phrases: {Yes: died}
stratify_by: {name: Age, column: age_from, cut: [25, 35, 45, 55, 65, 75]}
text:
  background: |
    A survey in Whickham, in the north of England, recorded whether women smoked. Twenty years later it recorded who
    had died. The study is a classic example of what *ignoring a covariate* can do.
  methods: |
    The rows of the data file are expanded from the counts published by Appleton, French and Vanderpump (1996),
    *The American Statistician* 50:340–341. They are not the original records, and each age is the start of its band.
  discussion: |
    Taken at face value, the {{ n }} women suggest that smoking protects: the crude risk ratio is {{ risk_ratio }}.
    But few of the oldest women smoked. Within age bands the ratio is {{ mh_risk_ratio }}, {{ p }}.
