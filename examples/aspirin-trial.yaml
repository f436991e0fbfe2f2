# Teaches: only a trial supports the language of cause, and a number needed to treat.
# Steering Committee of the Physicians' Health Study Research Group (1988). N Engl J Med 318:262-264.
format: 2
title: Aspirin and heart attack in the Physicians' Health Study
question: Does regular aspirin prevent heart attacks?
design: trial
randomised: true
exposure:
  name: Treatment
  reference: Placebo
  phrases: {Aspirin: physicians given aspirin, Placebo: physicians given a placebo}
outcome:
  name: Heart attack
  favourable: false
  phrases: {Yes: had a heart attack}
# A table pasted from a spreadsheet or a paper. The totals are checked, then dropped.
counts: |
  Treatment   Yes      No   Total
  Placebo     189   10845   11034
  Aspirin     104   10933   11037
  Total       293   21778   22071
