# A joint probability distribution: no sample, so nothing is tested.
# Replace these example numbers and labels with your own.
format: 2
title: Seat belts and the result of a crash
design: distribution

exposure:
  name: Seat belt
  levels: [Yes, No]
  phrases: {Yes: belted drivers, No: unbelted drivers}
outcome:
  name: Result of crash
  levels: [Fatal, Non-fatal, No injury]
  phrases: {Fatal: died, Non-fatal: were injured, No injury: were unhurt}

# The cells add up to 1. Write each as 0.25, 25% or 1/4.
probabilities:
  Yes: [0.01, 0.50, 0.20]
  No: [0.03, 0.25, 0.01]
