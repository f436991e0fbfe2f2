# Teaches: in paired data only the discordant pairs carry evidence, and with few of them the test is exact.
# Bentur L et al. (2009). Pediatric Pulmonology 44:845-850.
format: 2
title: Airway hyper-responsiveness before and after stem cell transplantation
design: paired
exposure:
  name: Transplant
  levels: [Before, After]
  reference: Before
  phrases: {Before: before the transplant, After: after the transplant}
outcome:
  name: Airway hyper-responsiveness
  levels: [Yes, No]
  phrases: {Yes: had hyper-responsive airways}
rows: Before
pairs:
  Yes: {Yes: 1, No: 1}
  No: {Yes: 7, No: 12}
