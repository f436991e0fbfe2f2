# The size or the power of a study that is being planned.
caption: The assumptions.
assumption: Assumption
value: Value
heading:
  asks_power: {yes: Power, no: Sample size}
others_heading: If the assumptions were other
for_a_protocol: "<b>For a protocol:</b>"

# The two groups.
exposed:
  t.planned: {trial: the treated, case-control: the cases, other: the exposed}
reference:
  t.planned: {trial: the controls, case-control: the controls, other: the unexposed}
first:
  t.planned: {trial: Treated, case-control: Cases, paired: Pairs, single-group: Subjects, other: Exposed}
second:
  t.planned: {trial: Controls, case-control: Controls, other: Unexposed}
one:
  t.planned: {trial: treated subject, case-control: case, paired: pair, single-group: subject, other: exposed subject}
groups:
  t.planned:
    paired: "{{ first|count }} pairs"
    single-group: "{{ first|count }} subjects"
    trial:
      is_even:
        yes: "{{ first|count }} in each arm"
        no: "{{ first|count }} treated and {{ second|count }} {{ second|agree('control', 'controls') }}"
    case-control: "{{ first|count }} {{ first|agree('case', 'cases') }} and {{ second|count }} {{ second|agree('control', 'controls') }}"
    other: "{{ first|count }} exposed and {{ second|count }} unexposed"
subjects:
  t.planned:
    paired: "{{ total|count }} pairs"
    other: "{{ total|count }} {{ total|agree('subject', 'subjects') }}"
in_all:
  t.planned:
    paired: &alone "{{ 'size.subjects'|say }}"
    single-group: *alone
    other: "{{ 'size.subjects'|say }} ({{ 'size.groups'|say }})"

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
row_population: Population
row_design_effect: Design effect
row_cluster_size: Subjects in a cluster
row_icc: Intraclass correlation
row_margin:
  t.plans_means: {yes: "Margin{{ 'size.in_unit'|say }}", no: Margin}
row_confidence: Confidence level
row_alpha: "Significance level, {{ 'size.sides'|say }}"
level:
  survey: {yes: "{{ t.confidence }}", no: "{{ 'size.tail'|say }}"}
tail:
  t.margin: {yes: "{{ t.half_alpha|given }}", no: "{{ t.level }}"}
sides:
  t.margin:
    yes: one-sided
    no:
      t.alternative: {two-sided: two-sided, other: one-sided}
notation:
  survey:
    yes: >-
      The expected proportion is <nobr><i>p</i> = {{ proportion|number }}</nobr>, and the interval is to reach
      <nobr><i>h</i> = {{ half_width|number }}</nobr> on each side of it.
    no: >-
      The {{ t.risk }} is <nobr><math>p_0</math> = {{ reference|number }}</nobr> among {{ 'size.reference'|say }}, and the effect makes it
      <nobr><math>p_1</math> = {{ exposed|number }}</nobr> among {{ 'size.exposed'|say }}{{ 'size.derived'|say }}. The second
      group is <nobr><i>r</i> = {{ ratio|number }}</nobr> times the size of the first, and <i>n</i> counts {{ 'size.exposed'|say }}.{{ ' The margin is δ.' if t.margin }}
derived:
  by_odds: {yes: ", by {{ 'size.from_odds'|say }}", no: ""}
from_odds: "<nobr><math>p_1 = p_0 × OR/(1 − p_0 + p_0 × OR)</math></nobr>"

# The result.
what:
  t.planned:
    case-control: exposure
    other:
      t.risk:
        risk:
          t.is_good: {yes: a chance, no: a risk}
        other: "a {{ t.risk }}"
effect:
  by_odds:
    yes: "an odds ratio of {{ odds_ratio|number('ratio') }}"
    no: "a {{ t.risk }} ratio of {{ risk_ratio|number('ratio') }}"
aim:
  t.margin:
    no: "detect {{ 'size.sought'|say }}"
    yes:
      t.plans_means:
        yes: "show non-inferiority at a margin of {{ margin|abs|number(style) }}{{ t.in_unit }}, given {{ 'size.sought'|say }}"
        no: "show non-inferiority at a margin of {{ margin|abs|given|trim('%') }} percentage points"
that_is:
  t.margin: {yes: given, no: "that is,"}
