# Teaches: a systematic review from the reviewers' sheet, with subgroups, a meta-regression and a funnel plot.
# The trials are made up.
format: 2
title: Exercise and blood pressure
design: meta-analysis
exposure: {name: Programme, levels: [Exercise, Usual care], reference: Usual care}
outcome: {name: Systolic pressure, unit: mmHg, phrase: systolic pressure}
data:
  file: data/exercise.csv
  studies:
    label: study
    n: [n_exercise, n_usual]
    mean: [mean_exercise, mean_usual]
    sd: [sd_exercise, sd_usual]
subgroups: {name: Supervision, column: supervision}
moderators: {name: Duration, column: weeks, unit: weeks}
