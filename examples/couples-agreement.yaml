# Teaches: with ordered levels, weighted kappa finds agreement that plain kappa misses.
# Hout, Duncan and Sobel (1987), Sociological Methodology 17:145-184, as the R package vcd tabulates it.
format: 2
title: Husbands' and wives' answers to one question
question: Do spouses agree on how often sex is fun for them both?
design: agreement
exposure:
  name: Spouse
  levels: [Husband, Wife]
  phrases: {Husband: the husband, Wife: the wife}
outcome: {name: Answer, levels: [Rarely, Fairly often, Very often, Almost always], ordered: true}
pairs:
  - [7, 7, 2, 3]
  - [2, 8, 3, 7]
  - [1, 5, 4, 9]
  - [2, 8, 9, 14]
