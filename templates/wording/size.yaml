# The size or the power of a study that is being planned.
caption: The assumptions.
assumption: Assumption
value: Value
heading: "{{ 'Power' if asks_power else 'Sample size' }}"
others_heading: If the assumptions were other
for_a_protocol: "<b>For a protocol:</b>"

# The two groups.
exposed:
  t.planned: {trial: the treated, case-control: the cases, other: the exposed}
reference:
  t.planned: {trial: the controls, case-control: the controls, other: the unexposed}
first:
  t.planned: {trial: Treated, case-control: Cases, other: Exposed}
second:
  t.planned: {trial: Controls, case-control: Controls, other: Unexposed}
one:
  t.planned: {trial: treated subject, case-control: case, other: exposed subject}
groups:
  t.planned:
    trial: "{{ first|count ~ ' in each arm' if is_even else first|count ~ ' treated and ' ~ second|count ~ second|agree(' control', ' controls') }}"
    case-control: "{{ first|count }} {{ first|agree('case', 'cases') }} and {{ second|count }} {{ second|agree('control', 'controls') }}"
    other: "{{ first|count }} exposed and {{ second|count }} unexposed"
subjects: "{{ total|count }} {{ total|agree('subject', 'subjects') }}"

# The table of assumptions.
row_reference: "{{ t.risk|cap }} among {{ 'size.reference'|say }}"
row_exposed_risk: &exposed "{{ t.risk|cap }} among {{ 'size.exposed'|say }}"
row_case_exposure: *exposed
row_risk_ratio: "{{ t.risk|cap }} ratio"
row_risk_difference: "{{ t.risk|cap }} difference"
row_relative_reduction: Relative reduction
row_odds_ratio: Odds ratio
row_ratio: "{{ 'size.second'|say }} for each {{ 'size.one'|say }}"
row_power: Power
row_n: "Number of {{ 'size.one'|say }}s"
row_dropout: Dropout
row_proportion: Expected proportion
row_half_width: Half-width of the interval
row_confidence: Confidence level
row_alpha: "Significance level, {{ 'size.sides'|say }}"
level: "{{ t.confidence if survey else t.level }}"
sides:
  t.alternative: {two-sided: two-sided, other: one-sided}
notation:
  survey:
    yes: >-
      The expected proportion is <nobr><i>p</i> = {{ proportion|number }}</nobr>, and the interval is to reach
      <nobr><i>h</i> = {{ half_width|number }}</nobr> on each side of it.
    no: >-
      The {{ t.risk }} is <nobr><math>p_0</math> = {{ reference|number }}</nobr> among {{ 'size.reference'|say }}, and the effect makes it
      <nobr><math>p_1</math> = {{ exposed|number }}</nobr> among {{ 'size.exposed'|say }}{{ ', by ' ~ 'size.from_odds'|say if by_odds }}. The second
      group is <nobr><i>r</i> = {{ ratio|number }}</nobr> times the size of the first, and <i>n</i> counts {{ 'size.exposed'|say }}.
from_odds: "<nobr><math>p_1 = p_0 × OR/(1 − p_0 + p_0 × OR)</math></nobr>"

# The result.
what:
  t.planned:
    case-control: "exposure{{ ' to ' ~ t.exposure if t.has_exposure }}"
    other:
      t.risk:
        risk: "a {{ 'chance' if t.is_good else 'risk' }}{{ ' of ' ~ t.event if t.has_outcome }}"
        other: "a {{ t.risk }}{{ ' of ' ~ t.event if t.has_outcome }}"
effect: >-
  {{ 'an odds ratio of ' ~ odds_ratio|number('ratio') if by_odds else 'a ' ~ t.risk ~ ' ratio of ' ~ risk_ratio|number('ratio') }}
assumed:
  t.planned:
    case-control: "{{ 'size.what'|say }} in {{ exposed|percent(reference) }} of the cases against {{ reference|percent(exposed) }} of the controls"
    other: >-
      {{ 'size.what'|say }} of {{ exposed|percent(reference) }} among {{ 'size.exposed'|say }} against {{ reference|percent(exposed) }} among
      {{ 'size.reference'|say }}
test: "a {{ 'size.sides'|say }} test at the {{ t.level }} level"
achieved: "{{ 'over 99.9%' if is_sure else result|estimate('%') }}"
precision: >-
  a proportion{{ ' with ' ~ t.event if t.has_outcome }} of about {{ proportion|given }} to within {{ half_width|given|trim('%') }} percentage
  {{ half_width|given|trim('%')|float|agree('point', 'points') }} either way, with {{ t.confidence }} confidence
