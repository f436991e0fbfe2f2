# The conclusion, which also opens the report.
risks: "{{ risks|say }}"
groups: "{{ risks|say }}."
risk_ratio:
  result.size:
    infinite: "{{ 'conclusion.risks'|say }}: the {{ method|name }} has no finite estimate ({{ result|interval }})."
    other:
      result.is_above:
        yes:
          t.form:
            noun: "{{ 'conclusion.risks'|say }}: {{ result|estimate }} times as high ({{ result|interval }})."
            other: &named "{{ 'conclusion.risks'|say }}: a {{ method|name }} of {{ result|estimate }} ({{ result|interval }})."
        no: *named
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
made_up:
  side:
    "0": "{{ share|percent }} of {{ t.cases }}"
    "1": "{{ share|percent }} of {{ t.controls }}"
    level: "{{ share|percent }} of {{ group }}"
sampled: "{{ group|cap }} made up {{ parts|listed }}."
odds:
  result.is_at_edge:
    yes: >-
      The odds of {{ t.event }} were {{ 'higher' if result.is_above else 'lower' }} in {{ t.exposed }} than in {{ t.reference }}; with an
      empty cell, the odds ratio is estimated as {{ result|estimate }} ({{ result|interval }}).
    no: "{{ 'conclusion.odds_were'|say|cap }} ({{ method|name ~ '; ' if method.is_qualified }}{{ result|interval }})."
odds_were:
  result.is_above:
    yes: "the odds of {{ t.event }} were {{ result|estimate }} times as high in {{ t.exposed }} as in {{ t.reference }}"
    no: "the odds ratio of {{ t.event }}, for {{ t.exposed }} against {{ t.reference }}, was {{ result|estimate }}"
bound: >-
  The {{ t.risk }} of {{ t.event }} was {{ '100%' if everyone else '0%' }} both in {{ t.exposed }} ({{ first|count }} {{ first|agree('subject', 'subjects') }}) and in
  {{ t.reference }} ({{ second|count }}). So there is no ratio and no test, but the data do bound the difference between the groups: it is 0
  ({{ result|interval('points') }} percentage points).
contrast: >-
  {{ result|estimate(result.unit) }}{{ ' percentage points' if result.unit }} ({{ result|interval(result.unit) }}) in {{ group }}
contrasts: "Against {{ t.reference }}, the {{ name }}{{ ' for ' ~ t.event if t.by_outcome }} {{ estimates|say }}."
contrasts_at_odds:
  rejects:
    yes: Each of these intervals includes {{ null }}, although the test is significant; the test uses all the levels together.
    no:
      against:
        yes: "An interval excludes {{ null }} although the test is not significant: {{ 'notes.disagreement'|say(why='against') }}"
        no: >-
          An interval may exclude {{ null }}, as here, although the test is not significant: the intervals are two-sided, and are not adjusted
          for their number.
estimates:
  ranges:
    yes: "ranged from {{ parts|joined(' to ') }}"
    no: "was {{ parts|listed }}"
evidence: >-
  {{ method|bare_name if test.is_exact else test|statistic }}, {{ 'simulated ' if test.is_simulated }}{{
  'one-sided ' if test.is_one_sided }}{{ test.p|p }}
claim: >-
  {{ 'the odds are' if t.by_outcome else 'the ' ~ t.risk ~ ' is' }} {{ 'tests.way'|say(alternative=test.alternative) }}
  {{ t.at_first ~ ' than ' ~ t.at_second if t.paired else 'in ' ~ t.exposed }}
significant:
  test.is_one_sided:
    no: >-
      The {{ 'adjusted ' if adjusted else 'overall ' if t.several_groups }}{{ 'difference' if difference else 'association' }} is statistically significant at the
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
      {{ result|limit_pair(result.unit)|joined(' to ') }}{{ ' points' if result.unit }}
    other: "; that does not show that there is none"
trend:
  rejects:
    no: "There is not enough evidence {{ 'conclusion.slope'|say }} ({{ 'conclusion.evidence'|say(method=none) }})."
    yes: >-
      There is a significant trend{{ ' within the strata' if adjusted }}: {{ 'conclusion.way'|say }}{{ 'conclusion.unevenly'|say }}
      ({{ 'conclusion.evidence'|say(method=none) }}).
way:
  along:
    both: "from “{{ low }}” to “{{ high }}”, {{ t.outcome }} tends towards “{{ towards }}”"
    outcome: "compared with {{ t.reference }}, {{ t.outcome }} in {{ t.exposed }} tends towards “{{ towards }}”"
    exposure: >-
      {{ 'conclusion.moving'|say }} {{ 'conclusion.moves'|say }} across the levels of {{ t.exposure }}, from “{{ low }}” to “{{ high }}”
moving:
  t.by_outcome:
    yes: "the odds of {{ t.event }}"
    no:
      adjusted:
        yes: &named_risk "the {{ t.risk }} of {{ t.event }}"
        no:
          t.form: {level: *named_risk, other: "the {{ t.risk }}"}
