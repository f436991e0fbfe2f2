# To read SPSS, Stata or SAS files, give a hook `additional_dependencies: [pyreadstat]` in your own configuration.
- id: studyreport-check
  name: check study files
  description: Fails if a study file or a problem set has an error. Give the folders in `args`.
  language: python
  entry: studyreport check
  args: [.]
  pass_filenames: false
  always_run: true
- id: studyreport-fresh
  name: check that reports are current
  description: Fails if a committed report is stale or a claim fails. Give the arguments of your build in `args`.
  language: python
  entry: studyreport build --check
  args: [.]
  pass_filenames: false
  always_run: true
