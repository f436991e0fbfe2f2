# Every number in this term is invented.
format: 2
title: "Week 1: risks and rates"
seed: week 1
versions: 5
problems:
  - title: A town's diabetes
    draw:
      people: {from: 18000, to: 42000, step: 500}
      known: {from: 900, to: 1600, step: 10}
      new: {from: 90, to: 210}
    prompt: >-
      On 1 January, {{ known }} of a town's {{ people }} adults had diabetes. During the year, {{ new }} more were
      diagnosed. Nobody died or moved.
    ask:
      - {question: "What percentage had diabetes on 1 January?", formula: 100 * known / people}
      - question: "What was the risk of diabetes during the year, per 1,000 adults at risk?"
        formula: 1000 * new / (people - known)
        explanation: Those who already had it were not at risk.
      - question: Which of these would raise the prevalence, if nothing else changed?
        choices: [A treatment that prolongs life, More new cases each year, A cure, Healthy people moving in]
        answer: [A treatment that prolongs life, More new cases each year]
        points: 2

  - title: An outbreak at a dinner
    study:
      design: cohort
      exposure: {name: Rice salad, reference: Did not eat, phrases: {Ate: those who ate it, Did not eat: those who did not}}
      outcome: {name: Illness, event: Ill, phrases: {Ill: fell ill}}
      counts:
        Ate: {Ill: 48, Well: 32}
        Did not eat: {Ill: 14, Well: 66}
    prompt: All {{ n }} guests at a dinner were asked what they had eaten, and whether they had fallen ill.
    ask: [attack_rate.exposed, attack_rate.reference, risk_ratio, risk_difference, attributable_fraction.exposed, meaning]
    vary: {n: [140, 220]}

  - title: Injuries on night shifts
    study:
      design: cohort
      exposure: {name: Shift, reference: Day, phrases: {Night: night workers, Day: day workers}}
      outcome: Injury
      time_unit: person-years
      per: 1000
      counts:
        Night: {events: 54, time: 2150}
        Day: {events: 61, time: 5480}
    ask: [rate, rate_ratio, rate_ratio.interval, interpretation]
    vary: {n: [90, 150]}
