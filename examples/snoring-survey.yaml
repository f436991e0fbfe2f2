# Teaches: a cross-sectional study has prevalences, with joint, marginal and conditional proportions.
# Norton PG, Dunn EV (1985). BMJ 291:630-632.
format: 2
title: Snoring and heart disease
question: Is heart disease more common among people who snore?
design: cross-sectional
exposure:
  name: Snoring
  ordered: true
  reference: Never
  phrases:
    Never: people who never snore
    Occasionally: occasional snorers
    Nearly every night: those who snore most nights
    Every night: those who snore every night
outcome:
  name: Heart disease
  phrases: {Yes: had heart disease}
counts:
  Never: {Yes: 24, No: 1355}
  Occasionally: {Yes: 35, No: 603}
  Nearly every night: {Yes: 21, No: 192}
  Every night: {Yes: 30, No: 224}
