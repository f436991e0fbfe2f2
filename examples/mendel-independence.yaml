# Teaches: two variables are independent when each joint probability is the product of its margins.
# The 9:3:3:1 ratio of Mendel (1866), Versuche über Pflanzen-Hybriden.
format: 2
title: Shape and colour of peas under Mendel's law
design: distribution
exposure:
  name: Shape
  levels: [Round, Wrinkled]
  phrases: {Round: round peas, Wrinkled: wrinkled peas}
outcome:
  name: Colour
  levels: [Yellow, Green]
  phrases: {Yellow: are yellow, Green: are green}
probabilities:
  Round: [9/16, 3/16]
  Wrinkled: [3/16, 1/16]
