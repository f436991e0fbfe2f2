# Teaches: pairs with more than two levels take the Stuart-Maxwell test and Bowker's.
# Stuart A (1955). Biometrika 42:412-416.
format: 2
title: Unaided vision in the right and the left eye of 7,477 women
design: paired
exposure:
  name: Eye
  levels: [Right eye, Left eye]
  phrases: {Right eye: in the right eye, Left eye: in the left eye}
outcome:
  name: Vision
  levels: [Best, Second, Third, Worst]
  phrases:
    Best: had the best grade
    Second: had the second grade
    Third: had the third grade
    Worst: had the worst grade
pairs:
  - [1520, 266, 124, 66]
  - [234, 1512, 432, 78]
  - [117, 362, 1772, 205]
  - [36, 82, 179, 492]
