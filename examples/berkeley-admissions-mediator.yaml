# Teaches: a mediator is not adjusted for; and strata can disagree, as department A does here.
# Bickel PJ, Hammel EA, O'Connell JW (1975). Science 187:398-404, the six largest departments.
format: 2
title: Graduate admissions at Berkeley in 1973
question: Were men more likely than women to be admitted?
design: cross-sectional
measure: odds_ratio
exposure:
  name: Sex
  levels: [Men, Women]
  reference: Women
  phrases: {Men: men, Women: women}
outcome:
  name: Admission
  levels: [Admitted, Not admitted]
  event: Admitted
  phrases: {Admitted: were admitted}
stratify_by: {name: Department, role: mediator}
strata:
  A: [[512, 313], [89, 19]]
  B: [[353, 207], [17, 8]]
  C: [[120, 205], [202, 391]]
  D: [[138, 279], [131, 244]]
  E: [[53, 138], [94, 299]]
  F: [[22, 351], [24, 317]]
