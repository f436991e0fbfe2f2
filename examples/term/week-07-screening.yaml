format: 2
title: "Week 7: screening"
seed: week 7
versions: 5
problems:
  - title: A rapid test
    study:
      design: diagnostic
      exposure: {name: Rapid test, levels: [Positive, Negative], reference: Negative}
      outcome: {name: Malaria, levels: [Yes, No], event: Yes}
      counts: [[132, 27], [18, 323]]
      prevalence: 2%
    ask: [sensitivity, specificity, lr_positive, {ask: ppv.bayes, points: 2}, sensitivity.meaning]
    vary: {n: [420, 600]}

  - title: Two tests in turn
    draw:
      first: {from: 85%, to: 96%, step: 1%}
      second: {from: 80%, to: 95%, step: 1%}
    prompt: >-
      Everyone takes a test with a sensitivity of {{ first }}. Those who are positive take another, with a sensitivity
      of {{ second }}. The two err independently.
    ask:
      - {question: What proportion of those with the disease are positive on both?, formula: first * second}
      - question: Against the first test alone, what does asking for two positive results do?
        choices: [It lowers the sensitivity, It raises the sensitivity, It lowers the specificity, It raises the specificity]
        answer: [It lowers the sensitivity, It raises the specificity]

  - title: A blood marker
    study:
      design: diagnostic
      exposure: {name: Marker, unit: ng/mL, phrase: the marker, positive: high, threshold: 20}
      outcome: {name: Disease, event: Present}
      values:
        Present: [14, 19, 23, 27, 31, 38, 46]
        Absent: [5, 8, 11, 13, 16, 18, 22, 29]
    ask: [sensitivity, specificity, {ask: auc, points: 2}]
    vary: true
