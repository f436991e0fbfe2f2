# Teaches: a case-control study gives odds ratios, not risks; and ordered levels show a dose-response trend.
# Doll R, Hill AB (1952). BMJ 2:1271-1286, the men.
format: 2
title: Smoking and lung cancer
question: Do the odds of lung cancer rise with the number of cigarettes smoked?
design: case-control
exposure:
  name: Cigarettes a day
  levels: [None, Under 5, 5–14, 15–24, 25–49, 50 or more]
  ordered: true
  reference: None
  phrases:
    None: non-smokers
    Under 5: smokers of under 5 a day
    5–14: smokers of 5–14 a day
    15–24: smokers of 15–24 a day
    25–49: smokers of 25–49 a day
    50 or more: smokers of 50 or more a day
outcome:
  name: Lung cancer
  levels: [Cases, Controls]
  event: Cases
  phrases: {Cases: had lung cancer}
# The rows are plainly the outcome's levels, so the table is turned the right way round.
counts:
  Cases: [7, 55, 489, 475, 293, 38]
  Controls: [61, 129, 570, 431, 154, 12]
