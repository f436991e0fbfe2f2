# Teaches: a cohort study gives risks, so the risk ratio leads.
# Rosenman RH et al. (1975). JAMA 233:872-877, the Western Collaborative Group Study.
format: 2
title: Type A behaviour and coronary heart disease
question: Are men with type A behaviour more likely to develop coronary heart disease?
design: cohort
exposure:
  name: Behaviour pattern
  levels: [Type A, Type B]
  reference: Type B
  phrases: {Type A: men with type A behaviour, Type B: men with type B behaviour}
outcome:
  name: Coronary heart disease
  levels: [CHD, No CHD]
  event: CHD
  phrases: {CHD: developed coronary heart disease}
counts:
  Type A: [178, 1411]
  Type B: [79, 1486]
