# The conclusion, which also opens the report.
risks: "{{ risks|say }}"
groups: "{{ risks|say }}."
topic: "The outcome {{ t.outcome }} was compared by {{ t.exposure }}."
counts:
  risks:
    yes: "{{ 'conclusion.groups'|say }}"
    no: ""
risk_ratio: &ratio
  result.size:
    missing: "{{ 'conclusion.counts'|say }} {{ result.reason|say }}"
    infinite: >-
      {{ 'conclusion.counts'|say }} {{ 'conclusion.frequency'|say }}; the {{ method|name }} has no finite estimate ({{ result|interval }}).
    other: >-
      {{ 'conclusion.counts'|say }} {{ 'conclusion.frequency'|say }}: {{ method|name|a }} of {{ result|estimate }} ({{ result|interval }}).
rate_ratio: *ratio
hazard_ratio:
  result.size:
    missing: "{{ 'conclusion.counts'|say }} {{ result.reason|say }}"
    other: "{{ 'conclusion.counts'|say }} The {{ t.risk }} was {{ 'conclusion.own_way'|say }}: {{ 'conclusion.own_size'|say }}."
mean_difference: "{{ 'conclusion.counts'|say }} The mean was {{ 'conclusion.own_way'|say }}: {{ 'conclusion.own_size'|say }}."
median_difference:
  result.direction:
    "0": "{{ 'conclusion.counts'|say }} In the middle, the values were the same: {{ 'conclusion.own_size'|say }}."
    other: "{{ 'conclusion.counts'|say }} The values tended to be {{ 'conclusion.own_way'|say }}: {{ 'conclusion.own_size'|say }}."
own_size: "{{ method|name|a }} of {{ result|estimate }} ({{ result|interval }})"
own_way:
  result.direction:
    "1": "higher {{ 'conclusion.own_place'|say }}"
    "-1": "lower {{ 'conclusion.own_place'|say }}"
    "0": the same in both
own_place:
  t.paired: {yes: "{{ t.at_first }}", no: "{{ t.in_exposed }}"}
further_trend:
  rejects:
    yes: >-
      There is a significant trend: the {{ t.risk }} {{ 'conclusion.tended'|say }} from “{{ low }}” to “{{ high }}”
      ({{ 'conclusion.evidence'|say(method=none) }}).
    no: "There is not enough evidence of a linear trend from “{{ low }}” to “{{ high }}” ({{ 'conclusion.evidence'|say(method=none) }})."
tended:
  rises: {yes: tended to rise, no: tended to fall}
risk_difference: >-
  {{ 'conclusion.counts'|say }} {{ 'conclusion.frequency'|say }}: a difference of {{ result|estimate('points') }} percentage
  points ({{ result|interval('points') }}).
frequency:
  result.direction:
    "1": "{{ 'conclusion.it'|say }} was more frequent {{ t.in_exposed }}"
    "-1": "{{ 'conclusion.it'|say }} was less frequent {{ t.in_exposed }}"
    "0": "{{ 'conclusion.it'|say }} was as frequent in one group as in the other"
it:
  t.phrase:
    yes: The outcome
    no:
      t.design.frequency: {rate: The outcome, other: It}
odds_ratio:
  result.size:
    missing: "{{ 'conclusion.counts'|say }} {{ result.reason|say }}"
    other: "{{ 'conclusion.counts'|say }} {{ 'conclusion.odds'|say }} {{ 'measures.rare'|say if rare }}"
odds:
  result.is_at_edge:
    yes: >-
      {{ 'conclusion.odds_way'|say|cap }}; with an empty cell, the odds ratio is estimated as {{ result|estimate }} ({{ result|interval }}).
    no: "{{ 'conclusion.odds_were'|say|cap }} ({{ result|interval }})."
odds_were: "{{ 'conclusion.odds_way'|say }}: {{ method|name|a }} of {{ result|estimate }}"
odds_way: "the odds of the outcome were {{ 'conclusion.than'|say }}"
than:
  result.direction:
    "1": "higher {{ 'conclusion.sides'|say(than='than') }}"
    "-1": "lower {{ 'conclusion.sides'|say(than='than') }}"
    "0": "the same {{ 'conclusion.sides'|say(than='as') }}"
