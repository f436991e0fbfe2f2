# Table 1.
caption: "Characteristics of the {{ size|count }} {{ 'flow.people'|say }}, by {{ 'characteristics.by'|say }}."
by:
  cases: {yes: case status, no: "{{ by }}"}
characteristic: Characteristic
group: "{{ label }} <nobr>(<i>n</i> = {{ size|count }})</nobr>"
smd: SMD
title:
  kind:
    mean: "{{ name }}, mean (SD)"
    median: "{{ name }}, median (IQR)"
    category: "{{ name }}, <i>n</i> (%)"
note: >-
  {{ 'characteristics.missing'|say }} {{ 'characteristics.sd'|say if means }} {{ 'characteristics.iqr'|say if medians }}
  {{ 'characteristics.about_smd'|say }}
missing:
  any_missing: {yes: Figures are of those with a value., no: No value was missing.}
sd: SD, standard deviation.
iqr: IQR, interquartile range.
about_smd:
  several:
    yes: SMD, largest absolute standardised difference between any two groups.
    no: SMD, absolute standardised difference.
text: >-
  Table {{ number }} describes the {{ size|count }} who were {{ 'characteristics.who'|say }}, by {{ 'characteristics.by'|say }}.
  {{ 'characteristics.largest'|say if has_gap }}
who:
  is_all: {yes: analysed, no: included}
largest: "The largest standardised difference was {{ largest }}, for {{ name }}."
way:
  kind:
    mean: means with standard deviations
    median: medians with quartiles
    category: counts with percentages
methods: >-
  Characteristics are given as {{ ways|listed }}, and compared by their absolute standardised differences (Yang and Dalton 2012), without
  tests.
