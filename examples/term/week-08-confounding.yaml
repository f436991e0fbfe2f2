format: 2
title: "Week 8: confounding"
seed: week 8
versions: 5
problems:
  - title: Coffee and heart disease
    study:
      design: cohort
      exposure: {name: Coffee, levels: [Daily, Seldom], reference: Seldom, phrases: {Daily: daily drinkers, Seldom: those who seldom drink it}}
      outcome: {name: Heart disease, levels: [Yes, No], event: Yes, phrases: {Yes: developed heart disease}}
      stratify_by: Smoking
      strata:
        Smokers: [[168, 432], [42, 158]]
        Non-smokers: [[32, 268], [70, 830]]
    ask: [risk_ratio, strata, {ask: mh_risk_ratio, points: 2}, confounding, confounding.reason]
    vary: {n: [1800, 2400]}

  - title: Exercise, blood pressure and stroke
    prompt: |
      A study of {{ n }} adults takes the causes to run as in the diagram.

      ![Exercise bears on stroke, both directly and through blood pressure](paths.svg){width=55%}
    study:
      design: cohort
      exposure: {name: Exercise, levels: [Little, Regular], reference: Regular, phrases: {Little: the inactive, Regular: the active}}
      outcome: {name: Stroke, levels: [Yes, No], event: Yes, phrases: {Yes: had a stroke}}
      stratify_by: {name: Blood pressure, role: mediator}
      strata:
        High: [[150, 850], [46, 354]]
        Normal: [[52, 948], [64, 1536]]
    ask: [estimate_to_report]
    vary: true

  - title: Deaths among miners
    study:
      design: standardisation
      outcome: Death
      stratify_by: [Sex, Age]
      time_unit: person-years
      observed: 74
      standard:
        Men: {20-44: 1.8 per 1000, 45-64: 8.4 per 1000}
        Women: {20-44: 0.9 per 1000, 45-64: 5.1 per 1000}
      strata:
        Men: {20-44: 6200, 45-64: 3900}
        Women: {20-44: 1400, 45-64: 650}
    prompt: A company knows how many of its miners died, but not at what ages. The second table has the nation's rates.
    ask: [{ask: expected_events, points: 2}, smr, smr.interpretation]
    vary: true