sides:
  t.paired:
    yes: "{{ t.at_first }} {{ than }} {{ t.at_second }}"
    no: "in {{ t.exposed }} {{ than }} in {{ t.reference }}"
compared:
  opens:
    no: ""
    yes:
      t.groups_are_phrased:
        yes: ""
        no: "{{ who }} were compared by {{ t.exposure }}."
share: "{{ part|count }} of {{ whole|count }} ({{ value|percent(*rivals) }}) {{ where }}"
percentages:
  happened:
    yes: "{{ 'conclusion.compared'|say(who='Subjects') }} {{ 'conclusion.happened'|say(**head) }}"
    no:
      ranges:
        yes: "{{ 'conclusion.compared'|say(who='Subjects') }} The frequency of the outcome {{ event }} ranged from {{ within|joined(' to ') }}"
        no: "{{ 'conclusion.subject'|say }} in {{ within|listed }}"
subject:
  opens:
    no: &occurred "The outcome {{ event }} occurred"
    yes:
      t.groups_are_phrased:
        yes: *occurred
        no: "The outcome {{ event }} was compared by {{ t.exposure }}. It occurred"
happened:
  ranges:
    yes: "The share who {{ happened }} ranged from {{ within|joined(' to ') }}"
    no: "{{ where|cap }}, {{ part|count }} of {{ whole|count }} ({{ value|percent(*rivals) }}) {{ happened }}{{ 'conclusion.against'|say }}"
against:
  others:
    yes: ", against {{ others|listed }}"
    no: ""
exposed: >-
  {{ 'conclusion.compared'|say(who='Cases and controls') }} Among the cases, who {{ 'conclusion.had'|say }}, {{ group }} made up
  {{ a|count }} of {{ cases|count }} ({{ first|percent(second) }}), against {{ b|count }} of {{ controls|count }} ({{ second|percent(first) }})
  among the controls
had:
  happened:
    yes: "{{ happened }}"
    no: "had the outcome {{ event }}"
made_up: "{{ part|count }} of {{ whole|count }} ({{ share|percent }}) in {{ group }}"
sampled: >-
  Subjects were sampled by {{ t.outcome }} and compared by {{ t.exposure }}. The share belonging to {{ group }} was {{ parts|listed }}
rate: "{{ value|number('slip') }} {{ where }} ({{ events|count }} in {{ time|time }} {{ t.time_units }})"
rates:
  ranges:
    yes: "{{ 'conclusion.compared'|say(who='Rates') }} {{ 'conclusion.rate_of'|say }}, {{ t.per|say }}, ranged from {{ rates|joined(' to ') }}"
    no: "{{ 'conclusion.compared'|say(who='Rates') }} {{ 'conclusion.rate_of'|say }}, {{ t.per|say }}, was {{ rates|listed }}"
rate_of:
  happened:
    yes: "The rate at which subjects {{ happened }}"
    no: "The rate of the outcome {{ event }}"
bound: >-
  {{ 'conclusion.groups'|say }} So there is no ratio and no test, but the data do bound the difference between the groups: it is 0
  ({{ result|interval('points') }} percentage points).
contrast:
  result.unit:
    points: "{{ result|estimate('points') }} percentage points ({{ result|interval('points') }}) in {{ group }}"
    other: "{{ result|estimate }} ({{ result|interval }}) in {{ group }}"
contrasts: "Against {{ t.reference }}, the {{ name }} {{ estimates|say }}."
contrasts_at_odds:
  rejects:
    yes: Each of these intervals includes {{ null }}, although the test is significant; the test uses all the levels together.
    no:
      against:
        yes: "An interval excludes {{ null }} although the test is not significant: {{ 'notes.disagreement'|say(why='against') }}"
        no:
          simultaneous:
            yes: An interval excludes {{ null }} although the test is not significant; the two come from different methods.
            no: >-
              An interval may exclude {{ null }}, as here, although the test is not significant: the intervals are two-sided, and are not adjusted
              for their number.
estimates:
  ranges:
    yes: "ranged from {{ parts|joined(' to ') }}"
    no: "was {{ parts|listed }}"
