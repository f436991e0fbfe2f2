# Teaches: a problem set for a first course, with different numbers for each student.
# The numbers on the sheets are drawn at random around each problem's table.
format: 2
title: Contingency tables
seed: 2026
versions: 3
instructions: Show your working.
problems:
  - study: snoring-survey.yaml
    prompt: In a survey, {{ n }} people were asked how often they snored and whether they had heart disease.
    ask: [hypotheses, expected_counts, conditions, {ask: pearson, points: 2}, df, critical_value, decision]
    vary: {n: [2400, 3200]}
  - study: type-a-cohort.yaml
    prompt: Researchers classified {{ n }} healthy men by behaviour pattern, and followed them for eight years.
    ask: [design, {ask: risk_ratio, points: 2}, {ask: risk_ratio.interval, points: 2}, interpretation, interval.meaning]
    vary: {n: [2000, 4000]}
  - title: Smoking and heart attack in women
    study:  # A classroom example.
      design: case-control
      exposure:
        name: Smoking
        levels: [Smoker, Non-smoker]
        reference: Non-smoker
        phrases: {Smoker: smokers, Non-smoker: non-smokers}
      outcome:
        name: Heart attack
        levels: [Cases, Controls]
        event: Cases
        phrases: {Cases: had a heart attack}
      counts: [[172, 173], [90, 346]]
    ask: [design, risk_ratio, odds_ratio, odds_ratio.interval, conclusion]
    vary: {n: [500, 900]}
  - title: Tonsillectomy in sibling pairs
    study:  # Made-up counts.
      design: matched-case-control
      exposure:
        name: Tonsillectomy
        levels: [Yes, No]
        phrases: {Yes: people without tonsils, No: people with tonsils}
      outcome:
        name: Lymphoma
        phrases: {Case: had lymphoma}
      pairs: [[52, 38], [14, 74]]
    ask: [test, statistic, decision, odds_ratio]
    vary: {n: [150, 220]}
  - title: Sleep and failing a test
    study:  # Made-up counts.
      design: cohort
      exposure:
        name: Sleep
        levels: [Low, High]
        reference: High
        phrases: {Low: pupils who slept little, High: pupils who slept well}
      outcome:
        name: Test result
        levels: [Fail, Pass]
        event: Fail
        phrases: {Fail: failed the test}
      stratify_by: Sex
      strata: {Boys: [[20, 100], [15, 150]], Girls: [[45, 105], [25, 125]]}
    ask: [strata, {ask: mh_risk_ratio, points: 2}, {ask: cmh, points: 2}, confounding]
    vary: true
  - study: kidney-stones-simpson.yaml
    prompt: Surgeons reviewed {{ n }} operations for kidney stones, and noted the size of each stone.
    ask:
      - risk_ratio
      - strata
      - mh_risk_ratio
      - confounding
      - question: Why might open surgery look worse overall?
        answer: It was used mostly for large stones, for which both treatments succeed less often.
    vary: {n: [600, 900]}
