format: 2
title: "Week 5: comparing means"
seed: week 5
versions: 5
problems:
  - title: Walking and blood sugar
    study:
      design: trial
      randomised: true
      exposure: {name: Advice, reference: Usual, phrases: {Walking: those advised to walk, Usual: those given the usual advice}}
      outcome: {name: Fasting glucose, unit: mmol/L, phrase: fasting glucose}
      test: student
      means:
        Walking: {n: 13, mean: 6.42, sd: 0.81}
        Usual: {n: 12, mean: 7.35, sd: 0.92}
    ask: [hypotheses, pooled_sd, mean_difference.se, interval, statistic, df, p.bracket, p.meaning]
    vary: {n: [22, 30]}

  - title: Three kinds of dressing
    study:
      design: trial
      randomised: true
      exposure: {name: Dressing, reference: Gauze}
      outcome: {name: Time to heal, unit: days, phrase: time to heal}
      means:
        Gauze: {n: 8, mean: 21.4, sd: 3.6}
        Foam: {n: 8, mean: 17.9, sd: 3.1}
        Gel: {n: 8, mean: 15.2, sd: 3.4}
    ask: [ms_between, ms_within, statistic, df, decision]
    vary: true

  - title: Planning the next trial
    study:
      design: sample-size
      planned: trial
      outcome: {name: Fasting glucose, unit: mmol/L}
      assume: {mean_difference: 0.5, sd: 0.9}
      power: 90%
      measure: sample_size.z
    ask: [measure]
    vary: true