sought:
  t.plans_means:
    yes: "{{ 'size.gap'|say }} of {{ mean_difference|number(style) }}{{ t.in_unit }}{{ 'size.in_outcome'|say|spaced }}"
    no: "{{ 'size.sought_of_risks'|say }}"
sought_of_risks:
  t.has_outcome:
    no: "{{ 'size.effect'|say }}"
    yes:
      t.phrase:
        yes: "{{ 'size.effect'|say }} for whether subjects {{ t.phrase }}"
        no: "{{ 'size.effect'|say }} for the outcome {{ t.event }}"
assumed:
  t.planned:
    case-control: "{{ 'size.what'|say }} in {{ exposed|percent(reference) }} of the cases against {{ reference|percent(exposed) }} of the controls"
    other: >-
      {{ 'size.what'|say }} of {{ exposed|percent(reference) }} among {{ 'size.exposed'|say }} against {{ reference|percent(exposed) }} among
      {{ 'size.reference'|say }}
test: "a {{ 'size.sides'|say }} test at the {{ 'size.tail'|say }} level"
achieved:
  is_sure: {yes: over 99.9%, no: "{{ result|estimate('%') }}"}
precision: >-
  {{ 'size.proportion'|say }} to within {{ half_width|given|trim('%') }} percentage
  {{ half_width|given|trim('%')|float|agree('point', 'points') }} either way, with {{ t.confidence }} confidence
proportion:
  t.has_outcome:
    yes: "the proportion {{ 'single.counted'|say(happened=t.phrase, event=t.event) }}, expected to be about {{ proportion|given }},"
    no: "a proportion of about {{ proportion|given }}"
study:
  t.has_exposure:
    yes: "The {{ t.study }} of {{ t.exposure }}"
    no: "The {{ t.study }}"
asked:
  survey:
    yes: Calculate the number of subjects to recruit.
    no: "Calculate the number of {{ 'size.one'|say }}s to recruit, not counting {{ 'size.reference'|say }}. Use {{ method.variant }}."
conclusion:
  kind:
    survey: "The study needs {{ 'size.subjects'|say }} to estimate {{ 'size.precision'|say }}."
    size: >-
      {{ 'size.study'|say }} needs {{ 'size.subjects'|say }}: {{ 'size.groups'|say }}. That gives {{ 'size.test'|say }} a power of {{ power|given }} to
      {{ 'size.aim'|say }}, {{ 'size.that_is'|say }} {{ 'size.assumed'|say }}.
    power: >-
      {{ 'size.study'|say }} has {{ 'size.subjects'|say }}: {{ 'size.groups'|say }}. That gives {{ 'size.test'|say }} a power of
      {{ 'size.achieved'|say }} to {{ 'size.aim'|say }}, {{ 'size.that_is'|say }} {{ 'size.assumed'|say }}.
recommendation:
  kind:
    survey: >-
      If the proportion is about {{ proportion|given }}, recruiting {{ 'size.subjects'|say }} will give a {{ t.confidence }} interval of
      ±{{ half_width|given }}.
    size: >-
      If the assumptions hold, recruiting {{ 'size.in_all'|say }} will give a power of {{ power|given }} to {{ 'size.aim'|say }}.
    power: >-
      If the assumptions hold, recruiting {{ 'size.subjects'|say }} will give a power of {{ 'size.achieved'|say }} to {{ 'size.aim'|say }}{{ 'size.shortfall'|say }}.
shortfall:
  is_low: {yes: ". That power is below the usual 80%", no: ""}
dropout: "{{ 'size.of_population'|say }} {{ 'size.of_dropout'|say }} {{ 'size.of_design'|say }}"
of_population:
  population: {yes: "That is for a population of {{ population|count }}.", no: ""}
of_design:
  cluster_size:
    yes: >-
      It allows for a design effect of {{ design_effect|number }}, from clusters of {{ cluster_size|number }} analysed subjects with an intraclass
      correlation of {{ icc|number }}. {{ 'size.of_clusters'|say }} {{ 'size.whole_clusters'|say if clusters }}
    no:
      is_simple: {yes: "", no: "It allows for a design effect of {{ design_effect|number }}."}
of_clusters:
  clusters:
    no: ""
    yes:
      ratio:
        yes: "That takes {{ clusters|first|count }} clusters in the first group and {{ clusters|last|count }} in the second."
        no: "That takes {{ clusters|first|count }} clusters."
