# A study from a data file, as one paper.
participants: Participants
main:
  is_one:
    no: Comparisons
    yes:
      several: {yes: Outcomes, no: Main result}
statistics: Statistical analysis
limits_heading: Limitations
title:
  kind:
    one: "{{ table.exposure.name }} and {{ table.outcome.name }}"
    exposures: "Factors associated with {{ t.event }}"
    other: "{{ title }}"
size:
  rows.counts_subjects:
    no: ""
    yes:
      varies:
        yes: "This {{ t.design.name }} analysed up to {{ most|count }} {{ 'flow.who'|say }}."
        no: "This {{ t.design.name }} analysed {{ rows.analysed|count }} {{ 'flow.who'|say }}."
analysed:
  rows.counts_subjects:
    no: ""
    yes:
      varies:
        yes: "We analysed up to {{ most|count }} {{ 'flow.who'|say }} in each comparison."
        no: "We analysed {{ rows.analysed|count }} {{ 'flow.who'|say }}."
titles: "<b>{{ titles|listed }}.</b>"
as_to: "<i>{{ titles|listed }}:</i>"
only_where: "The next result is among those where {{ conditions|listed }}."
in_all:
  t.is_weighted:
    yes: "The weighted {{ t.design.frequency }} of {{ event }} was {{ result|estimate('%') }} ({{ result|interval('%') }}; unweighted, {{ events|count }} of {{ size|count }})."
    no: "{{ 'paper.counted_in_all'|say }}"
counted_in_all:
  t.design.frequency:
    prevalence: "The prevalence of {{ event }} was {{ result|estimate('%') }} ({{ events|count }} of {{ size|count }}; {{ result|interval('%') }})."
    other:
      happened:
        yes: "In all, {{ events|count }} of {{ size|count }} {{ happened }} ({{ result|estimate('%') }}, {{ result|interval('%') }})."
        no: >-
          In all, the outcome {{ event }} occurred in {{ events|count }} of {{ size|count }} ({{ result|estimate('%') }},
          {{ result|interval('%') }}).
share: "{{ events|count }} of {{ size|count }} ({{ share|percent }})"
among_exposed:
  t.phrase:
    yes: "Of those exposed to {{ name }}, {{ exposed|say }} {{ t.phrase }}, against {{ others|say }} of the others"
    no: "The outcome occurred in {{ exposed|say }} of those with {{ name }}, against {{ others|say }} of those without"
among_cases: "Of the cases, {{ exposed|say }} were exposed to {{ name }}, against {{ others|say }} of the controls"
in_brief: "We estimated {{ 'paper.estimates_in_brief'|say }}{{ 'paper.how_in_brief'|say }}."
estimates_in_brief:
  several:
    yes: "{{ method|quantity }}s with {{ t.confidence }} confidence intervals (CI)"
    no: "the {{ method|quantity }} with its {{ t.confidence }} confidence interval (CI)"
how_in_brief:
  is_adjusted:
    no: ""
    yes: ", crude and adjusted{{ 'paper.model_in_brief'|say|spaced }}{{ 'paper.for_in_brief'|say|spaced }}"
model_in_brief:
  is_modelled: {yes: "({{ method.variant }})", no: ""}
for_in_brief:
  adjustment: {yes: "for {{ adjustment|say }}", no: ""}
all_levels:
  verdict:
    significant: "Over all the groups, the {{ 'paper.gap'|say }} was statistically significant ({{ p|p }})."
    other: "Over all the groups, there was not enough evidence of {{ 'paper.gap'|say|a }} ({{ p|p }})."
finding:
  difference: {yes: difference, no: association}
gap:
  adjusted: {yes: "adjusted {{ 'paper.finding'|say }}", no: "{{ 'paper.finding'|say }}"}
concluded_of_levels:
  verdict:
    significant: "{{ 'paper.there'|say }} was a statistically significant association between {{ t.exposure }} and {{ t.outcome }}."
    other: >-
      {{ 'paper.there'|say }} was not enough evidence of an association between {{ t.exposure }} and {{ t.outcome }}, which does not show
      that there is none.
levels_apart: >-
  {{ 'conclusion.measured'|say|cap }} {{ 'paper.side'|say }} in {{ groups|listed }} than in {{ t.reference }}.
side:
  estimate.direction: {"1": higher, other: lower}
concluded:
  has_way:
    yes: "{{ 'conclusion.way_found'|say|cap }}."
    no:
      verdict:
        significant: "The test found a statistically significant {{ 'paper.finding'|say }}, but the estimate leaves its size in doubt."
        other:
          test.is_one_sided:
            yes: "There was not enough evidence that {{ 'conclusion.claim'|say }}."
            no: "There was not enough evidence of {{ 'paper.of_what'|say }}, which does not show that there is none."
