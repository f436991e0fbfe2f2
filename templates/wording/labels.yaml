# Short labels: of columns, key figures and lines in the terminal.
subtitle: "{{ designs|listed|cap }}"
table: "<b>Table {{ number }}.</b> {{ caption }}"
figure: "<b>Figure {{ number }}.</b> {{ caption }}"
place: "{{ kind|cap }} {{ number }}"
place_in_words: "the paper's {{ kind }} “{{ name }}”"
own_continued: Continued.
continued: "{{ caption }} Continued."
colophon: "Made with studyreport {{ version }}. Input hash (SHA-256): {{ digest }}."
index: All reports
total: Total
strong: "<b>{{ text }}</b>"
size: "{{ t.design.unit|cap }}"
shape:
  t.extent:
    strata: "in {{ t.parts|count }} strata"
    studies: "in {{ t.parts|count }} studies"
    groups: "in {{ t.rows }} groups"
    one: in one group
    twice: with two values each
    both: with both variables
    levels: "in {{ t.columns }} levels"
    table: "in a {{ t.rows }}×{{ t.columns }} table"
partly_pooled: "in the {{ pooled|count }} of {{ t.parts|count }} studies that {{ pooled|agree('is', 'are') }} pooled"
cautions:
  several: {yes: Cautions, no: Caution}
design: Design
reference: Reference
event: Event
risk: risk
withheld: Withheld
usual_intervals: the usual intervals
unused: Not used
role: Role
role_test: Test
role_measure: Main measure
role_further: Also
role_crude: Crude
role_contrasts: Contrasts
role_requested: On request
method: Method
why: Why
test: Test
statistic: Statistic
p: <i>p</i>
p_value: <i>p</i>-value
one_sided: one-sided
differs: What sets it apart
marks_fisher_tables: In <i>p</i>
marks_holm: Test
not_estimable: not estimable
test_name: "{{ 'headings.method'|say }}{{ 'labels.simulated'|say }}{{ 'labels.sided'|say }}"
simulated:
  test.is_simulated: {yes: ", simulated", no: ""}
sided:
  test.is_one_sided: {yes: ", one-sided", no: ""}
measure:
  method.estimand.id:
    rate_difference: "{{ method|name|cap }}, per {{ t.one_time }}"
    other:
      method.is_in_points:
        yes: "{{ method|name(result)|cap }} (percentage points)"
        no:
          method.is_rate:
            yes: "{{ method|name(result)|cap }} {{ t.per|say }}"
            no: "{{ method|name(result)|cap }}{{ 'labels.for_each'|say|spaced }}"
for_each:
  method.scale: {other: "", ratio: &each "{{ 'per_unit.for_each'|say }}", difference: *each}
contrast_heading: "{{ method|name|cap }} <nobr>({{ t.confidence }} CI)</nobr>"
measure_heading: "{{ method|name|cap }}{{ 'labels.points'|say }} ({{ t.confidence }} CI)"
points:
  method.is_in_points: {yes: ", points", no: ""}
estimate_heading:
  unit:
    points: "Estimate, points ({{ t.confidence }} CI)"
    other: "Estimate ({{ t.confidence }} CI)"
limits:
  result.passes_infinity:
    yes: "{{ result|limits }}, and from there to {{ result.extras.opposite_lower|like(result) }} the other way"
    no: "{{ result|limits(unit) }}"
estimate:
  result.has_interval:
    yes: "{{ result|estimate(unit) }} ({{ 'labels.limits'|say }})"
    no:
      result.reason:
        yes: "{{ result|estimate(unit) }} (no limits)"
        no: "{{ result|estimate(unit) }}"
interval:
  result.has_interval:
    yes: "{{ t.confidence }} CI {{ 'labels.limits'|say }}"
    no:
      result.reason: {yes: no interval, no: on a scale from 0 to 1}
headline:
  leads:
    measure: "{{ 'labels.measure'|say }} {{ 'labels.overview_estimate'|say }}"
    span: "{{ 'labels.span_title'|say }}: {{ span|say }}"
    figure: "{{ figure.label|say }}: {{ figure.value|say }} ({{ figure.detail|say }})"
    check: The strata differ
    test: "{{ 'headings.method'|say(method=tested) }}"
    other:
      t.design.unit: {yes: Nothing can be tested, no: A given distribution}
versus: "for {{ compared|listed }} vs {{ reference }}"
span_groups:
  are_alike: {yes: "", no: "for {{ labels|listed }}"}