whole_clusters: "With {{ recruits|count }} recruited in each, whole clusters come to {{ in_whole_clusters|count }} subjects."
few_clusters: "With only {{ size }} clusters in all, the formula overstates what the study can show. <advice>Add a few clusters.</advice>"
past_population: The size is more than the whole population, so this precision cannot be had with these assumptions.
of_dropout:
  dropout:
    yes: "This allows for a dropout of {{ dropout|given }}, which leaves about {{ remain|count }} for analysis."
    no: ""
outcome:
  kind:
    survey: "So the study needs {{ 'size.subjects'|say }}."
    size:
      ratio:
        yes: "So the study needs {{ 'size.groups'|say }}, or {{ total|count }} in all."
        no: "So the study needs {{ 'size.subjects'|say }}."
    power:
      t.margin:
        yes: "If the effect is as assumed, the chance that the study shows non-inferiority is {{ 'size.achieved'|say }}."
        no: "If the effect is as assumed, the chance that the study finds it statistically significant is {{ 'size.achieved'|say }}."
protocol:
  kind:
    survey: >-
      We will recruit {{ 'size.subjects'|say }}. By the normal approximation{{ ' for a simple random sample' if is_simple }} (Lwanga and Lemeshow 1991), that is enough to
      estimate {{ 'size.precision'|say }}.
    size: "{{ 'size.plan'|say }} By {{ method.variant }}, that gives a power of {{ power|given }} to {{ 'size.test'|say }}."
    power: "{{ 'size.plan'|say }} By {{ 'Blackwelder' if t.margin else 'Fleiss' }}'s formula, that gives a power of {{ 'size.achieved'|say }} to {{ 'size.test'|say }}."
plan: "We assume {{ 'size.in_short'|say }}. We will recruit {{ 'size.subjects'|say }}: {{ 'size.groups'|say }}."
in_short:
  t.margin:
    yes: "{{ 'size.assumed'|say }}, and aim to {{ 'size.aim'|say }}"
    no: "{{ 'size.assumed'|say }} ({{ 'size.sought'|say }})"
by: "{{ total|count }} by {{ method.variant }}"
spread: "Calculators differ because their formulas do: the total is {{ parts|listed }}."
limits:
  is_simple:
    yes: "{{ 'size.simple_limits'|say }}"
    no: "{{ 'size.limits_of_design'|say }}"
limits_of_design: >-
  The result is only as good as its assumptions, which must come from outside the study. The design effect is often the least certain of them, and
  clusters of unequal size raise it.
simple_limits:
  kind:
    survey: >-
      The size is only as good as the expected proportion; 50% needs the most subjects. It is for a simple random sample{{ '' if population else ' of a large population' }}.
      Sampling in clusters needs more.
    other: >-
      The result is only as good as its assumptions, which must come from outside the study. It is for a plain comparison of two independent groups.
      Matching, clusters, adjustment and interim looks all change it.
key_label:
  name: {power: Power, total: "{{ 'size.whole'|say }}", first: "{{ 'size.first'|say }}", second: "{{ 'size.second'|say }}"}
whole:
  t.planned: {paired: Pairs, other: Subjects}
key_value:
  name: {power: "{{ 'size.achieved'|say }}", total: "{{ total|count }}", first: "{{ first|count }}", second: "{{ second|count }}"}
key_detail:
  name:
    power: "with {{ 'size.groups'|say }}"
    total:
      kind:
        survey: "for ±{{ half_width|given }}"
        size:
          ratio:
            yes: "{{ 'size.groups'|say }}, for a power of {{ power|given }}"
            no: "for a power of {{ power|given }}"
        power: in all
    other: to recruit

# The figure and the tables.
formula: "{{ method.variant }}"
formulas: Why calculators differ. The bold row is the one used in this report.
axis:
  survey: {yes: Subjects, no: "{{ 'size.row_n'|say }}"}
side:
  survey: {yes: Half-width (percentage points), no: Power (%)}
mark:
  survey: {yes: "{{ size|count }}: ±{{ value }}", no: "{{ size|count }}: {{ value }}%"}