of_what:
  difference:
    yes: "a difference in {{ t.outcome }} between {{ t.exposed }} and {{ t.reference }}"
    no: "an association between {{ t.exposure }} and {{ t.outcome }}"

# The limitations.
common_outcome: "The outcome was common, so the odds ratios lie further from 1 than {{ t.design.frequency }} ratios would, and are not to be read as those."
linear_limit: "Each step of {{ names|listed }} was taken to multiply by the same ratio, and nothing is known beyond the values seen."
missing_excluded: Records that lacked a value were left out, so the results may be biased if those differ from the rest.

# The methods section.
design:
  is_one:
    yes: "In this {{ t.design.name }}, {{ 'paper.we_compared'|say }} {{ others|listed }}{{ 'paper.in_turn'|say }} with {{ t.reference }}."
    no: "In this {{ t.design.name }}, the {{ exposures|agree('exposure was', 'exposures were') }} {{ exposures|listed(60) }}."
we_compared:
  t.groups_are_phrased:
    yes: we compared
    no: "the exposure was {{ t.exposure }}, and we compared"
in_turn:
  t.several_groups: {yes: ", each in turn,", no: ""}
outcomes:
  ranked:
    yes:
      secondary:
        yes: "The primary outcome was {{ t.event }}; the secondary {{ secondary|agree('outcome was', 'outcomes were') }} {{ secondary|listed(40) }}."
        no: "The primary outcome was {{ t.event }}."
    no:
      secondary:
        yes: "The outcomes were {{ outcomes|listed(40) }}."
        no:
          t.outcome_is: {time: "The outcome was the time to {{ t.event }}.", other: "The outcome was {{ t.event }}."}
eligible: "Records were included where {{ conditions|listed(40) }}."
definition: "The variable “{{ name }}” was defined as yes where {{ rule }}, and as not known where missing values left that open."
cut: "The variable “{{ name }}” was grouped as {{ bands|listed(40) }}."
band: "“{{ label }}” ({{ values }})"
complete:
  adjusted:
    yes: Those who lacked a value that an analysis needed were left out of it, so crude and adjusted estimates use the same records.
    no: Those who lacked a value that an analysis needed were left out of it.
measure:
  exceptions:
    yes: "the {{ 'paper.name'|say }} ({{ method.variant }}{{ method|cited }}; {{ exceptions|joined('; ') }})"
    no: "the {{ 'paper.name'|say }} ({{ method.variant }}){{ method|cited }}"
name:
  is_modelled: {yes: "{{ method|quantity }}", no: "{{ method|name }}"}
measure_for:
  is_other:
    yes: "the {{ method|name }} with its {{ method.variant }}{{ method|cited }} for {{ 'paper.which'|say }}"
    no: "{{ method.variant }}{{ method|cited }} for {{ 'paper.which'|say }}"
which:
  titles: {yes: "{{ titles|listed }}", no: some levels}
measures:
  crude:
    yes: "We estimated {{ measures|listed }} without adjustment, with two-sided {{ t.confidence }} confidence intervals."
    no: "We estimated {{ measures|listed }}, with two-sided {{ t.confidence }} confidence intervals."
adjusted:
  adjustment:
    yes: "We then estimated {{ measures|listed }} with adjustment for {{ adjustment|say }}."
    no: "We then estimated {{ measures|listed }} with adjustment, as the footnotes to the table of results describe."
unfitted:
  titles:
    yes: "A model that adjusts for {{ names|listed(60) }} could not be fitted soundly for {{ titles|listed }}."
    no: "A model that adjusts for {{ names|listed(60) }} could not be fitted soundly."
covariates: "{{ names|listed(60) }}"
strata: "{{ third }}"
one_another:
  names:
    yes: "the other exposures and for {{ names|listed(60) }}"
    no: the other exposures
in_the_model: "{{ names|listed(60) }} in one model"
linear: "The {{ names|agree('covariate', 'covariates') }} {{ names|listed(60) }} entered as {{ names|agree('a linear term', 'linear terms') }}."
also: "We also report {{ measures|listed(60) }}."
test:
  exceptions:
    yes: "{{ method|name }}{{ method|cited }} ({{ exceptions|joined('; ') }})"
    no: "{{ method|name }}{{ method|cited }}"
test_for: "{{ method|name }}{{ method|cited }} for {{ titles|listed }}"
all_tests: "{{ kinds|joined(' and from ') }}"
tests_of:
  both:
    no: "{{ tests|say }}"
    yes:
      is_adjusted: {yes: "{{ tests|say }} after it", no: "{{ tests|say }} before adjustment"}
tests: "{{ 'paper.p_values'|say }} are from {{ tests|say }}, and were judged at the {{ 'paper.sides'|say }} {{ t.level }} level."
p_values:
  other: {yes: Other <i>p</i>-values, no: <i>P</i>-values}
