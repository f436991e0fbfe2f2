# Table 1.
caption: "Characteristics of the {{ size|count }} {{ 'flow.people'|say }}, by {{ 'characteristics.by'|say }}."
by:
  cases: {yes: case status, no: "{{ by }}"}
characteristic: Characteristic
group: "{{ label }} <nobr>(<i>n</i> = {{ size|count }})</nobr>"
smd: SMD
title:
  kind:
    mean: "{{ 'characteristics.named'|say }}, mean (SD)"
    median: "{{ 'characteristics.named'|say }}, median (IQR)"
    category: "{{ name }}, <i>n</i> (%)"
named:
  unit: {yes: "{{ name }} ({{ unit }})", no: "{{ name }}"}
range: Range
note: >-
  {{ 'characteristics.weighted'|say if is_weighted }} {{ 'characteristics.missing'|say }} {{ 'characteristics.sd'|say if means }} {{ 'characteristics.iqr'|say if medians }}
  {{ 'characteristics.about_smd'|say if smd }} {{ tests|joined(' ') }}
test: "{{ mark }} {{ method|bare_name|cap }}."
missing:
  any_missing: {yes: Figures are of those with a value., no: No value was missing.}
weighted: Counts are not weighted; percentages and all other figures are.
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
methods: "Characteristics are given as {{ ways|listed }}{{ 'characteristics.compared'|say }}."
compared:
  smd:
    yes:
      tests:
        yes: ", and compared by {{ 'characteristics.by_smd'|say }} and with {{ tests|listed }}"
        no: ", and compared by {{ 'characteristics.by_smd'|say }}, without tests"
    no:
      tests: {yes: ", and compared with {{ tests|listed }}", no: ""}
by_smd:
  prose.voice.cites:
    yes: "their absolute standardised differences{{ 'yang2012'|cited }}"
    no: their absolute standardised differences (Yang and Dalton 2012)
