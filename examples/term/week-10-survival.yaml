format: 2
title: "Week 10: survival"
seed: week 10
versions: 5
problems:
  - title: One curve
    study:
      design: single-group
      outcome: {name: Graft failure, phrases: {Graft failure: lost the graft}}
      time_unit: months
      at: [12]
      times: [2, 4, 5+, 7, 9+, 10, 13, 15, 18+, 21, 24+]
    ask: [{ask: survival.12, points: 2}, survival.12.se, median_survival]
    vary: true

  - title: Two curves
    study:
      design: trial
      randomised: true
      exposure: {name: Treatment, reference: Usual, phrases: {New: those on the new treatment, Usual: those on the usual one}}
      outcome: {name: Relapse, phrases: {Relapse: relapsed}}
      time_unit: weeks
      times:
        New: [9, 14+, 19, 23, 27+, 32, 36+]
        Usual: [2, 4, 6, 8+, 10, 13, 17]
    ask:
      - {ask: expected_counts, points: 3}
      - {ask: log_rank, points: 2}
      - p.bracket
      - hazard_ratio
      - conclusion
    vary: true