sides:
  sides: {one: one-sided, two: two-sided, both: "one-sided or two-sided, as marked,"}
homogeneity: "Whether the strata agreed was examined with {{ methods|names|listed }}{{ methods|first|cited }}."
multiplicity:
  simultaneous:
    yes: Tukey's intervals allow for every pair of groups; no other allowance was made for multiple comparisons.
    no: No allowance was made for multiple comparisons.
software:
  models:
    yes: "Calculations were made with studyreport {{ version }}, which fits its models with statsmodels.{{ ''|cited }}"
    no: "Calculations were made with studyreport {{ version }}.{{ ''|cited }}"
further_sources: Other methods were as published
caption:
  outcomes:
    yes: "The outcomes, by {{ 'paper.by'|say }}."
    no:
      t.outcome_is:
        number: "The results for {{ t.event }}, by {{ 'paper.by'|say }}."
        other: "The outcome {{ t.event }}, by {{ 'paper.by'|say }}."
by:
  exposures: {yes: each exposure, no: "{{ t.exposure }}"}
outcome: Outcome
group: Group
events: "Events/total (%)"
events_by: "{{ name }}: events/total (%)"
cases: "Cases, <i>n</i> (%)"
controls: "Controls, <i>n</i> (%)"
time: "Events/{{ t.time_unit }}"
rate_heading: "Rate per {{ t.base|count }}"
column: "{{ 'paper.measured'|say|cap }}{{ 'paper.unit'|say }} <nobr>({{ t.confidence }} CI)</nobr>"
measured:
  column.is_adjusted:
    yes: "adjusted {{ name }}"
    no:
      several: {yes: "crude {{ name }}", no: "{{ name }}"}
unit:
  column.estimand.unit: {yes: ", points", no: ""}
reference: Reference
note: >-
  CI, confidence interval. {{ 'paper.points'|say if points }} {{ 'paper.adjusted_note'|say if adjustment }}
  {{ 'paper.gaps'|say if has_gaps }}
  {{ test|say if test }} {{ 'paper.one_test'|say if is_overall }} {{ 'paper.rows'|say if is_mutual }} {{ footnotes|joined(' ') }}
gaps: A dash marks an exposure that was not in the model.
tests_used: "{{ tests|joined(' ') }}"
points: Points are percentage points.
one_test: Where there are more than two levels, one test covers them all.
rows: Where exposures are adjusted for one another, a row is not to be read as the effect of a cause.
named_test:
  margin:
    yes: "{{ method|name }}, at a margin of {{ margin|say }} (one-sided)"
    no:
      test.is_one_sided: {yes: "{{ method|name }} (one-sided)", no: "{{ method|name }}"}
usual_test:
  others:
    yes: "Unless marked, {{ 'paper.source_of_p'|say }}."
    no:
      kind:
        crude: "Crude {{ 'paper.source_of_p'|say(kind='') }}."
        adjusted: "Adjusted {{ 'paper.source_of_p'|say(kind='') }}."
        other: "{{ 'paper.source_of_p'|say }}."
source_of_p:
  modelled:
    yes: "{{ kind }} <i>p</i> is from {{ 'paper.named_test'|say }} in the adjusted model"
    no: "{{ kind }} <i>p</i> is from {{ 'paper.named_test'|say }}"
other_test: "{{ 'paper.named_test'|say|cap }}."
adjusted_note: "Adjusted for {{ adjustment|say }}."
among:
  conditions:
    yes: "Among the records where {{ conditions|listed }}."
    no: Among all the records.
quantity: "{{ kind }} {{ method|quantity }}"
value:
  result.unit:
    points: "{{ result|estimate('points') }} percentage points"
    other: "{{ result|estimate }}"
p:
  one_sided:
    yes: "one-sided {{ p|p }} {{ 'paper.for_trend'|say }}"
    no: "{{ p|p }} {{ 'paper.for_trend'|say }}"
for_trend:
  trend: {yes: for trend, no: ""}
bounds:
  p:
    yes: "{{ result|interval(result.unit) }}; {{ 'paper.p'|say }}"
    no: "{{ result|interval(result.unit) }}"
result: "{{ figures|say }} ({{ 'paper.quantity'|say }} {{ 'paper.value'|say }}, {{ 'paper.bounds'|say }})."
after: "After adjustment, the {{ method|quantity }} was {{ 'paper.value'|say }} ({{ 'paper.bounds'|say }})."
absolute:
  method.adjusted:
    yes: "The adjusted {{ method|quantity }} was {{ 'paper.value'|say }} ({{ result|interval(result.unit) }})."
    no: "The {{ method|quantity }} was {{ 'paper.value'|say }} ({{ result|interval(result.unit) }})."
