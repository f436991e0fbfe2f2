format: 2
title: "Week 4: one mean, and pairs"
seed: week 4
versions: 5
problems:
  - title: Energy intake
    study:
      design: single-group
      outcome: {name: Energy intake, unit: MJ, phrase: daily energy intake}
      means: {n: 14, mean: 7.1, sd: 1.2}
      against: 8.1
    ask: [mean.se, interval, interval.meaning, statistic, df, p.bracket, decision]
    vary: {n: [11, 18]}

  - title: Peak flow before and after an inhaler
    study:
      design: paired
      exposure: {name: Time, reference: Before, phrases: {Before: before the inhaler, After: after the inhaler}}
      outcome: {name: Peak flow, unit: L/min, phrase: peak flow}
      values:
        Before: [312, 365, 288, 402, 341, 377, 295, 358, 420]
        After: [340, 371, 325, 398, 372, 410, 309, 391, 431]
    ask: [test, test.reason, mean_change, {ask: mean_change.interval, points: 2}, statistic, decision, conclusion]
    vary: true
