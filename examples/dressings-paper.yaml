# Teaches: from a data file to a paper, with a flow diagram, Table 1, adjusted estimates and subgroups. The rows are made up.
# Try: studyreport build examples/dressings-paper.yaml -f docx --detail summary
format: 2
title: Silver dressings after abdominal surgery (made-up data)
design: trial
randomised: true
data:
  file: data/dressings.csv
  id: patient
  where: {age: {min: 18}, operated: {max: 2024-12-15}}
  derive: {infection: {any: [{pus: yes}, {opened: yes}]}}
  names: {operated: the date of surgery, pus: Pus in the wound, opened: Wound reopened}
exposure:
  name: Dressing
  reference: Standard
  phrases: {Silver: patients given a silver dressing, Standard: patients given a standard dressing}
outcome:
  - {name: Wound infection, column: infection, phrases: {yes: had a wound infection}}
  - {name: Readmission, column: readmitted, phrases: {yes: were readmitted}}
describe: [Age, Sex, {name: BMI, summary: median}, Diabetes, Surgery]
adjust_for: [Diabetes, Surgery]
subgroups: [Diabetes, Surgery]