level: "{{ 'paper.value'|say }} ({{ result|interval(result.unit) }}) for “{{ label }}”"
exposure:
  many:
    yes: "For {{ name }}, against “{{ reference }}”, the {{ 'paper.quantity'|say }} was {{ estimates|listed }}{{ 'paper.over_all'|say }}."
    no: "For {{ 'paper.compared'|say }}, the {{ 'paper.quantity'|say }} was {{ 'paper.value'|say }} ({{ 'paper.bounds'|say }})."
compared:
  step:
    yes: "{{ name }}, {{ step|say }}"
    no:
      is_yes: {yes: "{{ name }}", no: "{{ name }}, “{{ label }}” against “{{ reference }}”"}
model_held: "The model held {{ names|listed(60) }}, and used {{ rows.analysed|count }} {{ 'flow.who'|say }}."
by_stratum: "The result for {{ name }} is given by stratum."
trend_note: "Adjusted test for trend, {{ p|p }}."
trend:
  rejects:
    yes: "After adjustment, the linear trend from “{{ low }}” to “{{ high }}” was {{ 'adjusted.trend_way'|say }} and statistically significant ({{ test.p|p }})."
    no: "After adjustment, there was not enough evidence of a linear trend from “{{ low }}” to “{{ high }}” ({{ test.p|p }})."
nnt:
  unstated:
    yes: &in_full "{{ 'measures.nnt'|say }}"
    no:
      result.passes_infinity:
        yes: *in_full
        no:
          result.has_interval:
            yes: "The number needed to treat to {{ result.extras.kind }}, rounded up, was {{ whole.estimate }} {{ 'measures.nnt_limits'|say }}"
            no: *in_full
over_all:
  p: {yes: "; over all levels, {{ 'paper.p'|say }}", no: ""}
nothing: "For {{ name }}, nothing could be estimated."
others:
  told:
    yes: "The other {{ size|agree('one', size|count) }} showed no statistically significant association."
    no: "None of the {{ size|count }} showed a statistically significant association."
overall:
  found:
    yes: >-
      {{ 'paper.there'|say }} was a statistically significant association, at the {{ t.level }} level, {{ 'paper.between'|say }}
      {{ 'paper.how_many'|say }} {{ 'paper.things'|say }}: {{ found|listed }}.
    no: >-
      {{ 'paper.there'|say }} was not enough evidence of an association, at the {{ t.level }} level, {{ 'paper.between'|say }} any of the
      {{ size }} {{ 'paper.things'|say }}.
there:
  adjusted:
    yes: After adjustment, there
    no:
      is_crude: {yes: "Before adjustment, there", no: There}
between:
  exposures: {yes: "between {{ t.event }} and", no: in}
how_many:
  is_all:
    yes:
      size: {2: both, other: "all {{ size }}"}
    no: "{{ found|length }} of the {{ size }}"
things:
  exposures:
    yes:
      is_part: {yes: exposures in the model, no: exposures}
    no: comparisons
strongest: "The evidence was strongest for {{ title }}."
see:
  several:
    yes: "Table {{ number }} gives all the outcomes."
    no: "Table {{ number }} gives the result."
secondary:
  several:
    yes: The secondary outcomes were as follows.
    no: The secondary outcome was as follows.
see_exposures: "Table {{ number }} gives the counts and the estimates, and Figure {{ figure }} plots them."
see_strata: "Figure {{ number }} gives each stratum of {{ t.third }}."
see_subgroups: "Figure {{ number }} gives the estimate for {{ t.event }} in each subgroup."
see_further: "Table {{ number }} gives further results."
further:
  title:
    yes: "{{ title }}: {{ 'paper.further_name'|say }}"
    no: "{{ 'paper.further_name'|say }}"
further_name: "{{ 'headings.method'|say }}{{ 'paper.per_time'|say }}{{ 'paper.if_crude'|say|spaced }}"
if_crude:
  is_crude: {yes: (crude), no: ""}
per_time:
  method.estimand.id: {rate_difference: ", per {{ t.one_time }}", other: ""}
further_caption: Further results.
against:
  crude:
    yes: "{{ 'paper.row'|say }} (crude)"
    no: "{{ 'paper.row'|say }}"
row:
  step:
    yes: "{{ title }}, {{ step|say }}"
    no:
      is_yes: {yes: "{{ title }}", no: "{{ title }}: {{ label }} against {{ reference }}"}
forest:
  adjusted:
    yes:
      is_part:
        yes: "The adjusted {{ quantity }} for each exposure in the model."
        no: "The adjusted {{ quantity }} for each row of the table of results."
    no: "The {{ quantity }} for each row of the table of results. {{ 'paper.margin_line'|say if margin }}"
margin_line: The solid line marks the margin.
more: "The table of results gives {{ size|count }} more."