span:
  are_alike:
    yes: "all {{ 'labels.span_end'|say(end=ends|last) }}"
    no: "{{ 'labels.span_end'|say(end=ends|first) }} and {{ 'labels.span_end'|say(end=ends|last) }}"
span_end:
  method:
    yes: "{{ end|estimate(method.unit) }}"
    no: "{{ end|percent }}"
span_name:
  method:
    yes:
      method.adjusted:
        yes: "Adjusted {{ method|quantity }}{{ 'labels.points'|say }}"
        no: "{{ method|quantity|cap }}{{ 'labels.points'|say }}"
    no: "{{ t.risk|cap }}"
span_detail:
  method:
    yes: "lowest and highest against {{ t.reference }}"
    no: lowest and highest of the groups
span_title: "{{ 'labels.span_name'|say }}, {{ 'labels.span_detail'|say }}"
before_p:
  is_apart:
    yes: "; by {{ tested|name }},"
    no: ","
by_stratum: "for {{ group }} against {{ t.reference }}, the {{ quantity }} {{ estimates|say }}"
one_line: "{{ estimate }}{{ 'labels.line_p'|say }}{{ 'labels.line_gloss'|say }}{{ 'labels.line_cautions'|say }}"
line_p:
  p:
    no: ""
    yes:
      one_sided:
        yes: "{{ between }}one-sided {{ p|p_value }}"
        no: "{{ between }}{{ p|p_value }}"
line_gloss:
  gloss: {yes: "; {{ gloss|say }}", no: ""}
line_cautions:
  cautions: {yes: "; {{ cautions }} {{ cautions|agree('caution', 'cautions') }}", no: ""}
count: Count
observed: Observed
expected: Expected
observed_share: "Observed share ({{ t.confidence }} CI)"
expected_share: Expected share
selected: Selected
all_strata: All strata
pooled: Pooled
crude: Crude
quantity_heading:
  method.variant:
    yes: "{{ method|quantity|cap }}{{ 'labels.points'|say }} ({{ t.confidence }} CI)"
    no: "{{ method|quantity|cap }}{{ 'labels.points'|say }}"
tie_to_exposure: Tie to the exposure
tie_to_outcome: Tie to the outcome
share_of:
  t.by_outcome:
    yes: "Share of “{{ level }}” controls"
    no: "Share of “{{ level }}”"
outcome_in:
  t.by_outcome:
    yes: "Share of “{{ level }}” cases"
    no: "{{ t.risk|cap }} in “{{ level }}”"
overview_table: Table
overview_size: <i>n</i>
overview_measure: Measure
overview_value: Estimate
overview_estimate:
  result.size:
    missing: not estimable
    other:
      result.has_interval:
        yes: "{{ result|estimate(unit) }} ({{ 'labels.interval'|say }})"
        no: "{{ result|estimate(unit) }}"
differs_by_stratum: Differs between the strata
agreement_p: Agreement <i>p</i>
records: Records
flow_step: Step
flow_read: Read
flow_filtered: "Filtered out; kept where {{ conditions|joined('; ') }}"
flow_missing: "Missing “{{ name }}”"
flow_excluded: Left out for any missing value
flow_unmatched: Left out for an incomplete pair or set
flow_analysed: Analysed
attack_exposure: Exposure
attack_exposed:
  t.by_outcome: {yes: Cases, no: Exposed}
attack_unexposed:
  t.by_outcome: {yes: Controls, no: Not exposed}
attack_count:
  t.by_outcome: {yes: Exposed, no: Events}
attack_rate:
  t.by_outcome:
    yes: Share
    no:
      observed: {yes: Attack rate, no: "{{ t.risk|cap }}"}
of: "{{ part|count }}/{{ whole|count }}"
result: Result
set_cases: Cases exposed
set_controls: Controls exposed
sets: Sets
result_name:
  choice.role:
    crude: "{{ 'headings.method'|say(method=choice.method) }} (crude)"
    other:
      harms:
        yes: "{{ 'headings.method'|say(method=choice.method) }}, for one more to be harmed"
        no: "{{ 'headings.method'|say(method=choice.method) }}{{ 'labels.per_time'|say }}"
per_time:
  choice.method.estimand.id: {rate_difference: ", per {{ t.one_time }}", other: ""}
attack_missing: Missing
crude_total: a crude total
events: Events
time: "{{ unit|cap }}"
rate: "Rate per {{ base|count }}"
marks_expected: Accept
marks_log_rank: Accept
marks_expected_fit: Accept
adjusted: Adjusted
role_subgroups: Subgroups
role_groups: Each group
