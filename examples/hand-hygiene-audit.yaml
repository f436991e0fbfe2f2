# Made-up numbers.
format: 2
title: Hand hygiene on one ward
question: Do more than a tenth of the visitors to the ward walk in without cleaning their hands?
design: single-group
outcome:
  name: Hand hygiene
  event: Missed
  phrases: {Missed: did not clean their hands}
counts: {Done: 131, Missed: 24}
against: 10%
