# A study from a data file, as one paper.
participants: Participants
main: "{{ 'Comparisons' if not is_one else 'Outcomes' if several else 'Main result' }}"
limits_heading: Limitations
title:
  kind:
    one: "{{ t.exposure|cap }} and {{ t.outcome }}"
    exposures: "Factors associated with {{ t.event }}"
    other: "{{ title }}"
size: "{{ 'This ' ~ t.design.name ~ ' analysed ' ~ ('up to ' ~ most|count if varies else rows.analysed|count) ~ ' ' ~ 'flow.who'|say ~ '.' if rows.counts_subjects }}"
titles: "<b>{{ titles|listed }}.</b>"

# The methods section.
design:
  is_one:
    yes: "In this {{ t.design.name }}, we compared {{ others|listed }}{{ ', each in turn,' if t.several_groups }} with {{ t.reference }}."
    no: "In this {{ t.design.name }}, the {{ exposures|agree('exposure was', 'exposures were') }} {{ exposures|listed(60) }}."
outcomes:
  ranked:
    yes: >-
      The primary outcome was {{ t.event }}{{ '; the secondary ' ~ secondary|agree('outcome was ', 'outcomes were ') ~ secondary|listed(40) if secondary }}.
    no: "The {{ outcomes|agree('outcome was ' ~ t.event, 'outcomes were ' ~ outcomes|listed(40)) }}."
eligible: "Records were included where {{ conditions|listed(40) }}."
definition: "“{{ name }}” was defined as yes where {{ rule }}, and as not known where missing values left that open."
complete: >-
  Those who lacked a value that an analysis needed were left out of it{{ ', so crude and adjusted estimates use the same records' if adjusted }}.
measure: "the {{ 'paper.name'|say }} ({{ method.variant }}{{ '; ' ~ exceptions|joined('; ') if exceptions }})"
name: "{{ method|quantity if is_modelled else method|name }}"
measure_for: "{{ 'the ' ~ method|name ~ ' with its ' if is_other }}{{ method.variant }} for {{ titles|listed if titles else 'some levels' }}"
measures: "We estimated {{ measures|listed }}{{ ' without adjustment' if crude }}, with two-sided {{ t.confidence }} confidence intervals."
adjusted: >-
  We then estimated {{ measures|listed }} with adjustment{{ ' for ' ~ adjustment|say if adjustment else ', as the footnotes to the table of results describe' }}.
unfitted: "A model that adjusts for {{ names|listed(60) }} could not be fitted soundly{{ ' for ' ~ titles|listed if titles }}."
covariates: "{{ names|listed(60) }}"
strata: "{{ third }}"
one_another: "the other exposures{{ ' and for ' ~ names|listed(60) if names }}"
linear: "The {{ names|agree('covariate', 'covariates') }} {{ names|listed(60) }} entered as {{ names|agree('a linear term', 'linear terms') }}."
also: "We also report {{ measures|listed(60) }}."
test: "{{ method|name }}{{ ' (' ~ exceptions|joined('; ') ~ ')' if exceptions }}"
test_for: "{{ method|name }} for {{ titles|listed }}"
tests: >-
  {{ 'Other ' if other }}<i>{{ 'p' if other else 'P' }}</i>-values are from {{ tests|say }}, and were judged at the
  {{ 'paper.sides'|say }} {{ t.level }} level.
sides:
  sides: {one: one-sided, two: two-sided, both: "one-sided or two-sided, as marked,"}
homogeneity: "Whether the strata agreed was examined with {{ methods|names|listed }}."
multiplicity: No allowance was made for multiple comparisons.
software: "Calculations were made with studyreport {{ version }}{{ ', which fits its models with statsmodels' if models }}."

# The table of results.
caption:
  outcomes:
    yes: "{{ 'The outcomes, by each exposure.' if exposures else 'The outcomes, by ' ~ t.exposure ~ '.' }}"
    no: "{{ t.event|cap }}, by {{ 'each exposure' if exposures else t.exposure }}."
outcome: Outcome
events: "Events/total (%)"
events_by: "{{ name }}: events/total (%)"
cases: "Cases, <i>n</i> (%)"
controls: "Controls, <i>n</i> (%)"
time: "Events/{{ t.time_unit }}"
rate_heading: "Rate per {{ t.base|count }}"
column: >-
  {{ (('adjusted ' if column.is_adjusted else 'crude ' if several else '') ~ name)|cap }}{{ ', points' if column.estimand.unit }}
  <nobr>({{ t.confidence }} CI)</nobr>
reference: Reference
note: >-
  CI, confidence interval. {{ 'Points are percentage points.' if points }} {{ 'Adjusted for ' ~ adjustment|say ~ '.' if adjustment }}
  {{ test|say if test }} {{ 'Of more than two levels, one test covers them all.' if is_overall }} {{ 'paper.rows'|say if is_mutual }} {{ footnotes|joined(' ') }}
