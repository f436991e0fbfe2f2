format: 2
title: "Week 3: probability and distributions"
seed: week 3
versions: 5
problems:
  - title: Birth weights
    draw:
      mu: {from: 3250, to: 3550, step: 10}
      sigma: {from: 440, to: 560, step: 10}
      share: {one_of: [5%, 10%, 20%]}
    prompt: Birth weights at term are close to normal, with $\mu$ = {{ mu }} g and $\sigma$ = {{ sigma }} g.
    ask:
      - {question: "Give the z score of a weight of 2,500 g.", formula: (2500 - mu) / sigma}
      - {question: "What proportion of babies weigh under 2,500 g?", formula: "pnorm(2500, mu, sigma)"}
      - question: "What proportion weigh from 3,000 g to 4,000 g?"
        formula: pnorm(4000, mu, sigma) - pnorm(3000, mu, sigma)
      - {question: "Below what weight, in grams, are the lightest {{ share }}?", formula: "qnorm(share, mu, sigma)"}

  - title: A side effect
    draw:
      size: {from: 8, to: 15}
      risk: {from: 10%, to: 35%, step: 1%}
    prompt: A drug makes {{ risk }} of patients drowsy. A doctor gives it to {{ size }} patients.
    ask:
      - {question: Find the probability that exactly 2 become drowsy., formula: "dbinom(2, size, risk)"}
      - {question: Find the probability that at least one does., formula: "1 - dbinom(0, size, risk)"}

  - title: A cluster of cases
    draw:
      usual: {from: 1.2, to: 3.4, step: 0.1}
      seen: {from: 4, to: 8}
    where: 0.005 < 1 - ppois(seen - 1, usual) < 0.2
    prompt: A district has {{ usual }} cases of meningitis in an average year. This year it has had {{ seen }}.
    ask:
      - {question: "If cases follow a Poisson distribution, how likely is a year with none?", formula: "dpois(0, usual)"}
      - {question: "How likely is a year with {{ seen }} or more?", formula: "1 - ppois(seen - 1, usual)", points: 2}
