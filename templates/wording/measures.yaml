# What each measure means here.
interval:
  result.has_interval:
    yes: "{{ t.confidence }} CI {{ result|limits(unit) }}"
    no: no interval
side:
  result.span:
    excludes: "The interval excludes {{ result.null }}, the value for {{ 'measures.no_difference'|say }}."
    includes: "The interval includes {{ result.null }}, the value for {{ 'measures.no_difference'|say }}."
    other: ""
no_difference:
  odds: {yes: equal odds, no: groups that do not differ}
risk_ratio:
  result.is_at_edge:
    yes: >-
      There were no events in {{ 'measures.eventless'|say }}, so the {{ method|name }} is {{ result|estimate }}
      ({{ result|interval }}). {{ 'measures.side'|say(odds=false) }}
    no: >-
      The {{ t.risk }} of {{ t.event }} in {{ t.exposed }} is {{ result|estimate }} times that in {{ t.reference }}
      ({{ result|interval }}). {{ 'measures.side'|say(odds=false) }}
eventless:
  result.is_above: {yes: "{{ t.reference }}", no: "{{ t.exposed }}"}
risk_difference:
  result.has_interval:
    yes: "{{ 'measures.absolute'|say }} {{ 'measures.gap'|say }}."
    no: "{{ 'measures.absolute'|say }}."
absolute:
  t.phrase:
    yes:
      result.direction:
        "0": "The proportion who {{ t.phrase }} was {{ 'conclusion.than'|say }}"
        other: "The proportion who {{ t.phrase }} was {{ result|gap }} percentage points {{ 'conclusion.than'|say }}"
    no:
      result.direction:
        "0": "The observed {{ t.risk }} of {{ t.event }} was {{ 'conclusion.than'|say }}"
        other: "The {{ t.risk }} of {{ t.event }} was {{ result|gap }} percentage points {{ 'conclusion.than'|say }}"
gap: "(difference {{ result|estimate('points') }} points, {{ result|interval('points') }})"
odds_ratio:
  result.is_at_edge:
    yes: >-
      A cell is empty, so the {{ method|name }} is {{ result|estimate }} ({{ result|interval }}).
      {{ 'measures.side'|say(odds=true) }} {{ 'measures.rare'|say if rare }}
    no: >-
      The odds of {{ t.event }} in {{ t.exposed }} are {{ result|estimate }} times those in {{ t.reference }}
      ({{ 'measures.qualified'|say }}). {{ 'measures.side'|say(odds=true) }} {{ 'measures.rare'|say if rare }}
qualified:
  method.is_qualified:
    yes: "{{ method|name }}; {{ result|interval }}"
    no: "{{ result|interval }}"
rare:
  t.by_outcome:
    yes: "As the outcome is stated to be rare, the odds ratio is close to the {{ t.design.frequency }} ratio."
    no: "As the outcome is rare, the odds ratio is close to the {{ t.design.frequency }} ratio."
nnt:
  result.size:
    infinite: >-
      The two groups had the same {{ t.risk }}, so the number needed to treat is infinite.
      {{ 'measures.nnt_either_way'|say if result.has_interval }}
    other: "{{ 'measures.nnt_found'|say }} Numbers needed to treat are rounded up here."
nnt_found:
  result.passes_infinity:
    yes: "{{ 'measures.nnt_for_every'|say }}. {{ 'measures.nnt_through_infinity'|say }}"
    no:
      result.has_interval:
        yes: "{{ 'measures.nnt_for_every'|say }} {{ 'measures.nnt_limits'|say }}"
        no: "{{ 'measures.nnt_for_every'|say }}."
nnt_for_every: >-
  {{ t.in_exposed|cap }}, there was one {{ 'measures.more'|say }} {{ 'measures.one_event'|say }} for every {{ whole.estimate }}
  treated than {{ t.in_reference }}{{ 'measures.nnt_kind'|say }}
more:
  more: {yes: more, no: fewer}
nnt_kind:
  unstated: {yes: "", no: ", a number needed to treat to {{ result.extras.kind }}"}