study: "The {{ t.study }}{{ ' of ' ~ t.exposure if t.has_exposure }}"
asked:
  survey:
    yes: Calculate the number of subjects to recruit.
    no: "Calculate the number of {{ 'size.one'|say }}s to recruit, not counting {{ 'size.reference'|say }}. Use {{ method.variant }}."
conclusion:
  kind:
    survey: "The study needs {{ 'size.subjects'|say }} to estimate {{ 'size.precision'|say }}."
    size: >-
      {{ 'size.study'|say }} needs {{ 'size.subjects'|say }}: {{ 'size.groups'|say }}. That gives {{ 'size.test'|say }} a power of {{ power|given }} to
      detect {{ 'size.effect'|say }}, that is, {{ 'size.assumed'|say }}.
    power: >-
      With {{ 'size.subjects'|say }} ({{ 'size.groups'|say }}), the {{ t.study }} has a power of {{ 'size.achieved'|say }} to detect
      {{ 'size.effect'|say }}, that is, {{ 'size.assumed'|say }}, by {{ 'size.test'|say }}.
dropout: "{{ 'This allows for a dropout of ' ~ dropout|given ~ ', which leaves about ' ~ remain|count ~ ' for analysis.' if dropout }}"
outcome:
  kind:
    survey: "So the study needs {{ 'size.subjects'|say }}."
    size: "So the study needs {{ 'size.groups'|say }}, or {{ total|count }} in all."
    power: "If the effect is as assumed, the chance that the study finds it statistically significant is {{ 'size.achieved'|say }}."
protocol:
  kind:
    survey: >-
      We will recruit {{ 'size.subjects'|say }}. By the normal approximation for a simple random sample (Lwanga and Lemeshow 1991), that is enough to
      estimate {{ 'size.precision'|say }}.
    other: >-
      We assume {{ 'size.assumed'|say }} ({{ 'size.effect'|say }}). We will recruit {{ 'size.subjects'|say }}: {{ 'size.groups'|say }}. By
      {{ method.variant if power else "Fleiss's formula" }}, that gives a power of {{ power|given if power else 'size.achieved'|say }} to
      {{ 'size.test'|say }}.
by: "{{ total|count }} by {{ method.variant }}"
spread: "Calculators differ because their formulas do: the total is {{ parts|listed }}."
limits:
  kind:
    survey: >-
      The size is only as good as the expected proportion; 50% needs the most subjects. It is for a simple random sample of a large population.
      Sampling in clusters needs more.
    other: >-
      The result is only as good as its assumptions, which must come from outside the study. It is for a plain comparison of two independent groups.
      Matching, clusters, adjustment and interim looks all change it.
key_label:
  name: {power: Power, total: Subjects, first: "{{ 'size.first'|say }}", second: "{{ 'size.second'|say }}"}
key_value:
  name: {power: "{{ 'size.achieved'|say }}", total: "{{ total|count }}", first: "{{ first|count }}", second: "{{ second|count }}"}
key_detail:
  name:
    power: "with {{ 'size.groups'|say }}"
    total:
      kind:
        survey: "for ±{{ half_width|given }}"
        size: "{{ 'size.groups'|say }}, for a power of {{ power|given }}"
        power: in all
    other: to recruit

# The figure and the tables.
formula: "{{ method.variant }}"
formulas: Why calculators differ. The bold row is the one used in this report.
axis: "{{ 'Subjects' if survey else 'Number of ' ~ 'size.one'|say ~ 's' }}"
side: "{{ 'Half-width (percentage points)' if survey else 'Power (%)' }}"
mark: "{{ size|count }}: {{ '±' ~ value if survey else value ~ '%' }}"
curve: >-
  {{ 'The precision' if survey else 'The power, without a continuity correction,' }} at other sizes{{ ', allowing for dropout' if dropout }}.
column: "{{ power|given ~ ' power' if power else size|count ~ ' ' ~ 'size.first'|say|lower }}"
answer: "{{ result|estimate(unit) }}"
others: >-
  {{ 'The power' if asks_power else 'The subjects needed' if survey else 'The number of ' ~ 'size.one'|say ~ 's needed' }} under other
  assumptions. The bold row is the one assumed.

why_sample_size.fleiss: It matches the usual chi-square test, with one variance if there is no effect and another if there is.
why_sample_size.fleiss_corrected: It suits a study that will use Yates' correction or Fisher's exact test.
why_sample_size.kelsey: It is the simpler formula of many textbooks and calculators.
why_sample_size.precision: One group is compared with nothing, so its size follows from the precision that is wanted.
why_power: The size is given, so the formula for the size is solved for the power.