curve:
  survey:
    yes: "The precision at other sizes{{ 'size.allowing'|say }}."
    no: "The power, without a continuity correction, at other sizes{{ 'size.allowing'|say }}."
allowing:
  dropout: {yes: ", allowing for dropout", no: ""}
column:
  power: {yes: "{{ power|given }} power", no: "{{ size|count }} {{ 'size.first'|say|lower }}"}
answer: "{{ result|estimate(unit) }}"
others: "{{ 'size.found'|say }} under other assumptions. The bold row is the one assumed."
found:
  asks_power:
    yes: The power
    no:
      survey: {yes: The subjects needed, no: "The number of {{ 'size.one'|say }}s needed"}

why_sample_size.fleiss: It matches the usual chi-square test, with one variance if there is no effect and another if there is.
why_sample_size.fleiss_corrected: It suits a study that will use Yates' correction or Fisher's exact test.
why_sample_size.kelsey: It is the simpler formula of many textbooks and calculators.
why_sample_size.blackwelder: It is the usual formula for a test at a margin, with the variance of the risks that are assumed.
why_sample_size.precision: One group is compared with nothing, so its size follows from the precision that is wanted.
why_power: The size is given, so the formula for the size is solved for the power.
why_sample_size.t: It matches the t test, and allows for the SD being estimated from the data.
why_sample_size.z: It is the formula of most textbooks. It takes the SD as known, and so gives slightly too few.

# A plan for means.
row_mean_difference:
  t.planned: {paired: "Mean change{{ 'size.in_unit'|say }}", other: "Mean difference{{ 'size.in_unit'|say }}"}
row_sd:
  t.planned: {paired: "SD of the changes{{ 'size.in_unit'|say }}", other: "SD{{ 'size.in_unit'|say }}"}
in_unit:
  t.unit: {yes: ", {{ t.unit }}", no: ""}
gap:
  t.planned: {paired: a mean change, single-group: a departure from the stated mean, other: a mean difference}
in_outcome:
  t.has_outcome: {yes: "in {{ t.event }}", no: ""}
with_sd:
  t.planned:
    paired: "an SD of {{ sd|number(style) }}{{ t.in_unit }} for the changes"
    single-group: "an SD of {{ sd|number(style) }}{{ t.in_unit }}"
    other: "an SD of {{ sd|number(style) }}{{ t.in_unit }} in each group"
t_test:
  t.planned:
    paired: "a {{ 'size.sides'|say }} paired t test at the {{ 'size.tail'|say }} level"
    other: "a {{ 'size.sides'|say }} t test at the {{ 'size.tail'|say }} level"
reached:
  kind: {size: "{{ power|given }}", power: "{{ 'size.achieved'|say }}"}
has_or_needs:
  kind: {size: needs, power: has}
of_means: >-
  {{ 'size.study'|say }} {{ 'size.has_or_needs'|say }} {{ 'size.in_all'|say }}. With {{ 'size.with_sd'|say }}, that gives {{ 'size.t_test'|say }} a
  power of {{ 'size.reached'|say }} to {{ 'size.aim'|say }}.
means_protocol: >-
  We will recruit {{ 'size.in_all'|say }}. We assume {{ 'size.with_sd'|say }}. By {{ 'size.means_formula'|say }}, that gives {{ 'size.t_test'|say }} a
  power of {{ 'size.reached'|say }} to {{ 'size.aim'|say }}.
means_formula:
  kind: {size: "{{ method.variant }}", power: the non-central t distribution}
means_notation:
  ratio:
    yes: >-
      The {{ 'distance from the margin' if t.margin else 'difference to detect' }} is Δ, and σ is the SD in each group. The second group is <nobr><i>r</i> = {{ ratio|number }}</nobr> times the size of
      the first, and <i>n</i> counts {{ 'size.exposed'|say }}.
    no: "The difference to detect is Δ, σ is the SD, and <i>n</i> counts the {{ 'size.one'|say }}s."
means_curve: "The power at other sizes{{ 'size.allowing'|say }}."
means_limits:
  is_simple:
    yes: "{{ 'size.simple_means_limits'|say }}"
    no: "{{ 'size.limits_of_design'|say }}"
simple_means_limits: >-
  The result is only as good as its assumptions, and above all the SD, which must come from outside the study. It is for a plain t test of values
  that are roughly normal. Clusters, adjustment and interim looks all change it.