one_event: "subject {{ 'single.counted'|say(happened=t.phrase, event=t.event) }}"
nnt_limits: "({{ t.confidence }} CI {{ whole.lower|to(whole.upper) }})."
nnt_either_way: >-
  The {{ t.confidence }} interval allows as much as one event fewer for every {{ whole.lower }} treated, or one more for every
  {{ whole.opposite }}.
nnt_through_infinity:
  more:
    yes: >-
      The {{ t.confidence }} interval runs from one more for every {{ whole.lower }}, through no difference, to one fewer for every
      {{ whole.opposite }}.
    no: >-
      The {{ t.confidence }} interval runs from one fewer for every {{ whole.lower }}, through no difference, to one more for every
      {{ whole.opposite }}.
if_causal:
  t.design.randomised: {yes: On this estimate, no: If the association were causal and free of bias}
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
      {{ 'measures.if_typical'|say }}, the exposure would prevent {{ result|estimate('%') }} of the events that the population would
      otherwise have (the prevented fraction; {{ result|interval('%') }}).
    attributable: >-
      {{ 'measures.if_typical'|say }}, {{ result|estimate('%') }} of all events would be attributable to the exposure
      ({{ result|interval('%') }}).
if_typical:
  t.by_outcome:
    yes: "{{ 'measures.if_causal'|say }}, and {{ t.controls }} had the population's share of exposed people"
    no: "{{ 'measures.if_causal'|say }}, and the study had the population's share of exposed people"
cramers_v: >-
  Cramér's <i>V</i> is {{ result|estimate }}, on a scale from 0 for independence to 1 for a complete association.
gamma: >-
  Gamma, a rank correlation, was {{ result|estimate }} ({{ result|interval }}); it runs from −1 to 1, and {{ 'measures.gamma_sign'|say }}.
gamma_sign:
  result.is_below:
    yes: "a negative value means a shift away from “{{ top }}” {{ 'measures.gamma_side'|say }}"
    no: "a positive value means a shift towards “{{ top }}” {{ 'measures.gamma_side'|say }}"
gamma_side:
  along: {both: "as {{ t.exposure }} nears “{{ high }}”", other: "in {{ t.exposed }}"}
axis:
  "null": {yes: Ratio (log scale), no: Difference (percentage points)}
named_axis: "{{ method|name|cap }} ({{ 'measures.scale'|say }})"
quantity_axis: "{{ quantity|cap }} ({{ 'measures.scale'|say }})"
scale:
  "null":
    yes: log scale
    no:
      t.outcome_is:
        number:
          t.unit: {yes: "{{ t.unit }}", no: "in the outcome's unit"}
        other: percentage points
forest_measures:
  t.paired:
    yes: "{{ t.first }} against {{ t.second }}."
    no: "Estimates for {{ t.exposed }} against {{ t.reference }}."
plain:
  points:
    yes: "{{ value|points }} points"
    no: "{{ value|number('ratio') }}"
forest: "{{ caption }} {{ 'measures.forest_lines'|say }} {{ 'measures.forest_arrows'|say }} {{ 'measures.forest_cut'|say }}"
forest_continued: "The rows of Figure {{ first }}, continued on the same axis."
forest_lines:
  dashed:
    yes: "Lines are {{ t.confidence }} confidence intervals, and the dashed line at {{ null }} marks no difference."
    no: "Lines are {{ t.confidence }} confidence intervals."
forest_arrows:
  arrows: {yes: An arrow means that the interval runs on to 0 or ∞., no: ""}
forest_cut:
  left_out: {yes: "{{ left_out|count }} more rows are not drawn.", no: ""}
forest_description: "Forest plot. {{ rows }}."
contrasts: "Each level of {{ t.exposure }} against {{ t.reference }}."
requested: >-
  {{ 'labels.measure'|say }}{{ ' (' ~ method.variant ~ ')' if method.variant }}, for each level
  against {{ t.reference }}{{ ', not adjusted for ' ~ t.third if crude }}.
contrasts_note: "{{ methods|titles ~ '.' if methods }} The intervals are not adjusted for multiple comparisons."
each_contrast_note:
  method.is_simultaneous:
    yes: "{{ 'means.simultaneous'|say }}"
    no: "{{ 'headings.method'|say }}. The intervals are not adjusted for multiple comparisons."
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