rows: Where exposures are adjusted for one another, a row is not to be read as the effect of a cause.
named_test: "{{ method|name }}{{ ', at a margin of ' ~ margin|say if margin }}{{ ' (one-sided)' if test.is_one_sided }}"
usual_test: "{{ 'Unless marked, ' if others }}<i>p</i> is from {{ 'paper.named_test'|say }}{{ ' in the adjusted model' if modelled }}."
other_test: "{{ 'paper.named_test'|say|cap }}."
adjusted_note: "Adjusted for {{ adjustment|say }}."
among: "{{ 'Among the records where ' ~ conditions|listed ~ '.' if conditions else 'Among all the records.' }}"

# The text of the results.
rate: "{{ value|number('slip') }} in {{ group }}"
rates: "The rate of {{ t.event }} {{ t.per|say }} was {{ rates|listed }}"
exposed: >-
  {{ t.exposed|cap }} made up {{ first|percent(second) }} ({{ a|count }} of {{ cases|count }}) of {{ t.cases }} and {{ second|percent(first) }}
  ({{ b|count }} of {{ controls|count }}) of {{ t.controls }}
quantity: "{{ kind }} {{ method|quantity }}"
value: "{{ result|estimate(result.unit) }}{{ ' percentage points' if result.unit }}"
p: "{{ 'one-sided ' if one_sided }}{{ p|p }}{{ ' for trend' if trend }}"
result: >-
  {{ figures|say }} ({{ 'paper.quantity'|say }} {{ 'paper.value'|say }}, {{ result|interval(result.unit) }}{{ '; ' ~ 'paper.p'|say if p }}).
after: "After adjustment, the {{ method|quantity }} was {{ 'paper.value'|say }} ({{ result|interval(result.unit) }}{{ '; ' ~ 'paper.p'|say if p }})."
absolute: "The {{ 'adjusted ' if method.adjusted }}{{ method|quantity }} was {{ 'paper.value'|say }} ({{ result|interval(result.unit) }})."
level: "{{ 'paper.value'|say }} ({{ result|interval(result.unit) }}) for “{{ label }}”"
exposure:
  many:
    yes: >-
      For {{ name }}, against “{{ reference }}”, the {{ 'paper.quantity'|say }} was {{ estimates|listed }}{{
      '; over all levels, ' ~ 'paper.p'|say if p }}.
    no: >-
      For {{ name }}{{ '' if is_yes else ', “' ~ label ~ '” against “' ~ reference ~ '”' }}, the {{ 'paper.quantity'|say }} was
      {{ 'paper.value'|say }} ({{ result|interval(result.unit) }}{{ '; ' ~ 'paper.p'|say if p }}).
nothing: "For {{ name }}, nothing could be estimated."
others: "{{ 'The other ' if told else 'The ' }}{{ size|agree('one', size|count) }} showed no statistically significant association."
overall:
  found:
    yes: >-
      {{ 'After adjustment, there' if adjusted else 'There' }} was a statistically significant association, at the {{ t.level }} level,
      {{ 'between ' ~ t.event ~ ' and' if exposures else 'in' }} {{ 'each' if is_all else found|length }} of the {{ size }}
      {{ 'exposures' if exposures else 'comparisons' }}: {{ found|listed }}.
    no: >-
      {{ 'After adjustment, there' if adjusted else 'There' }} was not enough evidence of an association, at the {{ t.level }} level,
      {{ 'between ' ~ t.event ~ ' and' if exposures else 'in' }} any of the {{ size }} {{ 'exposures' if exposures else 'comparisons' }}.
strongest: "The evidence was strongest for {{ title }}."
see: "Table {{ number }} gives {{ 'all the outcomes' if several else 'the result' }}."
secondary: "{{ 'The secondary outcomes were' if several else 'The secondary outcome was' }} as follows."
see_exposures: "Table {{ number }} gives the counts and the estimates{{ ', and Figure ' ~ figure ~ ' plots them' if figure }}."
see_strata: "Figure {{ number }} gives each stratum of {{ t.third }}."
see_subgroups: "Figure {{ number }} gives the estimate for {{ t.event }} in each subgroup."
see_further: "Table {{ number }} gives further results."
further: "{{ title ~ ': ' if title }}{{ 'headings.method'|say }}{{ 'paper.per_time'|say }}"
per_time:
  method.estimand.id: {rate_difference: ", per {{ t.one_time }}", other: ""}
further_caption: Further results.
against: "{{ title }}{{ '' if is_yes else ': ' ~ label ~ ' against ' ~ reference }}{{ ' (crude)' if crude }}"
forest: "The {{ 'adjusted ' if adjusted }}{{ quantity }} for each row of the table of results.{{ ' The solid line marks the margin.' if margin }}"
more: "The table of results gives {{ size|count }} more."
