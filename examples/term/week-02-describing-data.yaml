format: 2
title: "Week 2: describing data"
seed: week 2
versions: 5
problems:
  - title: Days in hospital
    study:
      design: single-group
      outcome: {name: Stay, unit: days, phrase: the length of stay}
      values: [2, 3, 3, 4, 5, 5, 6, 8, 9, 13, 19]
    prompt: A ward recorded how long each of {{ n }} patients stayed.
    ask:
      - mean
      - median
      - {ask: sd, points: 2}
      - iqr
      - question: Which of these would change if the longest stay were doubled?
        choices: [The mean, The median, The standard deviation, The lower quartile]
        answer: [The mean, The standard deviation]
    vary: true

  - title: Changing the unit
    draw:
      mean_f: {from: 97.6, to: 99.4, step: 0.1}
      sd_f: {from: 0.55, to: 0.95, step: 0.01}
    prompt: >-
      Temperatures in a clinic have a mean of {{ mean_f }} °F and a standard deviation of {{ sd_f }} °F.
      In degrees Celsius, $C = 5(F - 32)/9$.
    ask:
      - {question: Give the mean in degrees Celsius., formula: 5 * (mean_f - 32) / 9, decimals: 1, tolerance: 0.05}
      - question: Give the standard deviation in degrees Celsius.
        formula: 5 * sd_f / 9
        explanation: Taking the same amount from every value leaves their spread as it was.