moves:
  shape:
    ragged: "tended to {{ 'rise' if rises else 'fall' }}"
    other: "{{ 'rose' if rises else 'fell' }}"
unevenly:
  shape: {uneven: ", though not evenly", other: ""}
slope:
  test.is_one_sided:
    no: "of a linear trend across the levels of {{ 'conclusion.scale'|say }}"
    yes:
      along:
        exposure: "of a trend in which {{ 'conclusion.moving'|say }} would {{ 'rise' if seeks_rise else 'fall' }} from “{{ low }}” to “{{ high }}”"
        both: "of a trend in {{ t.outcome }} towards “{{ sought }}”, from “{{ low }}” to “{{ high }}”"
        outcome: "of a trend in {{ t.outcome }} towards “{{ sought }}” in {{ t.exposed }}"
scale:
  along: {outcome: "{{ t.outcome }}", other: "{{ t.exposure }}"}
bent: >-
  The figures do not move in one direction across the levels of {{ 'conclusion.scale'|say }}{{
  ' (departure from a straight line: ' ~ departure|statistic ~ ', ' ~ departure.p|p ~ ')' if departure }}, so the test of a linear trend
  ({{ 'conclusion.evidence'|say(method=none) }}) does not describe them.
overall:
  rejects:
    yes: >-
      {{ 'The test that ignores the order of the levels agrees' if agrees else
      'Ignoring the order of the levels, the association is statistically significant at the ' ~ t.level ~ ' level' }}
      ({{ 'conclusion.evidence'|say }}).
    no: >-
      The test that ignores the order of the levels is not significant{{ ' either' if agrees else '; it has less power against a trend' }}
      ({{ 'conclusion.evidence'|say }}).
cause:
  t.design.randomised:
    no: "This is an observational study, so {{ 'the association alone does not' if rejects else 'an association alone would not' }} show cause."
    yes: "{{ 'Because the groups were assigned at random, this is evidence that the assignment caused the difference.' if rejects }}"
no_variation: With nothing to compare, no test or measure of association is possible.
limits_cohort: >-
  The analysis allows for chance only. It does not adjust for other differences between the groups, or for loss to
  follow-up.
limits_trial: >-
  The analysis allows for chance {{ 'and for ' ~ t.third if t.adjusts else 'only' }}. It assumes that the assignment was truly random and that the outcome was recorded
  alike, and completely, in every group.
limits_case-control: >-
  The analysis allows for chance only. It does not adjust for other differences between cases and controls, or for bias in
  how they were chosen or how their exposure was recalled.
limits_cross-sectional: >-
  The analysis allows for chance only. It does not adjust for other differences between the groups, and it cannot tell
  which variable came first.
limits_matched-case-control: >-
  The analysis allows for chance and for the variables that cases and controls were matched on. It does not adjust for other
  differences between cases and controls, or for bias in how their exposure was recalled.
limits_paired: >-
  The analysis allows for chance and for whatever is constant within a pair. It does not adjust for anything else that
  differed between the two records.
limits_one-way: The analysis allows for chance only, and assumes that the expected proportions were fixed before the data were seen.
limits_single-group: >-
  The interval allows for chance only. It holds for a wider population only if the subjects were a random sample of it, independent of one another.
share: "{{ share }} ({{ part|count }} of {{ whole|count }}) {{ 'of' if of else 'in' }} {{ group }}"
percentages:
  level:
    yes: "{{ 'conclusion.level_was'|say }}"
    no:
      t.form:
        noun: "The {{ t.risk }} of {{ t.event }} {{ 'ranged from ' ~ within|joined(' to ') if ranges else 'was ' ~ within|listed }}"
        answer: "The answer to “{{ t.name }}” was yes for {{ 'conclusion.among'|say }}"
        phrase: "In all, {{ 'conclusion.among'|say }} {{ t.phrase }}"
        level: "{{ 'conclusion.level_was'|say(level=t.label) }}"
level_was: "{{ t.outcome|cap }} {{ t.was }} “{{ level }}” for {{ 'conclusion.among'|say }}"
among: "{{ 'between ' if ranges }}{{ among|listed }}"
in_summary: <b>Beside the main result.</b>
as_said:
  code:
    subgroups_differ: The strata differ. That is a subgroup finding, which needs confirming.
    effect_modification:
      slight:
        yes: The strata differ, though only slightly.
        no: "The {{ quantity }} differs between the strata, so no one {{ quantity }} describes them all."
    strata_differ: The strata differ, but comparisons within them are open to bias.
    confounding: The crude estimate is confounded.
    simpson_reversal: The crude comparison points the other way from the strata's.
    selection_bias: The selection has changed the association.
    test_interval_disagree:
      why:
        against: The data point the opposite way to the one-sided hypothesis.
        other: The test and an interval fall on different sides, so the evidence is not clear-cut.
    narrow_interval: The random-effects limits are too narrow to rest on.
    other: Read the qualification in the text above.
