# The conclusion, which also opens the report.
risks: >-
  The {{ t.risk }} of {{ t.event }} was {{ first|percent(second) }} in {{ t.exposed }} and {{ second|percent(first) }} in
  {{ t.reference }}
risk_ratio:
  result.size:
    infinite: "{{ 'conclusion.risks'|say }}: the {{ method|name }} has no finite estimate ({{ result|interval }})."
    zero: &named "{{ 'conclusion.risks'|say }}: a {{ method|name }} of {{ result|estimate }} ({{ result|interval }})."
    one: *named
    other: "{{ 'conclusion.risks'|say }}: {{ result|estimate }} times as high ({{ result|interval }})."
risk_difference: >-
  {{ 'conclusion.risks'|say }}: a difference of {{ result|estimate('points') }} percentage
  points ({{ result|interval('points') }}).
odds_ratio:
  result.size:
    missing: "{{ 'conclusion.shares'|say }} {{ result.reason|say }}"
    other: >-
      {{ 'conclusion.shares'|say }} {{ 'conclusion.odds'|say }}
      {{ 'measures.rare'|say if rare }}
shares:
  t.by_outcome:
    yes: "{{ t.exposed|cap }} made up {{ first|percent(second) }} of {{ t.cases }} and {{ second|percent(first) }} of {{ t.controls }}."
    no: "{{ 'conclusion.risks'|say }}."
odds:
  result.is_at_edge:
    yes: >-
      The odds of {{ t.event }} were {{ 'higher' if result.is_above else 'lower' }} in {{ t.exposed }} than in {{ t.reference }}; with an
      empty cell, the odds ratio is estimated as {{ result|estimate }} ({{ result|interval }}).
    no: >-
      The odds of {{ t.event }} were {{ result|estimate }} times as high in {{ t.exposed }} as in {{ t.reference }}
      ({{ method|name ~ '; ' if method.is_qualified }}{{ result|interval }}).
range:
  alike:
    yes: "The {{ t.risk }} of {{ t.event }} was {{ lowest.value|percent }} in every group."
    no: >-
      The {{ t.risk }} of {{ t.event }} ranged from {{ lowest.value|percent(highest.value) }} in {{ lowest.group }} to
      {{ highest.value|percent(lowest.value) }} in {{ highest.group }}.
contrast: >-
  {{ result|estimate(result.unit) }}{{ ' percentage points' if result.unit }} ({{ result|interval(result.unit) }}) in {{ group }}
contrasts: "Against {{ t.reference }}, the {{ name }}{{ ' for ' ~ t.event if t.by_outcome }} {{ estimates|say }}."
estimates:
  ranges:
    yes: "ranged from {{ parts|joined(' to ') }}"
    no: "was {{ parts|listed }}"
pattern: >-
  Cramér's <i>V</i> between {{ t.exposure }} and {{ t.outcome }} was {{ result|estimate }}, on a scale from 0 to 1.
  {{ 'conclusion.departure'|say if rejects }}
departure: >-
  The largest departure from independence was in {{ group }}, where {{ count|count }} had “{{ level }}” against
  {{ expected|number('expected') }} expected.
evidence: >-
  {{ method|bare_name if test.is_exact else test|statistic }}, {{ 'simulated ' if test.is_simulated }}{{
  'one-sided ' if test.is_one_sided }}{{ test.p|p }}
claim: >-
  {{ 'the odds are' if t.by_outcome else 'the ' ~ t.risk ~ ' is' }} {{ 'tests.way'|say(alternative=test.alternative) }}
  {{ 'under ' ~ t.first if t.paired else 'in ' ~ t.exposed }}
significant:
  test.is_one_sided:
    no: >-
      The {{ 'adjusted ' if adjusted }}{{ 'difference' if difference else 'association' }} is statistically significant at the
      {{ t.level }} level ({{ 'conclusion.evidence'|say }}).
    yes: >-
      There is statistically significant evidence, at the {{ t.level }} level, that {{ 'conclusion.claim'|say }}
      ({{ 'conclusion.evidence'|say }}).
not_significant: >-
  There is not enough evidence
  {{ 'that ' ~ 'conclusion.claim'|say if test.is_one_sided else 'of a difference' if difference else 'of an association' }}
  {{ 'after adjustment,' if adjusted }} at the {{ t.level }} level
  ({{ 'conclusion.evidence'|say }}){{ 'conclusion.allowed'|say }}.
allowed:
  result.span:
    excludes: ""
    includes: >-
      ; the interval still allows {{ 'a difference' if result.unit else 'a ratio' }} anywhere from
      {{ result|limits(result.unit) }}{{ ' points' if result.unit }}
    other: "; that does not show that there is none"
trend:
  rejects:
    no: >-
      There is not enough evidence of {{ 'conclusion.slope'|say(alternative=test.alternative) }} trend over the ordered levels
      ({{ 'conclusion.evidence'|say(method=none) }}).
    yes:
      along:
        both: >-
          There is a significant trend: from “{{ low }}” to “{{ high }}”, {{ t.outcome }} tends to move towards “{{ towards }}”
          ({{ 'conclusion.evidence'|say(method=none) }}).
        outcome: >-
          There is a significant trend: compared with {{ t.reference }}, {{ t.outcome }} in {{ t.exposed }} lies more towards
          “{{ towards }}” ({{ 'conclusion.evidence'|say(method=none) }}).
        exposure: >-
          There is a significant trend:
          {{ 'the odds of ' ~ t.event ~ ' tend' if t.by_outcome else 'tests.trending'|say ~ ' tends' }} to
          {{ 'rise' if rises else 'fall' }} from “{{ low }}” to “{{ high }}” ({{ 'conclusion.evidence'|say(method=none) }}).
slope:
  alternative: {two-sided: a linear, greater: a rising, less: a falling}
cause:
  t.design.randomised:
    no: "This is an observational study, so {{ 'the association alone does not' if rejects else 'an association alone would not' }} show cause."
    yes: "{{ 'Because the groups were assigned at random, this is evidence that the assignment caused the difference.' if rejects }}"
no_variation: With nothing to compare, no test or measure of association is possible.
limits_cohort: >-
  The analysis allows for chance only. It does not adjust for other differences between the groups, or for loss to
  follow-up.
limits_trial: >-
  The analysis allows for chance only. It assumes that the assignment was truly random and that the outcome was recorded
  alike, and completely, in every group.
limits_case-control: >-
  The analysis allows for chance only. It does not adjust for other differences between cases and controls, or for bias in
  how they were chosen or how their exposure was recalled.
limits_cross-sectional: >-
  The analysis allows for chance only. It does not adjust for other differences between the groups, and it cannot tell
  which variable came first.
limits_matched-case-control: >-
  The analysis allows for chance and for the variables that the pairs were matched on. It does not adjust for other
  differences between cases and controls, or for bias in how their exposure was recalled.
limits_paired: >-
  The analysis allows for chance and for whatever is constant within a pair. It does not adjust for anything else that
  differed between the two records.
limits_one-way: The analysis allows for chance only, and assumes that the expected proportions were fixed before the data were seen.
e_value: "Its E-value is {{ result|estimate }}{{ ' (' ~ result.extras.limit|number('ratio') ~ ' for the nearer limit)' if result.extras.limit }}."
