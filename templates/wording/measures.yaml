# What each measure means here.
interval: "{{ t.confidence ~ ' CI ' ~ result|limits(unit) if result.has_interval else 'no interval' }}"
side:
  result.span:
    excludes: "The interval excludes {{ result.null }}, the value for {{ 'equal odds' if odds else 'groups that do not differ' }}."
    includes: "The interval includes {{ result.null }}, the value for {{ 'equal odds' if odds else 'groups that do not differ' }}."
    other: ""
risk_ratio:
  result.is_at_edge:
    yes: >-
      There were no events in {{ t.reference if result.is_above else t.exposed }}, so the {{ method|name }} is {{ result|estimate }}
      ({{ result|interval }}). {{ 'measures.side'|say(odds=false) }}
    no: >-
      The {{ t.risk }} of {{ t.event }} in {{ t.exposed }} is {{ result|estimate }} times that in {{ t.reference }}
      ({{ result|interval }}). {{ 'measures.side'|say(odds=false) }}
risk_difference:
  result.direction:
    yes: >-
      The {{ t.risk }} of {{ t.event }} is {{ result|gap }} percentage points {{ 'higher' if result.is_above else 'lower' }} in
      {{ t.exposed }} than in {{ t.reference }}{{ ' ' ~ 'measures.gap'|say if result.has_interval }}.
    no: >-
      The observed {{ t.risk }} of {{ t.event }} is the same in {{ t.exposed }} as in
      {{ t.reference }}{{ ' ' ~ 'measures.gap'|say if result.has_interval }}.
gap: "(difference {{ result|estimate('points') }} points, {{ result|interval('points') }})"
odds_ratio:
  result.is_at_edge:
    yes: >-
      A cell is empty, so the {{ method|name }} is {{ result|estimate }} ({{ result|interval }}).
      {{ 'measures.side'|say(odds=true) }} {{ 'measures.rare'|say if rare }}
    no: >-
      The odds of {{ t.event }} in {{ t.exposed }} are {{ result|estimate }} times those in {{ t.reference }}
      ({{ method|name ~ '; ' if method.is_qualified }}{{ result|interval }}).
      {{ 'measures.side'|say(odds=true) }} {{ 'measures.rare'|say if rare }}
rare: >-
  As the outcome is {{ 'stated to be ' if t.by_outcome }}rare, the odds ratio is close to the {{ t.design.frequency }} ratio.
nnt:
  result.size:
    infinite: >-
      The two groups had the same {{ t.risk }}, so the number needed to treat is infinite.
      {{ 'measures.nnt_either_way'|say if result.has_interval }}
    other: >-
      Against {{ t.reference }}, there was one {{ 'more' if more else 'fewer' }} {{ 'measures.one_event'|say }} for every
      {{ whole.estimate }} treated in {{ t.exposed }}{{ '' if unstated else ', a number needed to treat to ' ~ result.extras.kind }}{{
      '. ' ~ 'measures.nnt_through_infinity'|say if result.passes_infinity else ' ' ~ 'measures.nnt_limits'|say if result.has_interval else '.' }}
      Numbers needed to treat are rounded up here.
one_event: "subject with the outcome {{ t.event }}"
nnt_limits: "({{ t.confidence }} CI {{ whole.lower|to(whole.upper) }})."
nnt_either_way: >-
  The {{ t.confidence }} interval allows as much as one event fewer for every {{ whole.lower }} treated, or one more for every
  {{ whole.opposite }}.
nnt_through_infinity: >-
  The {{ t.confidence }} interval runs from one {{ 'more' if more else 'fewer' }} for every {{ whole.lower }}, through no difference, to one
  {{ 'fewer' if more else 'more' }} for every {{ whole.opposite }}.
if_causal: "{{ 'On this estimate' if t.design.randomised else 'If the association were causal and free of bias' }}"
attributable_fraction.exposed:
  result.extras.kind:
    prevented: >-
      {{ 'measures.if_causal'|say }}, the exposure would prevent {{ result|estimate('%') }} of the events that {{ t.exposed }} would
      otherwise have (the prevented fraction; {{ result|interval('%') }}).
    attributable: >-
      {{ 'measures.if_causal'|say }}, {{ result|estimate('%') }} of the events in {{ t.exposed }} would be attributable to the exposure
      ({{ result|interval('%') }}).
attributable_fraction.population:
  result.extras.kind:
    prevented: >-
      {{ 'measures.if_causal'|say }}, and {{ t.controls if t.by_outcome else 'the study' }} had the population's share of exposed people,
      the exposure would prevent {{ result|estimate('%') }} of the events that the population would otherwise have (the prevented
      fraction; {{ result|interval('%') }}).
    attributable: >-
      {{ 'measures.if_causal'|say }}, and {{ t.controls if t.by_outcome else 'the study' }} had the population's share of exposed people,
      {{ result|estimate('%') }} of all events would be attributable to the exposure ({{ result|interval('%') }}).
cramers_v: >-
  Cramér's <i>V</i> is {{ result|estimate }}, on a scale from 0 for independence to 1 for a complete association.
gamma: >-
  Gamma, a rank correlation, was {{ result|estimate }} ({{ result|interval }}); it runs from −1 to 1, and {{ 'measures.gamma_sign'|say }}.
gamma_sign: >-
  a {{ 'negative' if result.is_below else 'positive' }} value means a shift {{ 'away from' if result.is_below else 'towards' }} “{{ top }}”
  {{ 'measures.gamma_side'|say }}
gamma_side:
  along: {both: "as {{ t.exposure }} nears “{{ high }}”", other: "in {{ t.exposed }}"}
axis: "{{ 'Ratio (log scale)' if null else 'Difference (percentage points)' }}"
named_axis: "{{ method|name|cap }} ({{ 'log scale' if null else 'percentage points' }})"
quantity_axis: "{{ quantity|cap }} ({{ 'log scale' if null else 'percentage points' }})"
forest_measures: "{{ t.first if t.paired else t.exposed|cap }} against {{ t.second if t.paired else t.reference }}."
plain: "{{ value|points ~ ' points' if points else value|number('ratio') }}"
forest: >-
  {{ caption }} Lines are {{ t.confidence }} confidence intervals{{ ', and the dashed line at ' ~ null ~ ' marks no difference' if dashed }}.
  {{ 'An arrow means that the interval runs on to 0 or ∞.' if arrows }} {{ left_out|count ~ ' more rows are not drawn.' if left_out }}
forest_description: "Forest plot. {{ rows }}."
contrasts: "Each level of {{ t.exposure }} against {{ t.reference }}."
requested: >-
  {{ 'labels.measure'|say }}{{ ' (' ~ method.variant ~ ')' if method.variant }}, for each level
  against {{ t.reference }}{{ ', not adjusted for ' ~ t.third if crude }}.
contrasts_note: "{{ methods|titles ~ '.' if methods }} The intervals are not adjusted for multiple comparisons."
no_contrasts: >-
  No group can be compared with {{ t.reference }}, because each such pair lacks subjects or has only one outcome.
first_contrast_only: The first comparison is worked in full. The others follow the same steps.
other_intervals: "The usual intervals for the {{ quantity }}."
e_value: >-
  The E-value is {{ result|estimate }}: to explain the estimate away, an unmeasured confounder would need to be tied to both the
  exposure and the outcome by a ratio of at least that much. {{ 'measures.e_value_limit'|say(limit=result.extras.limit) }}
e_value_limit:
  span:
    includes: The interval already includes 1.
    excludes: "A ratio of {{ limit|number('ratio') }} would bring the interval to 1."
    other: ""
