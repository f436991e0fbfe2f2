# Teaches: many exposures against one outcome give one attack-rate table; and every row is accounted for.
format: 2
title: Gastroenteritis after a picnic
design: cohort
data:
  file: data/picnic.csv
  where: {role: guest}
exposure: [Baked ham, Potato salad, Coleslaw, Bread rolls, Ice cream, Fruit salad]
outcome:
  name: Illness
  column: ill
  phrases: {yes: fell ill}
text:
  background: The rows of the data file are **made up**, to show the form of an outbreak investigation.
  discussion: The potato salad stands out, with a risk ratio of {{ potato_salad.risk_ratio }}.
