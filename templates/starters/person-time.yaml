# A cohort followed for different lengths of time: each group has its events and its person-time.
# Replace these example numbers and labels with your own.
format: 2
title: Night work and injuries
design: cohort              # or trial
alpha: 0.05                 # intervals are at 1 - alpha

exposure:
  name: Shift
  levels: [Night, Day]
  reference: Day
  phrases: {Night: night workers, Day: day workers}
outcome:
  name: Injury              # the event that is counted
  phrases: {Injury: were injured}

time_unit: person-years
counts:                     # or stratify_by and strata, with these two lines for each stratum
  Night: {events: 48, time: 1920.5}
  Day: {events: 61, time: 4275}
