# Teaches: person-time in strata, where the rate ratio fades with age.
# Doll and Hill (1966), as tabulated by Breslow and Day (1987), Statistical Methods in Cancer Research, Volume II.
format: 2
title: Smoking and coronary death among British doctors
design: cohort
exposure:
  name: Smoking
  levels: [Smoker, Non-smoker]
  reference: Non-smoker
  phrases: {Smoker: smokers, Non-smoker: non-smokers}
outcome:
  name: Coronary death
  phrases: {Coronary death: died of coronary disease}
time_unit: person-years
stratify_by: Age
strata:
  35-44: {Smoker: {events: 32, time: 52407}, Non-smoker: {events: 2, time: 18790}}
  45-54: {Smoker: {events: 104, time: 43248}, Non-smoker: {events: 12, time: 10673}}
  55-64: {Smoker: {events: 206, time: 28612}, Non-smoker: {events: 28, time: 5710}}
  65-74: {Smoker: {events: 186, time: 12663}, Non-smoker: {events: 28, time: 2585}}
  75-84: {Smoker: {events: 102, time: 5317}, Non-smoker: {events: 31, time: 1462}}