evidence:
  test.is_exact:
    yes: "{{ method|bare_name }}, {{ 'conclusion.p'|say }}"
    no: "{{ test|statistic }}, {{ 'conclusion.p'|say }}"
claim:
  t.by_outcome:
    yes: "the odds are {{ 'conclusion.claimed_side'|say(alternative=test.alternative) }}"
    no: "{{ 'conclusion.claimed'|say }} {{ 'conclusion.claimed_side'|say(alternative=test.alternative) }}"
claimed:
  t.outcome_is:
    number:
      method.is_of_ranks: {yes: the values tend to be, no: the mean is}
    other: "the {{ t.risk }} is"
claimed_side:
  t.paired:
    yes: "{{ 'tests.way'|say }} {{ t.at_first }} than {{ t.at_second }}"
    no:
      t.is_per_unit:
        yes: "{{ 'tests.way'|say }} at higher values of {{ t.exposure }}"
        no: "{{ 'tests.way'|say }} in {{ t.exposed }}"
significant:
  test.is_one_sided:
    no: >-
      The {{ 'conclusion.extent'|say }} {{ 'conclusion.tested'|say }} is statistically significant at the {{ t.level }} level
      ({{ 'conclusion.evidence'|say }}).
    yes: >-
      There is statistically significant evidence, at the {{ t.level }} level, that {{ 'conclusion.claim'|say }}
      ({{ 'conclusion.evidence'|say }}).
extent:
  adjusted:
    yes: adjusted
    no:
      t.several_groups: {yes: overall, no: ""}
tested:
  difference: {yes: difference, no: association}
not_significant: >-
  There is not enough evidence {{ 'conclusion.unshown'|say }} {{ 'conclusion.after_adjustment'|say }} at the {{ t.level }} level
  ({{ 'conclusion.evidence'|say }}){{ 'conclusion.allowed'|say }}.
unshown:
  test.is_one_sided:
    yes: "that {{ 'conclusion.claim'|say }}"
    no: "of {{ 'conclusion.tested'|say|a }}"
after_adjustment:
  adjusted: {yes: "after adjustment,", no: ""}
allowed:
  result.span:
    excludes: ""
    includes:
      result.unit:
        points: "; the interval still allows a difference anywhere from {{ result|limit_pair('points')|joined(' to ') }} points"
        other:
          t.outcome_is:
            number: "; the interval still allows {{ lead|quantity|a }} anywhere from {{ result|limit_pair|joined(' to ') }}{{ t.in_unit }}"
            other: "; the interval still allows a ratio anywhere from {{ result|limit_pair|joined(' to ') }}"
    other: "; that does not show that there is none"
trend:
  rejects:
    no: "There is not enough evidence {{ 'conclusion.slope'|say }} ({{ 'conclusion.evidence'|say(method=none) }})."
    yes: >-
      There is {{ 'conclusion.a_trend'|say }}: {{ 'conclusion.way'|say }}{{ 'conclusion.unevenly'|say }}
      ({{ 'conclusion.evidence'|say(method=none) }}).
a_trend:
  adjusted: {yes: a significant trend within the strata, no: a significant trend}
way:
  along:
    both: "from “{{ low }}” to “{{ high }}”, {{ t.outcome }} tends towards “{{ towards }}”"
    outcome: "compared with {{ t.reference }}, {{ t.outcome }} in {{ t.exposed }} tends towards “{{ towards }}”"
    exposure: "{{ 'conclusion.moving'|say }} {{ 'conclusion.moves'|say }} {{ 'conclusion.across'|say }}"
across:
  t.groups_are_phrased:
    yes: "across the groups, from {{ low_group }} to {{ high_group }}"
    no: "across the levels of {{ t.exposure }}, from “{{ low }}” to “{{ high }}”"
moving:
  names_event:
    yes:
      t.phrase:
        yes:
          t.by_outcome: {yes: "the odds that subjects {{ t.phrase }}", no: "{{ 'conclusion.how_often'|say }}"}
        no:
          t.by_outcome: {yes: "the odds of {{ t.event }}", no: "the {{ t.risk }} of {{ t.event }}"}
    no:
      t.by_outcome:
        yes: the odds of the outcome
        no: "the {{ t.risk }}"
