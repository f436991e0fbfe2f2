# Made-up assumptions.
format: 2
title: Size of a study of night work and breast cancer
design: sample-size
planned: case-control
exposure: Night work
outcome:
  name: Breast cancer
  phrases: {Breast cancer: have breast cancer}
assume: {control_exposure: 15%, odds_ratio: 1.8}
ratio: 2
power: 90%
dropout: 5%
