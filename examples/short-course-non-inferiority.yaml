# Teaches: non-inferiority is shown by an interval that clears a margin, not by a test that finds no difference. The counts are made up.
format: 2
title: A short course of antibiotics (made-up data)
design: trial
randomised: true
exposure:
  name: Treatment
  levels: [Five days, Ten days]
  reference: Ten days
  phrases: {Five days: patients treated for five days, Ten days: patients treated for ten days}
outcome:
  name: Cure
  levels: [Yes, No]
  favourable: true
  phrases: {Yes: were cured}
margin: {risk_difference: 10%}
counts:
  Five days: 203/240
  Ten days: 208/238
