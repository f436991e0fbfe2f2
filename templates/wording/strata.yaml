# Stratified tables.
data: "The subjects are divided into {{ strata|count }} strata by {{ t.third }}."
counts_caption: "Subjects by {{ t.third }}, {{ t.exposure }} and {{ t.outcome }}."
one_caption: "Subjects in the stratum “{{ label }}”."
counts_note:
  t.by_outcome:
    yes: "Percentages are within each column of a stratum. {{ 'strata.counts_cut'|say }}"
    no: "Percentages are within each row. {{ 'strata.counts_cut'|say }}"
counts_cut:
  is_cut: {yes: "The first {{ shown }} of {{ strata|count }} strata are shown; every calculation uses them all.", no: ""}
confounder: >-
  The study treats {{ t.third }} as a possible <b>confounder</b>: something that bears on both the exposure and the outcome,
  and is not itself a result of the exposure. Comparing the groups within each stratum allows for it, as far as the strata capture it.
mediator: >-
  The study treats {{ t.third }} as a <b>mediator</b>: it lies on the path from the exposure to the outcome. Comparing the
  groups within its strata would remove the part of the association that runs through it. So the crude estimate, which
  keeps the whole association, stands.
collider: >-
  The study treats {{ t.third }} as a <b>collider</b>: both the exposure and the outcome bear on it. Comparing the groups
  within its strata would tie the two together even if they were independent. So the crude estimate, which is free of
  that bias, stands.
diagram: >-
  The structure that the study assumes, with {{ t.third }} as a {{ t.role }}. The role is a judgement about the subject; the
  counts cannot confirm it.
paper_checks:
  method:
    yes: "Whether the strata agreed was examined with {{ method|name }}. {{ 'strata.paper_then'|say }}"
    no: ""
paper_then:
  leads:
    yes: As they did not, each is reported, and the pooled figure is only their average.
    no:
      changes: {yes: "{{ 'strata.paper_change'|say }}", no: ""}
paper_change:
  t.design.randomised:
    yes: The pooled estimate was set beside the crude one.
    no: A change of more than 10% from the crude estimate was taken to indicate confounding.
paper_crude: Crude and stratum-specific results are also given.
paper_compared: "For comparison, each stratum is given, with {{ methods|map('the')|listed }}."
paper_not_adjusted: "No adjustment was made for {{ t.third }}, which was regarded as a {{ t.role }}."
crude: "The strata are first added together, which ignores {{ t.third }}."
estimates_caption: Each stratum on its own.
estimates_note:
  binary:
    yes: >-
      {{ methods|titles }}. The <i>p</i>-values are those of the test that suits each stratum's counts.
      {{ 'strata.at_odds'|say }} {{ 'strata.estimates_cut'|say }}
    no: "The <i>p</i>-values are Pearson's, where a stratum's expected counts allow it. {{ 'strata.estimates_cut'|say }}"
at_odds:
  at_odds:
    yes: "For {{ at_odds|quotes|listed(6) }}, the test and the interval fall on different sides, as they come from different methods."
    no: ""
estimates_cut:
  is_cut: {yes: "The first {{ shown }} of {{ strata|count }} strata are shown.", no: ""}
forest: "Estimates for {{ t.exposed }} against {{ t.reference }}: in each stratum, pooled, and crude."
null_homogeneity: "<b><math>H_0</math>:</b> The {{ quantity }} is the same in every stratum."
alternative_homogeneity: "<b><math>H_1</math>:</b> It differs between some of them."
homogeneity:
  rejects:
    yes:
      leads:
        yes: "The strata differ by more than chance alone would easily explain, so no single {{ quantity }} describes them all."
        no: The strata differ by more than chance alone would easily explain.
    no: >-
      There is not enough evidence that the strata differ. That does not show that they share one {{ quantity }}, since this test has
      little power when the strata are small.
