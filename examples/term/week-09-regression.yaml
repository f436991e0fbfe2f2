format: 2
title: "Week 9: regression"
seed: week 9
versions: 5
problems:
  - title: Height and lung volume
    study:
      design: cross-sectional
      exposure: {name: Height, unit: cm, phrase: height}
      outcome: {name: Lung volume, unit: L, phrase: lung volume}
      values:
        Height: [152, 158, 161, 165, 170, 174, 179, 185]
        Lung volume: [2.9, 3.0, 3.6, 3.3, 3.9, 4.4, 4.1, 4.9]
    draw: {tall: {from: 163, to: 173}}
    ask:
      - {ask: slope, points: 2}
      - intercept
      - {question: "Predict the lung volume, in litres, at a height of {{ tall }} cm.", formula: intercept + slope * tall}
      - correlation
      - r_squared
    vary: true

  - title: Reading a model
    study:
      design: trial
      randomised: true
      data: {file: ../data/dressings.csv}
      exposure: {name: Dressing, reference: Standard}
      outcome: {name: Wound infection, column: pus, event: "yes"}
      adjust_for: [{name: Age, column: age}, {name: Diabetes, column: diabetes, reference: "no"}]
      measure: odds_ratio
    prompt: A trial of two dressings recorded who had a wound infection. A logistic model was fitted.
    ask: [measure, {ask: interval, points: 2}, ratio.diabetes, wald.diabetes, ratio.diabetes.interpretation]
    vary: true
