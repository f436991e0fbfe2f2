# Teaches: Berkson's bias. Two diseases that are unrelated in the community are tied together in hospital.
# Sackett DL (1979). Journal of Chronic Diseases 32:51-63, table 2.
format: 2
title: Respiratory disease and bone disease, in the community and in hospital
design: cross-sectional
measure: odds_ratio
exposure:
  name: Respiratory disease
  levels: [Yes, No]
  phrases: {Yes: people with respiratory disease, No: people without it}
outcome:
  name: Bone disease
  levels: [Yes, No]
  phrases: {Yes: had bone disease}
tables:
  - id: community
    title: Everyone interviewed
    counts: [[17, 207], [184, 2376]]
  - id: hospital
    title: Those recently in hospital
    selected_from: community
    counts: [[5, 15], [18, 219]]
