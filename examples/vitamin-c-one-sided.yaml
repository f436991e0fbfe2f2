# Teaches: overruling the planner, here with a one-sided exact test.
# Pauling L (1971). Proc Natl Acad Sci USA 68:2678-2681, from Ritzel's trial among skiers.
format: 2
title: Vitamin C and the common cold
question: Does vitamin C make colds less likely?
design: trial
randomised: true
alternative: less
test: fisher
exposure:
  name: Treatment
  levels: [Vitamin C, Placebo]
  reference: Placebo
  phrases: {Vitamin C: skiers given vitamin C, Placebo: skiers given a placebo}
outcome:
  name: Cold
  levels: [Cold, No cold]
  favourable: false
  event: Cold
  phrases: {Cold: caught a cold}
counts: [[17, 122], [31, 109]]
