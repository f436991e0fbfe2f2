# Teaches: ROC curves of two tests in the same patients, one with a threshold and one without.
# The patients are made up.
format: 2
title: Two markers of sepsis
design: diagnostic
data: data/sepsis.csv
exposure:
  - {name: CRP, column: crp, unit: mg/L, positive: high}
  - {name: Procalcitonin, column: procalcitonin, unit: µg/L, positive: high, threshold: 0.5}
outcome: {name: Sepsis, column: sepsis, phrases: {Yes: had sepsis, No: did not have sepsis}}
