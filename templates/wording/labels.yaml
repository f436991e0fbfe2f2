# Short labels: of columns, key figures and lines in the terminal.
subtitle: "{{ designs|listed|cap }}"
table: "<b>Table {{ number }}.</b> {{ caption }}"
figure: "<b>Figure {{ number }}.</b> {{ caption }}"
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
    levels: "in {{ t.columns }} levels"
    table: "in a {{ t.rows }}×{{ t.columns }} table"
partly_pooled: "{{ 'labels.shape'|say }}, of which {{ pooled|count }} {{ pooled|agree('is', 'are') }} pooled"
cautions: "{{ 'Cautions' if several else 'Caution' }}"
design: Design
reference: Reference
event: Event
risk: risk
withheld: Withheld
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
test_name: "{{ 'headings.method'|say }}{{ ', simulated' if test.is_simulated }}{{ ', one-sided' if test.is_one_sided }}"
measure:
  method.estimand.id:
    rate_difference: "{{ method|name|cap }}, per {{ t.one_time }}"
    other: "{{ method|name(result)|cap }}{{ ' (percentage points)' if method.is_in_points }}{{ ' ' ~ t.per|say if method.is_rate }}"
measure_heading: "{{ method|name|cap }}{{ ', points' if method.is_in_points }} ({{ t.confidence }} CI)"
estimate_heading:
  unit:
    points: "Estimate, points ({{ t.confidence }} CI)"
    other: "Estimate ({{ t.confidence }} CI)"
limits:
  result.passes_infinity:
    yes: "{{ result|limits }}, and from there to {{ result.extras.opposite_lower|number(result.style) }} the other way"
    no: "{{ result|limits(unit) }}"
estimate:
  result.has_interval:
    yes: "{{ result|estimate(unit) }} ({{ 'labels.limits'|say }})"
    no: "{{ result|estimate(unit) }}{{ ' (no limits)' if result.reason }}"
interval:
  result.has_interval:
    yes: "{{ t.confidence }} CI {{ 'labels.limits'|say }}"
    no: "{{ 'no interval' if result.reason else 'on a scale from 0 to 1' }}"
headline:
  leads:
    measure: "{{ 'labels.measure'|say }} {{ 'labels.overview_estimate'|say }}"
    span: "{{ 'labels.span_title'|say }}: {{ span|say }}"
    figure: "{{ figure.label|say }}: {{ figure.value|say }} ({{ figure.detail|say }})"
    check: The strata differ
    test: "{{ 'headings.method'|say(method=tested) }}"
    other: "{{ 'Nothing can be tested' if t.design.unit else 'A given distribution' }}"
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
    yes: "{{ 'Adjusted ' ~ method|quantity if method.adjusted else method|quantity|cap }}{{ ', points' if method.is_in_points }}"
    no: "{{ t.risk|cap }}"
span_detail: "lowest and highest {{ 'against ' ~ t.reference if method else 'of the groups' }}"
span_title: "{{ 'labels.span_name'|say }}, {{ 'labels.span_detail'|say }}"
before_p: "{{ '; by ' ~ tested|name ~ ',' if is_apart else ',' }}"
by_stratum: "for {{ group }} against {{ t.reference }}, the {{ quantity }} {{ estimates|say }}"
one_line: "{{ estimate }}{{ between ~ ('one-sided ' if one_sided else '') ~ p|p if p }}{{ '; ' ~ gloss|say if gloss }}{{ '; ' ~ cautions ~ cautions|agree(' caution', ' cautions') if cautions }}"
count: Count
observed: Observed
expected: Expected
observed_share: "Observed share ({{ t.confidence }} CI)"
expected_share: Expected share
selected: Selected
all_strata: All strata
pooled: Pooled
crude: Crude
quantity_heading: "{{ method|quantity|cap }}{{ ', points' if method.is_in_points }}{{ ' (' ~ t.confidence ~ ' CI)' if method.variant }}"
tie_to_exposure: Tie to the exposure
tie_to_outcome: Tie to the outcome
share_of: "Share of {{ level }}{{ ' controls' if t.by_outcome }}"
outcome_in: "{{ 'Share of ' ~ level ~ ' cases' if t.by_outcome else t.risk|cap ~ ' in ' ~ level }}"
overview_table: Table
overview_size: <i>n</i>
overview_measure: Measure
overview_value: Estimate
overview_estimate:
  result.size:
    missing: not estimable
    other: "{{ result|estimate(unit) }}{{ ' (' ~ 'labels.interval'|say ~ ')' if result.has_interval }}"
differs_by_stratum: Differs between the strata
agreement_p: Agreement <i>p</i>
records: Records
flow_step: Step
flow_read: Read
flow_filtered: "Filtered out; kept where {{ conditions|joined('; ') }}"
flow_missing: "Missing {{ name }}"
flow_excluded: Left out for any missing value
flow_unmatched: Left out for an incomplete pair or set
flow_analysed: Analysed
attack_exposure: Exposure
attack_exposed: "{{ 'Cases' if t.by_outcome else 'Exposed' }}"
attack_unexposed: "{{ 'Controls' if t.by_outcome else 'Not exposed' }}"
attack_count: "{{ 'Exposed' if t.by_outcome else 'Events' }}"
attack_rate: "{{ 'Share' if t.by_outcome else 'Attack rate' if observed else t.risk|cap }}"
of: "{{ part|count }}/{{ whole|count }}"
result: Result
set_cases: Cases exposed
set_controls: Controls exposed
sets: Sets
result_name:
  choice.role:
    crude: "{{ 'headings.method'|say(method=choice.method) }} (crude)"
    other: "{{ 'headings.method'|say(method=choice.method) }}{{ ', for one more to be harmed' if harms }}{{ 'labels.per_time'|say }}"
per_time:
  choice.method.estimand.id: {rate_difference: ", per {{ t.one_time }}", other: ""}
attack_missing: Missing
crude_total: a crude total
events: Events
time: "{{ unit|cap }}"
rate: "Rate per {{ base|count }}"
marks_expected: Accept
marks_expected_fit: Accept
adjusted: Adjusted
role_subgroups: Subgroups
role_groups: Each group
