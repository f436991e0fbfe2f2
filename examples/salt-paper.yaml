# Teaches: a number as the outcome of a trial, adjusted for its value at baseline. The rows are made up.
# Try: studyreport build examples/salt-paper.yaml -f docx --detail summary
format: 2
title: A low-salt diet and blood pressure (made-up data)
design: trial
randomised: true
data: {file: data/salt.csv, id: participant}
exposure:
  name: Diet
  reference: Usual
  phrases: {Low salt: those on a low-salt diet, Usual: those on their usual diet}
outcome: {name: Systolic pressure, column: final, unit: mmHg, phrase: systolic pressure at 12 weeks}
describe: [Age, Sex, {name: Baseline pressure, column: baseline}]
adjust_for: [{name: Baseline pressure, column: baseline}]
subgroups: [Sex]
