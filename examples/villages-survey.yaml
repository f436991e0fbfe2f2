# Teaches: a survey with weights, clusters and strata, whose estimates and intervals all follow its design.
# The villagers are made up.
format: 2
title: Smoking and hypertension in a household survey
design: cross-sectional
data: {file: data/villages.csv, weight: weight, cluster: village, sampling_strata: region}
exposure: {name: Smoking, column: smoker, phrases: {Yes: smokers, No: non-smokers}}
outcome: {name: Hypertension, column: hypertension}
adjust_for: [{name: Age, column: age, unit: years}, {name: Sex, column: sex}]
