# Events in person-time.
design: >-
  Subjects were followed for different lengths of time, so each group's events are set against its person-time: the sum of
  its members' time at risk. That gives a rate, not a risk.
comparison: >-
  Here the comparison is of <b>{{ 'rates.compared'|say }}</b> with <b>{{ t.reference }}</b>, the reference, and
  the event counted is <b>{{ t.event }}</b>.
compared:
  many: {yes: each other group, no: "{{ t.exposed }}"}
of:
  t.phrase:
    yes: "the rate at which subjects {{ t.phrase }}"
    no: "the rate of the outcome {{ t.event }}"
per: "per {{ amount }}"
caption:
  t.parts:
    yes: "Events and person-time by {{ t.third }} and {{ t.exposure }}."
    no: "Events and person-time by {{ t.exposure }}."
cut: "The first {{ shown|count }} of {{ strata|count }} are shown; every calculation uses them all."
heading:
  crude: {yes: Crude rates, no: Rates}
axis: "Rate {{ per|say }}"
figure: "{{ 'rates.of'|say|cap }} in each group."
notation: >-
  The exposed have <nobr><i>a</i> = {{ k.a.value }}</nobr> events in the time
  <nobr><math>T_1</math> = {{ k.t1.value|number(k.t1.style) }}</nobr>, and the reference group has
  <nobr><i>c</i> = {{ k.c.value }}</nobr> in <nobr><math>T_0</math> = {{ k.t0.value|number(k.t0.style) }}</nobr>. In all there are
  <nobr><i>m</i> = {{ k.m.value }}</nobr> in <nobr><i>T</i> = {{ k.t.value|number(k.t.style) }}</nobr>.
parts:
  stratified:
    yes: "The comparison of {{ t.exposed }} with {{ t.reference }}, within each stratum."
    no: "Each level against {{ t.reference }}. The intervals are not adjusted for multiple comparisons."
first_part: "The row for “{{ label }}” is worked in full."
no_events: There were no events, so the rates cannot be compared.
difference:
  result.direction:
    "0": "The observed rate is the same in {{ t.exposed }} as in {{ t.reference }} {{ 'rates.gap'|say }}."
    other: "The rate is {{ 'conclusion.than'|say }} by {{ scaled.estimate|abs|number('slip') }} {{ per|say }} {{ 'rates.gap'|say }}."
gap: "(difference {{ scaled.estimate|number('slip') }}, {{ 'rates.interval'|say }})"
interval: "{{ t.confidence }} CI {{ scaled.lower|number('slip')|to(scaled.upper|number('slip')) }}"
contrast: "{{ scaled.estimate|number('slip') }} ({{ 'rates.interval'|say }}) in {{ group }}"
contrasts: "Against {{ t.reference }}, the rate difference {{ t.per|say }} {{ estimates|say }}."
answer: >-
  {{ 'rates.of'|say|cap }} was {{ 'conclusion.between'|say(result=estimate) }} (rate difference {{ scaled.estimate|number('slip') }}
  {{ t.per|say }}, {{ 'rates.interval'|say }}){{ 'conclusion.strength'|say }}.
limits:
  stratified:
    yes: It takes events as independent, and each group's rate as steady over the time followed within a stratum.
    no: It takes events as independent, and each group's rate as steady over the time followed.
null_hypothesis:
  many:
    yes: "<b><math>H_0</math>:</b> {{ 'rates.of'|say|cap }} is the same in every group{{ 'rates.within'|say }} (<nobr><math>λ_i = λ</math></nobr>)."
    no: >-
      <b><math>H_0</math>:</b> {{ 'rates.of'|say|cap }} is the same in {{ t.exposed }} and {{ t.reference }}{{ 'rates.within'|say }}
      (<nobr><math>λ_1 = λ_0</math></nobr>).
within:
  within: {yes: ", within each stratum", no: ""}
alternative_hypothesis:
  many:
    yes: "<b><math>H_1</math>:</b> It differs between some of them."
    no: "<b><math>H_1</math>:</b> {{ 'tests.differs'|say }} (<nobr><math>λ_1 {{ alternative|sign }} λ_0</math></nobr>)."
expected: "The smallest expected number of events in a group is {{ smallest|number('expected') }}"
conditions: >-
  <b>Conditions.</b> Events must be independent of one another; the table cannot show whether that is so.
  {{ 'rates.expected'|say }}, {{ 'rates.suffices'|say }}.
suffices:
  exact:
    yes: but an exact test needs no minimum
    no:
      enough:
        yes: which is enough for a large-sample test
        no: which is too small for a large-sample test
paper: Rates were given with exact Poisson limits.
why_rate_score: >-
  It compares each group's events with its share of the time{{ 'rates.within'|say }}. {{ 'rates.expected'|say }}, {{ 'rates.strain'|say }}.
strain:
  enough:
    yes: which is enough for the chi-square approximation
    no: which strains the chi-square approximation
why_rate_trend: The levels are ordered, so a steady rise or fall in the rate is tested as well.
why_rate_exact: "{{ 'rates.expected'|say }}, too small for the chi-square approximation."
why_ratio: "The data give a rate in each group, so the two can be compared as a ratio. {{ 'rates.why_interval'|say }}"
why_interval:
  exact:
    yes: Events are few, so the interval is exact.
    no: There are enough events for the log interval.
why_difference: It gives the same comparison in absolute terms.
why_rates: Exact limits hold however few the events are.
why_pooled: "It averages the strata's rate ratios, and so adjusts for {{ t.third }}."
why_for_comparison: "It adjusts for a {{ t.role }}, so it is given for comparison only."
why_crude: It ignores the strata, and shows what adjustment changes.
why_homogeneity: One pooled ratio is a fair summary only if the strata agree.
why_change: It shows how much the strata matter. A change of over 10% is taken as material.