moves:
  shape:
    ragged: &tended
      rises: {yes: tended to rise, no: tended to fall}
    ragged and uneven: *tended
    other:
      rises: {yes: rose, no: fell}
unevenly:
  shape: {uneven: &unevenly ", though not evenly", ragged and uneven: *unevenly, other: ""}
slope:
  test.is_one_sided:
    no: "of a linear trend across {{ 'conclusion.levels'|say }}"
    yes:
      along:
        exposure:
          seeks_rise:
            yes: "of a trend in which {{ 'conclusion.moving'|say }} would rise {{ 'conclusion.across'|say }}"
            no: "of a trend in which {{ 'conclusion.moving'|say }} would fall {{ 'conclusion.across'|say }}"
        both: "of a trend in {{ t.outcome }} towards “{{ sought }}”, from “{{ low }}” to “{{ high }}”"
        outcome: "of a trend in {{ t.outcome }} towards “{{ sought }}” in {{ t.exposed }}"
levels:
  along:
    exposure:
      t.groups_are_phrased: {yes: the groups, no: &levels "the levels of {{ 'conclusion.scale'|say }}"}
    other: *levels
scale:
  along: {outcome: "{{ t.outcome }}", other: "{{ t.exposure }}"}
bent: >-
  The figures do not move in one direction across {{ 'conclusion.levels'|say }}{{ ' ' ~ 'conclusion.departure'|say if departure }}, so
  the test of a linear trend ({{ 'conclusion.evidence'|say(method=none) }}) does not describe them.
departure: "(departure from a straight line: {{ departure|statistic }}, {{ departure.p|p }})"
overall:
  rejects:
    yes:
      agrees:
        yes: "The test that ignores the order of the levels agrees ({{ 'conclusion.evidence'|say }})."
        no: >-
          Ignoring the order of the levels, the association is statistically significant at the {{ t.level }} level
          ({{ 'conclusion.evidence'|say }}).
    no:
      agrees:
        yes: "The test that ignores the order of the levels is not significant either ({{ 'conclusion.evidence'|say }})."
        no: >-
          The test that ignores the order of the levels is not significant; it has less power against a trend
          ({{ 'conclusion.evidence'|say }}).
cause:
  rejects:
    yes:
      claim:
        association: This is an observational study, so the association alone does not show cause.
        cause: Because the groups were assigned at random, this is evidence that the assignment caused the difference.
        cause if randomised: If the groups were assigned at random, this is evidence that the assignment caused the difference.
        not randomised: The groups were not assigned at random, so the difference alone does not show cause.
    no:
      claim:
        association: This is an observational study, so an association alone would not show cause.
        not randomised: The groups were not assigned at random, so a difference alone would not show cause.
        other: ""
answer: "{{ 'conclusion.way_found'|say|cap }} ({{ 'conclusion.sized'|say }}){{ 'conclusion.strength'|say }}."
way_found:
  adjusted:
    yes: "after adjustment, {{ 'conclusion.measured'|say }} {{ 'conclusion.between'|say(result=estimate) }}"
    no: "{{ 'conclusion.measured'|say }} {{ 'conclusion.between'|say(result=estimate) }}"
between:
  t.is_per_unit:
    yes: "{{ 'per_unit.way'|say }}"
    no: "{{ 'conclusion.between_groups'|say }}"
between_groups:
  t.paired:
    yes: &than "{{ 'conclusion.than'|say }}"
    no:
      t.exposed_is_group:
        no: *than
        yes:
          result.direction:
            "1": "higher in {{ t.exposed }} of {{ t.exposure }} than in {{ t.reference }}"
            "-1": "lower in {{ t.exposed }} of {{ t.exposure }} than in {{ t.reference }}"
            "0": "the same in {{ t.exposed }} of {{ t.exposure }} as in {{ t.reference }}"
measured:
  t.phrase:
    yes:
      lead.estimand.id:
        odds_ratio: "the odds that subjects {{ t.phrase }} were"
        other: "{{ 'conclusion.how_often'|say }} was"
    no:
      lead.estimand.id:
        odds_ratio: "the odds of {{ t.event }} were"
        mean_difference: &mean "the mean {{ t.event }} was"
        slope: *mean
        correlation: "the values of {{ t.event }} tended to be"
        median_difference:
          estimate.direction:
            "0": "the values of {{ t.event }} were, in the middle,"
            other: "the values of {{ t.event }} tended to be"
        other: "the {{ t.risk }} of {{ t.event }} was"