for_comparison:
  adjusts:
    yes: The strata disagree, so a pooled figure is only an average of different things.
    no: "This adjusts for a {{ t.role }}. It is worked here for comparison, and is not the study's result."
adjusted:
  result.size:
    missing: "{{ result.reason|say }}"
    other: >-
      Adjusted for {{ t.third }}, {{ 'strata.estimate'|say }} ({{ result|interval(result.unit) }}).
      {{ 'measures.rare'|say if rare }}
estimate:
  result.unit:
    points: "{{ 'strata.difference'|say }}"
    other:
      result.is_at_edge:
        yes: "{{ 'strata.way'|say }}; the {{ method|quantity }} is estimated as {{ result|estimate }}"
        no:
          t.is_per_unit: {yes: "{{ 'per_unit.found'|say }}", no: "{{ 'strata.ratio'|say }}"}
way:
  method.estimand.id:
    odds_ratio: "{{ 'conclusion.odds_way'|say }}"
    other: "the {{ t.risk }} was {{ 'conclusion.than'|say }}"
difference: "{{ 'strata.way'|say }}: a difference of {{ result|estimate('points') }} percentage points"
ratio: "{{ 'strata.way'|say }}: {{ method|quantity|a }} of {{ result|estimate }}"
against_crude: "The crude estimate, {{ 'measures.plain'|say(value=crude) }}, {{ 'strata.moved'|say }}."
moved:
  how:
    reversed:
      confounded:
        yes: "points the other way (Simpson's paradox), a sign of confounding by {{ t.third }}"
        no: points the other way (Simpson's paradox)
    far: differs from it
    balanced: "differs, although the groups are alike in {{ t.third }}"
    chance: "differs, through a chance imbalance in {{ t.third }}"
    confounded:
      crosses:
        yes: "points the other way, which suggests confounding by {{ t.third }}"
        no: "differs enough to suggest confounding by {{ t.third }}"
    masked: is close to it, but a ratio of so common an event has little room to move
    close: is close to it
ignoring: "The test that the study asks for ignores {{ t.third }}."
by_stratum: "For {{ group }} against {{ t.reference }}, the {{ quantity }} {{ estimates|say }}."
average: A pooled figure is only an average of these.
associations:
  t.design.is_trial:
    yes: The groups were not assigned at random, so these differences alone do not show cause.
    no: This is an observational study, so these associations alone do not show cause.
crude_stands: "The estimate is not adjusted for {{ t.third }}, which the study treats as a {{ t.role }}."
nothing_within: >-
  No stratum of {{ t.third }} holds two groups and two outcomes, so the groups cannot be compared within strata.
compared_within: "The groups were compared within each of the {{ strata|count }} strata of {{ t.third }}."
contrasts: >-
  The {{ method|quantity }}{{ ', in percentage points,' if unit }} of each level against {{ t.reference }},
  with {{ t.confidence }} intervals, and the <i>p</i>-value of the test that the strata agree on it. Neither is adjusted
  for multiple comparisons.
null_cmh: >-
  <b><math>H_0</math>:</b> Within every stratum of {{ t.third }}, there is independence between {{ t.exposure }} and
  {{ t.outcome }}.
alternative_cmh:
  alternative:
    two-sided: "<b><math>H_1</math>:</b> The strata share an odds ratio that is not 1."
    greater: "<b><math>H_1</math>:</b> The strata share an odds ratio that is above 1."
    less: "<b><math>H_1</math>:</b> The strata share an odds ratio that is below 1."
alternative_cmh_general: "<b><math>H_1</math>:</b> They are associated, in a way that is consistent over the strata."
alternative_cmh_row_means: "<b><math>H_1</math>:</b> The groups' mean scores differ, consistently over the strata."
alternative_cmh_correlation: "{{ 'tests.alternative_trend'|say }} That holds within the strata."
conditions: "<b>Conditions.</b> The subjects must be independent of one another. Single strata may be small. {{ 'strata.minimum'|say }}"
minimum:
  exact:
    yes: An exact test needs no minimum overall.
    no:
      binary:
        yes: "{{ 'strata.criterion'|say }}"
        no: The expected counts, summed over the strata, should be about 5 or more.
criterion: >-
  The expected sum of cell <i>a</i> must lie at least 5 from both ends of its possible range (the Mantel-Fleiss criterion); the nearer
  end is {{ margin|number('expected') }} away.
outcomes_axis: Sum of cell a over the strata
change: >-
  Pooling moves the estimate {{ 'strata.by_how_much'|say }}.
  {{ 'strata.judgement'|say }}
by_how_much:
  unbounded: {yes: without bound, no: "by {{ change|percent(0.1) }}"}
judgement:
  how:
    role: "As {{ t.third }} is a {{ t.role }}, this is not confounding, and the crude estimate stands."
    modified: As the strata disagree, that change is not judged by the 10% rule.
    balanced: "That is more than 10%, but the groups are alike in {{ t.third }}, so it is not confounding in the usual sense."
    chance: That is more than 10%. In a randomised trial it comes from chance imbalance, which the adjusted estimate allows for.
    confounded: >-
      That is more than 10%, so {{ t.third }} is taken to confound the association, and the adjusted estimate is the one to report.
      {{ 'An odds ratio can also move without confounding when the outcome is common, so the ties below matter.' if odds }}
    masked: That is within 10%, but the rule can mislead here.
    close:
      t.design.randomised:
        yes: That is within 10%, so adjusting makes little difference.
        no: "That is within 10%, so there is little sign of confounding by {{ t.third }}."
ties_caption: >-
  How {{ t.third }} is tied to the exposure and to the outcome. The pooled and the crude estimates differ most when both ties are strong.
ties:
  t.by_outcome:
    yes: >-
      Among controls, the stratum “{{ label }}” holds {{ ties.exposed|percent(ties.reference) }} of {{ t.exposed }} and
      {{ ties.reference|percent(ties.exposed) }} of {{ t.reference }}. {{ t.in_reference|cap }}, it holds
      {{ ties.inside|percent(ties.outside) }} of the cases and {{ ties.outside|percent(ties.inside) }} of the controls.
      {{ 'strata.push'|say if pushes }}
    no: >-
      The stratum “{{ label }}” holds {{ ties.exposed|percent(ties.reference) }} of {{ t.exposed }} and
      {{ ties.reference|percent(ties.exposed) }} of {{ t.reference }}. {{ t.in_reference|cap }}, the {{ t.risk }} of {{ t.event }} is
      {{ ties.inside|percent(ties.outside) }} there and {{ ties.outside|percent(ties.inside) }} elsewhere.
      {{ 'strata.push'|say if pushes }}
push:
  up:
    yes: >-
      So a stratum where the event is more common anyway is over-represented in {{ t.exposed }}, which on its own pushes the crude
      estimate up.
    no: >-
      So a stratum where the event is less common anyway is over-represented in {{ t.exposed }}, which on its own pushes the crude
      estimate down.
unchecked: Whether the association is the same in every stratum has not been tested.
limits: >-
  The analysis allows for chance and for {{ t.third }}, as far as its strata capture it. It does not adjust for any other
  difference between the groups.
subgroups:
  t.design.randomised:
    yes: >-
      The strata of {{ t.third }} are <b>subgroups</b> of a trial. The groups were assigned at random, so they differ in {{ t.third }} only
      by chance. The overall effect is the trial's result, and any difference between the strata needs confirming.
    no: >-
      The strata of {{ t.third }} are <b>subgroups</b> of a trial. If the groups were assigned at random, they differ in {{ t.third }} only
      by chance. The overall estimate is the trial's result, and any difference between the strata needs confirming.
crude_shares: "{{ risks|say }}, over all the strata together."
