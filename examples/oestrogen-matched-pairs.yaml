# Teaches: in a matched study, only the discordant pairs carry evidence.
# Mack and others (1976), with each case's first control, as in Breslow and Day (1980), Statistical Methods in Cancer
# Research, Volume I.
format: 2
title: Oestrogen and endometrial cancer
design: matched-case-control
exposure:
  name: Oestrogen
  levels: [User, Non-user]
  reference: Non-user
  phrases: {User: oestrogen users, Non-user: non-users}
outcome:
  name: Endometrial cancer
  phrases: {Case: had endometrial cancer}
pairs:  # Rows are the cases, and columns their controls.
  User: [27, 29]
  Non-user: [3, 4]
