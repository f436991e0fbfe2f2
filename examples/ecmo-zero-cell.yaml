# Teaches: with small counts and an empty cell, exact and score methods take over. Nothing is added to the cells.
# O'Rourke PP et al. (1989). Pediatrics 84:957-963, the randomised first phase.
format: 2
title: ECMO for newborns with persistent pulmonary hypertension
question: Does extracorporeal membrane oxygenation (ECMO) lower mortality?
design: trial
randomised: true
exposure:
  name: Treatment
  levels: [ECMO, Conventional]
  reference: Conventional
  phrases: {ECMO: infants given ECMO, Conventional: infants given conventional care}
outcome:
  name: Death
  levels: [Yes, No]
  favourable: false
  phrases: {Yes: died}
counts:
  ECMO: [0, 9]
  Conventional: [4, 6]
