# Standardised rates.
name: "{{ 'the ' ~ t.standard ~ ' standard population' if t.standard else 'the standard population' }}"
caption: "Events and person-time by {{ t.third }}{{ ' and ' ~ t.exposure if t.rows|agree('', 'several') }}."
standard_caption: "{{ 'standard.name'|say|cap }}{{ ', merged to these bands' if merged }}."
size: Size
given_rate: Rate
given_base: Per
smr_axis: SMR
figure_label: "SMR, {{ level }}"
weight: Weight
heading: Crude and standardised rates
results: "Rates are {{ t.per|say }}."
column: "{{ (method|name if method.adjusted else 'crude rate')|cap }} <nobr>({{ t.confidence }} CI)</nobr>"
row: "{{ label ~ ': ' ~ ('standardised' if adjusted else 'crude') if label else 'Standardised' if adjusted else 'Crude' }}"
figure: "{{ 'The rate of ' ~ t.event ~ ', before and after standardising.' if direct else 'The events observed over those expected.' }}"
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
standardised_rate: >-
  {{ 'standard.opening'|say }}, the rate of {{ t.event }} was {{ result|estimate }} {{ t.per|say }}
  ({{ result|interval }}).
rate: "The crude rate of {{ t.event }} was {{ result|estimate }} {{ t.per|say }} ({{ result|interval }})."
smr: >-
  The study saw {{ observed|count }} {{ observed|agree('event', 'events') }} ({{ t.event }}), against {{ expected|number('expected') }} expected at the
  standard's rates by {{ t.third }}: an SMR of {{ result|estimate }} ({{ result|interval }}). {{ 'standard.against'|say }}
against:
  result.span:
    excludes: "That is {{ 'more' if result.is_above else 'fewer' }} than chance would readily explain."
    other: The interval includes 1, so there is not enough evidence that the rates differ from the standard's.
standardised_rate_ratio:
  result.span:
    none: "The ratio of the standardised rates, for {{ t.exposed }} against {{ t.reference }}, has no interval, because one group has no events."
    other: >-
      The standardised rate ratio, for {{ t.exposed }} against {{ t.reference }}, was {{ result|estimate }} ({{ result|interval }}).
      {{ 'standard.side'|say }}
side:
  result.span:
    excludes: "The interval excludes 1, so the rate is significantly {{ 'higher' if result.is_above else 'lower' }} in {{ t.exposed }}."
    other: The interval includes 1, so there is not enough evidence of a difference.
part: "{{ result|estimate }} ({{ result|interval }}) in {{ group }}"
opening: "Standardised for {{ t.third }}{{ ' to ' ~ 'standard.name'|say if t.standard }}"
rates: "{{ 'standard.opening'|say }}, the rate of {{ t.event }} {{ t.per|say }} {{ estimates|say }}."
smrs: "Against the standard's own rates, the SMR {{ estimates|say }}."
ages: "Only the standard's ages {{ ages }} are used, so this cannot be set beside a rate for all ages."
from_birth: "“{{ label }}” has the standard's weight for every age from birth."
crude_range:
  alike:
    yes: "The crude rate was {{ lowest.value|number('slip') }} in every group."
    no: "The crude rates ranged from {{ lowest.value|number('slip') }} in {{ lowest.group }} to {{ highest.value|number('slip') }} in {{ highest.group }}."
crude:
  compares:
    yes: "The crude ratio was {{ crude|number('ratio') }}{{ ', which points the other way' if turns }}."
    no: "The crude rate was {{ crude|number('slip') }}."
why:
  cause:
    slight: Standardising changes it little.
    weights: >-
      The gap arises mainly because the ratio of the rates is not the same in every stratum, and the standard weights the strata otherwise than the groups do.
    mix: >-
      It is {{ 'higher' if is_higher else 'lower' }} because, compared with {{ t.reference if compares else 'the standard' }},
      {{ 'less' if not is_higher else 'more' }} of the person-time {{ 'of ' ~ t.exposed if compares }} lies in the strata with high rates{{
      ': ' ~ first|percent(second) ~ ' against ' ~ second|percent(first) ~ ' in “' ~ label ~ '”' if shows }}.
limits: >-
  The analysis allows for chance and for {{ t.third }}, as far as its strata capture it. {{ 'A standardised rate' if direct else 'An SMR' }} is for
  comparison only: another standard would give another value.{{
  ' The groups may differ in other ways, so a gap between them does not show its cause.' if compares }}
paper:
  direct:
    yes: >-
      Rates were directly standardised for {{ t.third }}, in {{ t.parts|count }} strata, to {{ 'standard.name'|say }}{{ ' (ages ' ~ ages ~ ')' if ages }},
      with {{ t.confidence }} gamma limits (Fay and Feuer 1997).
      {{ 'They were compared by their ratio, with a log interval, taking ' ~ t.reference ~ ' as the reference.' if compares }}
      {{ "The SMR was found from the standard's rates in each stratum." if indirect }}
      {{ 'It and the crude rate have' if indirect else 'The crude rate has' }} exact Poisson limits.
    no: >-
      The SMR was found from the standard's rates in {{ t.parts|count }} strata of {{ t.third }}. It and the crude rate have {{ t.confidence }} exact
      Poisson limits.
why_rate: "It ignores {{ t.third }}, and shows what standardising changes."
why_standardised_rate: It can be compared with any rate that has the same standard. Gamma limits hold even with few events in a stratum.
why_smr: The standard has rates of its own. The SMR needs only the group's total of events, so it is steady where the strata are sparse.
why_ratio: Rates with the same standard can be compared as a ratio.
