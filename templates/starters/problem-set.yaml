# A problem set: 'studyreport build' writes a worksheet, a worked key and a grader's grid.
# Add -f practice for a page to practise on. 'studyreport mark' marks the responses.
format: 2
title: Problem set 1
seed: 2026                  # the same seed always gives the same numbers
versions: 3                 # or roster: students.csv, with columns id and name

problems:
  - title: Smoking and heart disease
    study:                  # or the name of a study file
      design: cohort
      exposure:
        name: Smoking
        levels: [Smoker, Non-smoker]
        reference: Non-smoker
        phrases: {Smoker: smokers, Non-smoker: non-smokers}
      outcome:
        name: Coronary heart disease
        levels: [CHD, No CHD]
        event: CHD
        phrases: {CHD: developed coronary heart disease}
      counts: [[96, 204], [90, 410]]   # made up; the outcome is common, so an odds ratio will not pass for the risk ratio
    prompt: Researchers asked {{ n }} adults whether they smoked, and followed them for thirty years.
    vary: {n: [600, 900], within: 20%}   # new counts for each version, with the same lesson
    ask:                    # leave this out for a list that suits the design
      - design
      - expected_counts
      - pearson
      - decision
      - {ask: risk_ratio, points: 2}
      - risk_ratio.interval
      - interval.meaning    # a choice among the usual misreadings
      - conclusion
      - question: Name one possible confounder.
        answer: Age, for example.
      - question: Which design starts from the outcome?
        choices: [Case-control, Cohort, Trial]
        answer: Case-control
