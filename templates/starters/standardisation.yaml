# Rates that are standardised for age.
# Replace these example numbers and labels with your own.
format: 2
title: Deaths in two districts
design: standardisation
alpha: 0.05                 # intervals are at 1 - alpha

exposure:                   # for one population, leave this out and give each band one {events, time}
  name: District
  levels: [Seaside, City]
  reference: City
  phrases: {Seaside: seaside residents, City: city residents}
outcome: {name: Death, phrases: {Death: died}}
time_unit: person-years
per: 100000

stratify_by: Age
strata:
  0-39: {Seaside: {events: 14, time: 24000}, City: {events: 52, time: 81000}}
  40-64: {Seaside: {events: 88, time: 22000}, City: {events: 205, time: 43000}}
  65+: {Seaside: {events: 702, time: 18000}, City: {events: 590, time: 13000}}

standard: European 2013     # or WHO 2000-2025, or US 2000
# standard: {0-39: 47, 40-64: 33.5, 65+: 19.5}   # or weights of your own; with {events, time} for each, SMRs too
