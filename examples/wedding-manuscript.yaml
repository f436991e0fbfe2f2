# Teaches: a whole manuscript, with a title page, an epidemic curve, one model, citations and text in a Markdown file.
# Try: studyreport build examples/wedding-manuscript.yaml -f docx,figures --detail summary
format: 2
title: Gastroenteritis after a wedding meal (made-up data)
authors:
  - {name: First Author, affiliation: [Outbreak Unit, School of Public Health], email: first@example.org}
  - {name: Second Author, affiliation: Outbreak Unit}
keywords: [gastroenteritis, outbreak, cohort study]
design: cohort
data: {file: data/wedding.csv, id: id}
not_enrolled: {Could not be reached: 9, Declined: 3}
exposure:
  - {name: Potato salad, column: salad}
  - {name: Chicken, column: chicken}
  - {name: Cake, column: cake}
outcome: {name: Gastroenteritis, column: ill, phrases: {Yes: fell ill}}
model: [Potato salad, Cake]
describe: [{name: Age, unit: years}, Sex, Role]
epidemic_curve: {onset: onset, by: Role}
text: data/wedding.md
bibliography: data/wedding.bib
