# What each measure means here.
interval: >-
  {% if result.has_interval %}{{ t.confidence }} CI {{ result|limits(unit or '') }}{% else %}no interval{% endif %}
side: >-
  {% if result.has_interval %}The interval {{ 'excludes' if result.excludes_null else 'includes' }} {{ result.null }},
  the value for {{ 'equal odds' if odds else 'groups that do not differ' }}.{% endif %}
risk_ratio: >-
  {% if result.estimate in (0, infinity) %}There were no events in {{ t.reference if result.estimate else t.exposed }}, so
  the {{ method|name }} is {{ result|estimate }}
  {% else %}The {{ t.risk }} of {{ t.event }} in {{ t.exposed }} is {{ result|estimate }} times that in {{ t.reference }}{% endif %}
  ({{ 'measures.interval'|say(result=result, unit='') }}). {{ 'measures.side'|say(result=result, odds=false) }}
risk_difference: >-
  The {{ t.risk }} of {{ t.event }} in {{ t.exposed }} is
  {% if result.direction %}{{ result|estimate('points')|replace('−', '', 1) if result.direction < 0 else result|estimate('points') }}
  percentage points {{ 'higher' if result.direction > 0 else 'lower' }} than{% else %}the same as{% endif %} in
  {{ t.reference }}{% if result.has_interval %}
  ({{ t.confidence }} CI for the difference, {{ result|limits('points') }} points){% endif %}.
odds_ratio: >-
  {% if result.estimate in (0, infinity) %}A cell is empty, so the {{ method|name }} is {{ result|estimate }}
  ({% else %}The odds of {{ t.event }} in {{ t.exposed }} are {{ result|estimate }} times those in {{ t.reference }}
  ({{ method|name ~ '; ' if method.name != 'odds ratio' }}{% endif %}{{ 'measures.interval'|say(result=result, unit='') }}).
  {{ 'measures.side'|say(result=result, odds=true) }}
  {% if rare %}{{ 'measures.rare'|say }}{% endif %}
rare: >-
  As the outcome is {{ 'stated to be ' if t.by_outcome }}rare, the odds ratio is close to the {{ t.design.frequency }} ratio.
nnt: >-
  {% set more = (result.extras.kind == 'benefit') == (favourable == true) %}
  {% if result.estimate == infinity %}The two groups had the same {{ t.risk }}, so the number needed to treat is infinite.
  {% if result.has_interval %}The {{ t.confidence }} interval allows one event fewer for every
  {{ result.lower|number(result.style) }} or more people treated, or one event more for every
  {{ result.extras.opposite_lower|number(result.style) }} or more.{% endif %}
  {% else %}For every {% if result.estimate == 1 %}person{% else %}{{ result|estimate }} people{% endif %} assigned to {{ t.exposed }} rather than {{ t.reference }}, the estimate is
  one event {{ 'more' if more else 'fewer' }}. This is a number needed to treat to
  {{ result.extras.kind }}{{ ', if the event is unwanted' if favourable is none }}{% if 'opposite_lower' in result.extras %}.
  Its {{ t.confidence }} interval runs from {{ result.lower|number(result.style) }} to {{ result.extras.kind }}, through ∞
  (no difference), to {{ result.extras.opposite_lower|number(result.style) }} to
  {{ 'harm' if result.extras.kind == 'benefit' else 'benefit' }}, so either remains possible.
  {% else %} ({{ 'measures.interval'|say(result=result, unit='') }}).{% endif %}{% endif %}
if_causal: "{{ 'On this estimate' if t.design.randomised else 'If the association were causal and free of bias' }}"
attributable_fraction.exposed: >-
  {{ 'measures.if_causal'|say }},
  {% if result.extras.kind == 'prevented' %}being in {{ t.exposed }} would prevent {{ result|estimate('%') }} of the events
  that its members would otherwise have (the prevented fraction;
  {% else %}{{ result|estimate('%') }} of the events in {{ t.exposed }} would be attributable to being in it ({% endif %}{{
  'measures.interval'|say(result=result, unit='%') }}).
attributable_fraction.population: >-
  {{ 'measures.if_causal'|say }}, and {{ t.controls if t.by_outcome else 'the study' }} had the population's share of
  exposed people, {% if result.extras.kind == 'prevented' %}the exposure would prevent {{ result|estimate('%') }} of the
  events that the population would otherwise have (the prevented fraction;
  {% else %}{{ result|estimate('%') }} of all events would be attributable to the exposure ({% endif %}{{
  'measures.interval'|say(result=result, unit='%') }}).
cramers_v: >-
  Cramér's <i>V</i> is {{ result|estimate }}, on a scale from 0 for independence to 1 for a complete association. It has
  no direction.
axis: "{{ 'Ratio (log scale)' if null == 1 else 'Difference (percentage points)' }}"
named_axis: "{{ method|name|cap }} ({{ 'log scale' if null == 1 else 'percentage points' }})"
quantity_axis: "{{ quantity|cap }} ({{ 'log scale' if null == 1 else 'percentage points' }})"
forest_measures: >-
  {% if t.design.id == 'paired' %}{{ t.first }} against {{ t.second }}.{% else %}{{ t.exposed|cap }} against {{ t.reference }}.{% endif %}
plain: "{{ (100 * value)|number('percent') if points else value|number('ratio') }}{{ ' points' if points }}"
forest: >-
  {{ caption }} Lines are {{ t.confidence }} confidence intervals{% if null is not none %}, and the dashed line at
  {{ null }} marks no difference{% endif %}.
  {% if arrows %}An arrow means that the interval runs on to 0 or ∞.{% endif %}
  {% if left_out %}{{ left_out|count }} more rows are not drawn.{% endif %}
forest_description: "Forest plot. {{ rows }}."
contrasts: "Each level of {{ t.exposure }} against {{ t.reference }}."
requested: >-
  {{ 'labels.measure'|say(method=method, result=result) }}{{ ' (' ~ method.variant ~ ')' if method.variant }}, for each level
  against {{ t.reference }}{{ ', not adjusted for ' ~ t.third if crude }}.
contrasts_note: >-
  {% for method in methods %}{{ 'headings.method'|say(method=method) }}{{ '.' if loop.last else ';' }} {% endfor %}
  The intervals are not adjusted for multiple comparisons.
no_contrasts: >-
  No group can be compared with {{ t.reference }}, because each such pair lacks subjects or has only one outcome.
first_contrast_only: The first comparison is worked in full. The others follow the same steps.
other_intervals: The usual intervals for the main measure.
e_value: >-
  The E-value is {{ result|estimate }}: to explain the estimate away, an unmeasured confounder would need to be tied to both the
  exposure and the outcome by a ratio of at least that much.
  {% if result.extras.limit == 1 %}The interval already includes 1.
  {% elif result.extras.limit is not none %}A ratio of {{ result.extras.limit|number('ratio') }} would bring the interval to 1.{% endif %}
