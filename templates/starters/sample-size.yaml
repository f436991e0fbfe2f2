# How large a study must be, or the power of one of a given size.
# Replace these example numbers and labels with your own.
format: 2
title: Size of a trial to prevent wound infection
design: sample-size
planned: trial              # or cohort, cross-sectional, case-control, single-group; paired, for a number
alpha: 0.05

outcome: {name: Wound infection, phrases: {Wound infection: have a wound infection}}
assume:
  reference_risk: 20%       # case-control: control_exposure. Single group: proportion and half_width
  risk_ratio: 0.5           # or exposed_risk, risk_difference, relative_reduction, odds_ratio
ratio: 1                    # reference subjects for each exposed one, or controls for each case
# For an outcome that is a number, assume: {mean_difference: 5, sd: 12}
power: 80%                  # or n: 150, to find the power of 150 exposed subjects or cases
dropout: 10%
# Under assume, too: cluster_size and icc, or design_effect; a single group's population; a margin of non-inferiority.
