# Teaches: Simpson's paradox. Open surgery does better for stones of each size, yet worse overall.
# Charig CR et al. (1986). BMJ 292:879-882.
format: 2
title: Two treatments for kidney stones
question: Which treatment succeeds more often?
design: cohort
exposure:
  name: Treatment
  levels: [Open surgery, Percutaneous]
  reference: Percutaneous
  phrases: {Open surgery: patients who had open surgery, Percutaneous: patients who had percutaneous surgery}
outcome:
  name: Success
  levels: [Yes, No]
  favourable: true
  phrases: {Yes: were treated successfully}
stratify_by: Stone size
strata:
  Small: [[81, 6], [234, 36]]
  Large: [[192, 71], [55, 25]]
