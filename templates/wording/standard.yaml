# Standardised rates.
name:
  t.standard:
    yes: "the {{ t.standard }} standard population"
    no: the standard population
caption:
  t.rows:
    "1": "{{ 'standard.columns'|say }} by {{ t.third }}."
    other: "{{ 'standard.columns'|say }} by {{ t.third }} and {{ t.exposure }}."
columns:
  t.has_only_total: {yes: Person-time, no: Events and person-time}
totals: "Only the total of the events is known: {{ parts|listed }}."
total: "{{ events|count }}{{ ' in ' ~ group if group }}"
standard_caption:
  merged:
    yes: "{{ 'standard.name'|say|cap }}, merged to these bands."
    no: "{{ 'standard.name'|say|cap }}."
size: Size
given_rate: Rate
given_base: Per
smr_axis: SMR
figure_label: "SMR, {{ level }}"
weight: Weight
heading: Crude and standardised rates
results: "Rates are {{ t.per|say }}."
column:
  method.adjusted:
    yes: "{{ method|name|cap }} <nobr>({{ t.confidence }} CI)</nobr>"
    no: "Crude rate <nobr>({{ t.confidence }} CI)</nobr>"
row:
  label:
    yes:
      adjusted: {yes: "{{ label }}: standardised", no: "{{ label }}: crude"}
    no:
      adjusted: {yes: Standardised, no: Crude}
figure:
  direct:
    yes: "{{ 'rates.of'|say|cap }}, before and after standardising."
    no: The events observed over those expected.
rest: "The first {{ shown }} are worked; the others are found in the same way."
heading_standardised_rate: Direct standardisation
about_standardised_rate: >-
  Each stratum's rate is weighted by the standard's share in that stratum. The sum is the rate that the group would have if it were spread over
  {{ t.third }} as the standard is.
heading_standardised_rate_ratio: The ratio of the standardised rates
about_standardised_rate_ratio: "Both rates have the same weights, so their ratio allows for the groups' difference in {{ t.third }}, as far as the strata capture it."
heading_smr: Indirect standardisation
about_smr: >-
  The standard's rate in each stratum is applied to the group's own time, which gives the events expected. The standardised mortality or
  morbidity ratio (SMR) is the events observed over those expected.
no_limits: One group has no events, so the ratio has no log interval. The limits of each standardised rate still hold.
compared: "{{ 'conclusion.compared'|say(who='Rates', opens=true) }}"
counts: "The study saw {{ parts|listed }}."
count:
  group:
    yes: "{{ 'standard.seen'|say }} in {{ group }}"
    no: "{{ 'standard.seen'|say }}"
seen: "{{ events|count }} {{ events|agree('event', 'events') }} over {{ time|time }} {{ t.time_units }}"
standardised_rate: "{{ 'standard.opening'|say }}, {{ 'rates.of'|say }} was {{ result|estimate }} {{ t.per|say }} ({{ result|interval }})."
rate: "Before standardising, {{ 'rates.of'|say }} was {{ result|estimate }} {{ t.per|say }} ({{ result|interval }})."
smr: >-
  The study saw {{ observed|count }} {{ observed|agree('event', 'events') }}, against {{ expected|number('expected') }} expected at the
  standard's rates by {{ t.third }}. {{ 'rates.of'|say|cap }} was {{ 'standard.than'|say }}: an SMR of {{ result|estimate }}
  ({{ result|interval }}). {{ 'standard.against'|say }}
than: "{{ 'single.than'|say(way=result.direction) }} the standard's"
against:
  result.span:
    excludes:
      result.is_above:
        yes: There were more events than chance would readily explain.
        no: There were fewer events than chance would readily explain.
    other: The interval includes 1, so there is not enough evidence that the rates differ from the standard's.
standardised_rate_ratio:
  result.span:
    none: "The standardised rate was {{ 'conclusion.than'|say }}, but their ratio has no interval, because one group has no events."
    other: >-
      The standardised rate was {{ 'conclusion.than'|say }}: a ratio of {{ result|estimate }} ({{ result|interval }}).
      {{ 'standard.side'|say }}
side:
  result.span:
    excludes: The interval excludes 1, so the difference is statistically significant.
    other: The interval includes 1, so there is not enough evidence of a difference.
part:
  expected:
    yes: >-
      {{ result|estimate }} ({{ result|interval }}; {{ observed|count }} {{ observed|agree('event', 'events') }} against
      {{ expected|number('expected') }} expected) in {{ group }}
    no: "{{ result|estimate }} ({{ result|interval }}) in {{ group }}"
opening:
  t.standard:
    yes: "Standardised for {{ t.third }} to {{ 'standard.name'|say }}"
    no: "Standardised for {{ t.third }}"
rates: "{{ 'standard.opening'|say }}, {{ 'rates.of'|say }}, {{ t.per|say }}, {{ estimates|say }}."
smrs: "With {{ 'rates.of'|say }} set against the standard's own rates, the SMR {{ estimates|say }}."
ages: "Only the standard's ages {{ ages }} are used, so this cannot be set beside a rate for all ages."
from_birth: "“{{ label }}” has the standard's weight for every age from birth."
crude_range:
  alike:
    yes: "The crude rate was {{ lowest.value|number('slip') }} in every group."
    no: "The crude rates ranged from {{ lowest.value|number('slip') }} in {{ lowest.group }} to {{ highest.value|number('slip') }} in {{ highest.group }}."
