# Teaches: goodness of fit to ratios that were fixed in advance.
# Mendel G (1866). Verhandlungen des naturforschenden Vereines in Brünn 4:3-47.
format: 2
title: Mendel's peas
question: Do the seeds follow the ratio 9:3:3:1?
design: one-way
outcome:
  name: Seed type
  phrases:
    Round yellow: were round and yellow
    Round green: were round and green
    Wrinkled yellow: were wrinkled and yellow
    Wrinkled green: were wrinkled and green
counts: {Round yellow: 315, Round green: 108, Wrinkled yellow: 101, Wrinkled green: 32}
expected: [9, 3, 3, 1]
