format: 2
title: "Week 6: two-by-two tables"
seed: week 6
versions: 5
problems:
  - title: A vaccine
    study:
      design: trial
      randomised: true
      exposure: {name: Group, reference: Placebo, phrases: {Vaccine: the vaccinated, Placebo: those given a placebo}}
      outcome: {name: Influenza, event: Yes, phrases: {Yes: caught influenza}}
      counts:
        Vaccine: {Yes: 31, No: 209}
        Placebo: {Yes: 58, No: 182}
    ask:
      - {ask: expected_counts, points: 2}
      - pearson
      - p.bracket
      - decision
      - vaccine_effectiveness
      - risk_difference.corrected.interval
      - nnt
    vary: {n: [400, 560]}

  - title: Helmets and head injury
    study:
      design: case-control
      exposure: {name: Helmet, reference: Worn, phrases: {Not worn: riders without a helmet, Worn: riders with one}}
      outcome: {name: Head injury, event: Yes}
      counts:
        Not worn: {Yes: 88, No: 104}
        Worn: {Yes: 42, No: 156}
    ask:
      - odds_from_probability.cases
      - odds_ratio.both_ways
      - odds_ratio.both_ways.reason
      - odds_ratio.interval
      - risk_ratio
    vary: {n: [330, 450]}