crude:
  compares:
    no: "The crude rate was {{ crude|number('slip') }}."
    yes:
      turns:
        yes: "The crude ratio was {{ crude|number('ratio') }}, which points the other way."
        no: "The crude ratio was {{ crude|number('ratio') }}."
why:
  cause:
    slight: Standardising changes it little.
    weights: >-
      The gap arises mainly because the ratio of the rates is not the same in every stratum, and the standard weights the strata otherwise than the groups do.
    mix:
      is_higher:
        yes: "It is higher because, {{ 'standard.mix'|say(amount='more') }}{{ 'standard.example'|say }}."
        no: "It is lower because, {{ 'standard.mix'|say(amount='less') }}{{ 'standard.example'|say }}."
mix:
  compares:
    yes: "compared with {{ t.reference }}, {{ amount }} of the person-time of {{ t.exposed }} lies in the strata with high rates"
    no: "compared with the standard, {{ amount }} of the person-time lies in the strata with high rates"
example:
  shows:
    yes: ": {{ first|percent(second) }} against {{ second|percent(first) }} in “{{ label }}”"
    no: ""
answer_rate:
  method.adjusted:
    yes: "{{ 'standard.opening'|say }}, {{ 'rates.of'|say }} is estimated as {{ result|estimate }} {{ t.per|say }} ({{ result|interval }})."
    no: "Before standardising, {{ 'rates.of'|say }} is estimated as {{ result|estimate }} {{ t.per|say }} ({{ result|interval }})."
answer_smr: >-
  Allowing for {{ t.third }}, {{ 'rates.of'|say }} was {{ 'standard.than'|say }} (SMR {{ result|estimate }},
  {{ result|interval }}){{ 'standard.strength'|say }}.
answer_ratio: >-
  {{ 'standard.opening'|say }}, {{ 'rates.of'|say }} was {{ 'conclusion.between'|say }} (standardised rate ratio {{ result|estimate }},
  {{ result|interval }}){{ 'standard.strength'|say }}.
strength:
  result.span:
    excludes: ", by more than chance would readily explain"
    includes: "; there is not enough evidence of a difference beyond chance"
    none: "; with no events in one group, the ratio does not show how far chance could explain that"
answer_groups:
  higher:
    yes:
      lower:
        yes: "{{ 'standard.set_against'|say }} higher in {{ higher|listed(5) }}, and lower in {{ lower|listed(5) }}, {{ 'standard.beyond'|say }}."
        no: "{{ 'standard.set_against'|say }} higher in {{ higher|listed(5) }}, {{ 'standard.beyond'|say }}."
    no:
      lower:
        yes: "{{ 'standard.set_against'|say }} lower in {{ lower|listed(5) }}, {{ 'standard.beyond'|say }}."
        no: >-
          Allowing for {{ t.third }}, there is not enough evidence that {{ 'rates.of'|say }} in any group differs from that in
          {{ 'standard.baseline'|say }}.
set_against: "Against {{ 'standard.baseline'|say }}, and allowing for {{ t.third }}, {{ 'rates.of'|say }} was"
beyond: by more than chance would readily explain
baseline:
  direct: {yes: "{{ t.reference }}", no: the standard}
limits: >-
  The analysis allows for chance and for {{ t.third }}, as far as its strata capture it. {{ 'standard.figure_given'|say }} is for
  comparison only: another standard would give another value. {{ 'standard.no_cause'|say if compares }}
figure_given:
  direct: {yes: A standardised rate, no: An SMR}
no_cause: The groups may differ in other ways, so a gap between them does not show its cause.
paper:
  direct:
    yes: >-
      Rates were directly standardised for {{ t.third }}, in {{ t.parts|count }} strata, to {{ 'standard.paper_ages'|say }},
      with {{ t.confidence }} gamma limits (Fay and Feuer 1997). {{ 'standard.paper_ratio'|say if compares }} {{ 'standard.paper_exact'|say }}
    no: >-
      The SMR was found from the standard's rates in {{ t.parts|count }} strata of {{ t.third }}. It and the crude rate have {{ t.confidence }} exact
      Poisson limits.
paper_ages:
  ages:
    yes: "{{ 'standard.name'|say }} (ages {{ ages }})"
    no: "{{ 'standard.name'|say }}"
paper_ratio: "They were compared by their ratio, with a log interval, taking {{ t.reference }} as the reference."
paper_exact:
  indirect:
    yes: The SMR was found from the standard's rates in each stratum. It and the crude rate have exact Poisson limits.
    no: The crude rate has exact Poisson limits.
why_rate: "It ignores {{ t.third }}, and shows what standardising changes."
why_standardised_rate: It can be compared with any rate that has the same standard. Gamma limits hold even with few events in a stratum.
why_smr: The standard has rates of its own. The SMR needs only the group's total of events, so it is steady where the strata are sparse.
why_ratio: Rates with the same standard can be compared as a ratio.