how_often:
  t.design.frequency:
    rate: &rate "the rate at which subjects {{ t.phrase }}"
    hazard: *rate
    cause-specific hazard: *rate
    other: "the proportion who {{ t.phrase }}"
sized:
  lead.unit:
    points: "{{ lead|name }} {{ estimate|estimate('points') }} percentage points, {{ estimate|interval('points') }}"
    other: "{{ lead|name }} {{ estimate|estimate }}{{ 'per_unit.for_each'|say|spaced }}, {{ estimate|interval }}"
strength:
  verdict:
    untested: ""
    significant:
      estimate.direction:
        "0": ", yet the test finds a statistically significant {{ 'conclusion.gap'|say }} ({{ 'conclusion.p'|say }})"
        other: ", and the {{ 'conclusion.gap'|say }} is statistically significant ({{ 'conclusion.p'|say }})"
    not significant:
      test.is_one_sided:
        yes: "; there is not enough evidence that {{ 'conclusion.claim'|say }} ({{ 'conclusion.p'|say }})"
        no:
          estimate.direction:
            "0": "; there is not enough evidence of {{ 'conclusion.gap'|say|a }} ({{ 'conclusion.p'|say }})"
            other: ", but there is not enough evidence of {{ 'conclusion.gap'|say|a }} beyond chance ({{ 'conclusion.p'|say }})"
gap:
  t.is_per_unit: {yes: association, no: difference}
p:
  test.is_simulated:
    yes: "simulated {{ 'conclusion.sided_p'|say }}"
    no: "{{ 'conclusion.sided_p'|say }}"
sided_p:
  test.is_one_sided:
    yes: "one-sided {{ test.p|p }}"
    no: "{{ test.p|p }}"
associated:
  verdict:
    significant: >-
      There is statistically significant evidence of an association between {{ t.exposure }} and {{ t.outcome }},
      {{ 'conclusion.after_adjustment'|say }} at the {{ t.level }} level ({{ 'conclusion.evidence'|say }}).
    other: >-
      There is not enough evidence of an association between {{ t.exposure }} and {{ t.outcome }},
      {{ 'conclusion.after_adjustment'|say }} at the {{ t.level }} level ({{ 'conclusion.evidence'|say }}).
with_cautions: "Read this with the {{ cautions|agree('caution', 'cautions') }} in the summary."
no_variation: With nothing to compare, no test or measure of association is possible.
limits_cohort:
  t.outcome_is:
    time: "The analysis allows for chance only. It does not adjust for other differences between the groups."
    other: >-
      The analysis allows for chance only. It does not adjust for other differences between the {{ 'conclusion.who'|say }}, or for loss to
      follow-up.
who:
  t.is_per_unit: {yes: subjects, no: groups}
completely:
  t.outcome_is: {time: "", other: ", and completely,"}
limits_trial: "The analysis allows for {{ 'conclusion.allowed_for'|say }}. {{ 'conclusion.trial_assumes'|say }}"
allowed_for:
  t.adjusts:
    yes: "chance and for {{ t.third }}"
    no: chance only
trial_assumes:
  t.design.assignment:
    random: It assumes that the assignment was truly random and that the outcome was recorded alike{{ 'conclusion.completely'|say }} in every group.
    unstated: >-
      It assumes that the outcome was recorded alike{{ 'conclusion.completely'|say }} in every group. Unless the assignment was random, the groups may
      also differ in other ways.
    other: It does not adjust for other differences between the groups, which were not formed at random.
limits_case-control: >-
  The analysis allows for chance only. It does not adjust for other differences between cases and controls, or for bias in
  how they were chosen or how their exposure was recalled.
limits_cross-sectional: >-
  The analysis allows for chance only. It does not adjust for other differences between the {{ 'conclusion.who'|say }}, and it cannot tell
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
    non_proportional: The hazard ratio changes over time, so read the curves and not that ratio alone.
    narrow_interval: The random-effects limits are too narrow to rest on.
    other: Read the qualification in the text above.
