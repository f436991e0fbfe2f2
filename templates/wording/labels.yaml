# Short labels: of columns, key figures and lines in the terminal.
subtitle: "{{ designs|listed|cap }}"
table: "<b>Table {{ number }}.</b> {{ caption }}"
figure: "<b>Figure {{ number }}.</b> {{ caption }}"
continued: "{{ caption }} Continued."
colophon: "Made with studyreport {{ version }}. Input hash (SHA-256): {{ digest }}."
total: Total
strong: "<b>{{ text }}</b>"
size: "{{ table.design.unit|cap }}"
shape: >-
  {% if table.strata %}in {{ table.strata|length|count }} {{ 'studies' if table.layout == 'meta' else 'strata' }}
  {% elif table.times %}in {{ table.shape[0] }} groups{% elif table.shape[0] == 1 %}in {{ table.shape[1] }} levels
  {% else %}in a {{ table.shape[0] }}×{{ table.shape[1] }} table{% endif %}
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
differs: What sets it apart
marks_fisher_tables: In <i>p</i>
marks_holm: Test
not_estimable: not estimable
test_name: >-
  {{ 'headings.method'|say(method=method) }}{{ ', simulated' if test.distribution == 'simulated' }}{{
  ', one-sided' if test.alternative != 'two-sided' }}
measure: >-
  {{ method|name|replace('attributable', result.extras.get('kind', 'attributable'))|cap }}{{
  ', per ' ~ t.one_time if method.family == 'rate_difference' else ', percentage points' if method.family.endswith('difference') }}
measure_heading: "{{ method|name|cap }}{{ ', points' if unit == 'points' }} ({{ t.confidence }} CI)"
estimate_heading: "Estimate{{ ', points' if unit is defined and unit == 'points' }} ({{ t.confidence }} CI)"
limits: >-
  {% if 'opposite_lower' in result.extras %}{{ result|limits }}, and from there to
  {{ result.extras.opposite_lower|number(result.style) }} the other way{% else %}{{ result|limits(unit) }}{% endif %}
estimate: >-
  {{ result|estimate(unit) }}{% if result.has_interval %}
  ({{ 'labels.limits'|say(result=result, unit=unit) }}){% elif result.reason %} (no limits){% endif %}
interval: >-
  {% if result.has_interval %}{{ t.confidence }} CI {{ 'labels.limits'|say(result=result, unit=unit) }}
  {% elif result.reason %}no interval{% else %}on a scale from 0 to 1{% endif %}
headline: >-
  {% if result %}{{ 'labels.measure'|say(method=method, result=result) }}
  {{ 'labels.overview_estimate'|say(result=result, unit=unit) }}
  {% elif tested and tested.kind == 'check' %}The strata differ
  {% elif tested %}{{ 'headings.method'|say(method=tested) }}
  {% else %}{{ 'Nothing can be tested' if table.design.unit else 'A given distribution' }}{% endif %}
one_line: >-
  {{ estimate }}{% if p %}, {{ p|p }}{% endif %}{% if cautions %}; {{ cautions }} caution{{ 's' if cautions > 1 }}{% endif %}
count: Count
observed: Observed
expected: Expected
observed_share: "Observed share ({{ t.confidence }} CI)"
expected_share: Expected share
selected: Selected
all_strata: All strata
pooled: Pooled
crude: Crude
quantity_heading: >-
  {{ method.quantity_in(t.design)|cap }}{{ ', points' if unit == 'points' }}{{ ' (' ~ t.confidence ~ ' CI)' if method.variant }}
tie_to_exposure: Tie to the exposure
tie_to_outcome: Tie to the outcome
share_of: "Share of {{ level }}{{ ' controls' if t.by_outcome }}"
outcome_in: "{{ 'Share of ' ~ level ~ ' cases' if t.by_outcome else t.risk|cap ~ ' in ' ~ level }}"
overview_table: Table
overview_size: <i>n</i>
overview_measure: Measure
overview_value: Estimate
overview_estimate: >-
  {% if result.estimate is none %}not estimable{% else %}{{ result|estimate(unit) }}{% if result.has_interval %}
  ({{ 'labels.interval'|say(result=result, unit=unit) }}){% endif %}{% endif %}
differs_by_stratum: Differs between the strata
agreement_p: Agreement <i>p</i>
records: Records
flow_step: Step
flow_read: Read
flow_filtered: "Filtered out; kept where {{ conditions|join('; ') }}"
flow_missing: "Missing {{ name }}"
flow_excluded: Left out for any missing value
flow_unmatched: Left out for an incomplete pair or set
flow_analysed: Analysed
attack_exposure: Exposure
attack_exposed: "{{ 'Cases' if t.by_outcome else 'Exposed' }}"
attack_unexposed: "{{ 'Controls' if t.by_outcome else 'Not exposed' }}"
attack_count: "{{ 'Exposed' if t.by_outcome else 'Events' }}"
attack_rate: "{{ 'Share' if t.by_outcome else 'Attack rate' if t.design.id == 'cohort' else t.risk|cap }}"
of: "{{ part|count }}/{{ whole|count }}"
result: Result
set_cases: Cases exposed
set_controls: Controls exposed
sets: Sets
result_name: "{{ 'headings.method'|say(method=choice.method) }}{{ ' (crude)' if choice.role == 'crude' }}"
attack_missing: Missing
crude_total: a crude total
events: Events
time: "{{ unit|cap }}"
rate: "Rate per {{ base|count }}"
