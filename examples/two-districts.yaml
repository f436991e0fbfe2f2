# Made-up numbers. The standard has its own events, so it serves the direct and the indirect method.
format: 2
title: Deaths in a retirement district and a university district
question: Is mortality higher by the harbour, once age is allowed for?
design: standardisation
exposure: {name: District, reference: Campus, phrases: {Harbour: the Harbour district, Campus: the Campus district}}
outcome:
  name: Death
  phrases: {Death: died}
time_unit: person-years
per: 100000
stratify_by: Age
strata:
  0-39: {Harbour: 11/19000, Campus: 47/72000}
  40-64: {Harbour: 83/21000, Campus: 118/25000}
  65+: {Harbour: 655/17000, Campus: 270/6000}
standard:
  0-39: {events: 1500, time: 2500000}
  40-64: {events: 7100, time: 1650000}
  65+: {events: 35200, time: 850000}
