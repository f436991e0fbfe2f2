# What a careful reader should be told. Each name is a finding's code in the JSON result.
no_variation: >-
  {{ total|agree('The only subject has', 'All ' ~ total|count ~ ' subjects have') }} the same level, “{{ level }}”, of the variable
  “{{ name }}”.
empty_level: >-
  Nobody is in {{ levels|agree('the level', 'the levels') }} {{ levels|quotes|listed }}, so {{ levels|agree('it is', 'they are') }} left out
  of the tests and their degrees of freedom.
small_expected:
  pooled:
    yes: >-
      The Mantel-Fleiss criterion is {{ margin|number('expected') }}, too small for the chi-square
      approximation{{ ', so the association over all the strata has an exact test' if exact }}. {{ 'notes.rough_check'|say }}
    no: "{{ sparseness|say }}, too small for the chi-square approximation{{ 'notes.exact_instead'|say if exact }}."
zero_cell:
  where:
    studies: >-
      {{ 'notes.padded'|say(labels=padded) }} That is for inverse-variance and random-effects results only; the other pooled
      estimates, and each study's own, use the counts as they are.
    shares: "{{ 'review.padded'|say }}"
    accuracy: >-
      {{ zeros|agree('One cell is', zeros ~ ' cells are') }} empty. An estimate of 0%, 100% or ∞ comes from the size of the sample as
      much as from the test, so rely on the limits of the sensitivity and the specificity.
    pairs: "One kind of discordant pair does not occur. {{ 'notes.edge'|say }}"
    other: >-
      {{ zeros|agree('One cell is', 'In all, ' ~ zeros|count ~ ' cells are') }} empty. {{ 'notes.edge'|say if ratios }}
      {{ 'notes.everyone'|say if everyone }}
common_outcome: >-
  The outcome is common (a {{ t.risk }} of up to {{ highest|percent }}), so the odds ratio lies further from 1 than the
  {{ t.design.frequency }} ratio and must not be read as one.
test_interval_disagree:
  significant:
    yes: >-
      The interval for {{ method|the }} includes {{ null }} although the test is significant: {{ 'notes.disagreement'|say }}
      {{ 'notes.that_interval'|say }}
    no: >-
      The interval for {{ method|the }} excludes {{ null }} although the test is not significant: {{ 'notes.disagreement'|say }}
      {{ 'notes.that_interval'|say }}
unwise_choice:
  why:
    sparse_test: "The analysis uses {{ method|name }}, which is unreliable with counts this small<advice>; {{ better|name }} is safer</advice>."
    ignores_strata: "The analysis uses {{ method|the }}, which does not adjust for {{ t.third }}."
    adjusts: "<advice>The study asks for {{ method|the }}, which adjusts for a {{ t.role }}. It is worked out, but the crude analysis leads.</advice>"
    test_based: "The analysis uses the {{ method.variant }}, which is accurate only for a ratio near 1<advice>; the {{ better.variant }} is safer</advice>."
    sparse_interval: "The analysis uses the {{ method.variant }}, which is unreliable with counts this small<advice>; the {{ better.variant }} is safer</advice>."
no_direction: >-
  The study asks a one-sided question, but for this table {{ method|name }} has no direction, so its <i>p</i>-value covers
  departures of every kind.
few_discordant:
  discordant:
    yes: >-
      Only {{ discordant }} of the {{ pairs|count }} pairs {{ discordant|agree('is', 'are') }} discordant, too few for the chi-square
      approximation{{ ', so the test used is an exact one' if exact }}.
    no: No pair is discordant, and only discordant pairs carry evidence.
uninformative_strata:
  lack:
    events: >-
      {{ labels|length|count }} of the {{ strata|count }} strata ({{ labels|quotes|listed(6) }}) {{ labels|agree('has', 'have') }} no
      events, and so {{ labels|agree('is', 'are') }} left out of the tests.
    study: >-
      {{ labels|length|count }} of the {{ strata|count }} studies ({{ labels|quotes|listed(6) }}) {{ labels|agree('has', 'have') }}
      {{ 'notes.study_lacks'|say }}. Such a study is left out of the tests, and of the random-effects and
      inverse-variance ratios.
    group: >-
      {{ labels|length|count }} of the {{ strata|count }} studies ({{ labels|quotes|listed(6) }}) {{ labels|agree('has', 'have') }} an
      empty group, and so {{ labels|agree('is', 'are') }} left out.
    margin: >-
      {{ labels|length|count }} of the {{ strata|count }} strata ({{ labels|quotes|listed(6) }}) {{ labels|agree('has', 'have') }}
      {{ 'notes.stratum_lacks'|say }}, and so {{ labels|agree('is', 'are') }} left out of the tests.
      {{ 'A stratum that has both groups still counts towards the pooled estimate.' if risks }}
effect_modification:
  slight:
    yes: >-
      The {{ 'notes.differs'|say }}, but only slightly, so the pooled figure is a fair summary.
    no: "The {{ 'notes.differs'|say }}, which is effect modification."
subgroups_differ:
  names:
    yes: >-
      As a subgroup finding, the {{ method|quantity }} differs by {{ names|listed }}. Read it with care: it needs confirming, and the
      overall estimate is the study's result.
    no: >-
      As a subgroup finding, the {{ 'notes.differs'|say }}. Read it with care: it needs confirming, and the overall result
      is the trial's finding.
strata_differ: >-
  The {{ 'notes.differs'|say }}. As {{ t.third }} is a {{ t.role }}, the comparisons within its strata are open to bias, and their
  difference need not be a real one.
confounding: >-
  Adjusting for {{ t.third }} changes the {{ quantity }} {{ 'strata.by_how_much'|say }}, more than
  the 10% that is taken to mark confounding. {{ 'notes.confounding'|say }}
masked_confounding: >-
  Most subjects had the event, which holds its {{ t.design.frequency }} ratio near 1. Counting “{{ level }}” instead, adjusting for {{ t.third }} moves
  the ratio from {{ 'measures.plain'|say(value=ratios.crude, points=false) }} to {{ 'measures.plain'|say(value=ratios.adjusted, points=false) }}.
  {{ 'notes.unmasked'|say }}
chance_imbalance: >-
  Adjusting for {{ t.third }} changes the {{ quantity }} {{ 'strata.by_how_much'|say }}. The groups were assigned at random, so any
  imbalance between them in {{ t.third }} is due to chance.
simpson_reversal:
  slight:
    yes: The crude estimate and those of the strata lie on opposite sides of no difference, but too close together for that to matter.
    no:
      rises:
        yes: >-
          This is Simpson's paradox: in these data, the outcome is more common in {{ t.exposed }} overall, yet less common within every
          stratum that allows a comparison.
        no: >-
          This is Simpson's paradox: in these data, the outcome is less common in {{ t.exposed }} overall, yet more common within every
          stratum that allows a comparison.
direction_from_order: >-
  <advice>Assumed from {{ 'notes.basis'|say }}: {{ guesses|listed }}{{
  ', so “' ~ on_test ~ '” is the treatment on test' if on_test }}. Set {{ keys|quotes|listed }} in the study file
  to change that.</advice>
reference_at_low_end: >-
  The low end of the scale, {{ t.second }}, was taken as the reference. <advice>Set “reference” in the study file if another level is the usual one.</advice>
against_other_level: >-
  The share that is tested against {{ against|given }} is that of “{{ t.label }}”. <advice>If that figure is for “{{ other }}”, set “event” in the
  study file.</advice>
selection_bias: >-
  The selection has changed the association: the {{ 'plain ' if conditional }}{{ quantity }} is
  {{ 'measures.plain'|say(value=after) }} here but {{ 'measures.plain'|say(value=before) }} in
  the source, “{{ source }}”. This table does not stand for the population that it was drawn from.
missing_excluded: >-
  {{ rows.excluded|count }} of {{ rows.eligible|count }} records ({{ share|percent }}) lack a value and are left
  out. The results may be biased if those differ from the rest.
similar_levels: >-
  <advice>{{ each|joined(' ') }} {{ 'There are more such pairs (' ~ more|count ~ ').' if more }}
  They were kept apart. If they mean the same, correct the data, or list both spellings in the study file.</advice>
unmatched_excluded: >-
  {{ rows.unmatched|count }}
  {{ rows.unmatched|agree('record has no counterpart in its pair or set, and is', 'records have no counterpart in their pair or set, and are') }}
  left out.
heterogeneity: >-
  The studies' results appear to vary ({{ 'meta.figures'|say }}), so one figure may not describe every setting. <advice>Look for the
  reason before relying on the average.</advice>
few_studies:
  errs:
    narrow: "{{ 'notes.few'|say }}. The DerSimonian-Laird interval takes it as known, and so may be too narrow."
    wide: "{{ 'notes.few'|say }}. The Hartung-Knapp interval allows for that, which makes it wide."
    other: "{{ 'notes.few'|say }}."
lopsided_interval: >-
  The limits of {{ labels|quotes|listed(10) }} are far from symmetric about the estimate{{ ' on the log scale' if is_ratio }}, so the standard error
  that they give may be wrong. <advice>Check {{ labels|agree('its row', 'their rows') }} against the paper, and check “measure”.</advice>
small_study_effects: >-
  The estimates of the less precise studies differ from those of the more precise ones (Egger's test: {{ test|statistic }}, {{ test.p|p }}). Such
  small-study effects may come from studies that were never published, from poorer methods or from real differences, so they are no proof of bias.
narrow_interval: >-
  The studies agree so closely that the Hartung-Knapp interval is narrower than the common-effect one, and overstates the precision.
  The result given is therefore the {{ 'meta.common'|say }} one.
raters_lean:
  is_graded:
    yes: >-
      The disagreements lean one way: in {{ more|count }} of the {{ size|count }}, {{ 'notes.leaner'|say }} gave the rating nearer to
      “{{ level }}”.
    no: >-
      The disagreements lean one way: where only one of them gave the rating “{{ level }}”, that was {{ 'notes.leaner'|say }} in
      {{ more|count }} of {{ size|count }} subjects. In all, {{ t.first }} gave it to {{ first|percent(second) }} and {{ t.second }} to
      {{ second|percent(first) }}.
worse_than_chance: >-
  The test is positive more often without the condition than with it. <advice>Check which levels were taken as the positive result
  and as the condition.</advice>
dominant_level: >-
  “{{ level }}” has {{ share|percent }} of all the ratings. Chance agreement is then high, and kappa can be low although the
  raters seldom differ.
unused_key: "The study sets <i>{{ key }}</i>, but nothing in this table's analysis depends on it."
separation:
  level:
    yes: >-
      {{ 'Everybody' if everyone else 'Nobody' }} at the level “{{ level }}” of “{{ names|first }}”
      {{ 'was a case' if t.by_outcome else 'had the event' }}, which is called separation. {{ 'notes.no_fit'|say }}
      <advice>{{ '' if is_exposure else 'Merge that level with one that is like it. Leaving the variable out would leave any confounding by it.' }}</advice>
    no: >-
      The {{ names|agree('value', 'values') }} of {{ names|quotes|listed }} {{ names|agree('tells', 'together tell') }} for certain, in some or all
      of the records, who {{ 'was a case' if t.by_outcome else 'had the event' }}, which is called separation. {{ 'notes.no_fit'|say }}
collinearity:
  others:
    yes: >-
      “{{ name }}” is determined, wholly or at some level, by {{ others|quotes|listed }}, which is called collinearity. No model can tell them
      apart, so there is no adjusted estimate. <advice>{{ 'adjusted.if_part'|say(names=[name], stands=false) if is_exposure else 'Leave one of them out.' }}</advice>
    no: >-
      “{{ name }}” does not vary {{ 'within the matched sets' if in_sets else 'among those analysed' }}, so the model has no unique fit and there is
      no adjusted estimate. <advice>{{ 'What the sets were matched on needs no adjustment.' if in_sets }} Leave it out.</advice>
fragile_model:
  why:
    few: >-
      In the model with {{ covariates|quotes|listed }}, {{ 'adjusted.rests'|say }}. Its standard error cannot be trusted with so little,
      {{ 'adjusted.set_aside'|say }} <advice>{{ 'Merge that level with one that is like it.' if level else 'It would take more data.' }}</advice>
    exact: >-
      {{ 'adjusted.fitted_exactly'|say }} <advice>It would take more data.</advice>
    wide: >-
      In the model with {{ covariates|quotes|listed }}, the data leave the ratio all but unbounded, {{ 'adjusted.set_aside'|say }} <advice>It would take more
      events, or fewer coefficients chosen without regard to the result.</advice>
    far: >-
      The {{ values|agree('value', 'values') }} {{ values|listed }} of “{{ name }}” {{ values|agree('lies', 'lie') }} far from all the others, and
      {{ values|agree('by itself moves', 'by themselves move') }} the estimate by more than its standard error, {{ 'adjusted.set_aside'|say }}
      <advice>Check {{ values|agree('that value', 'each') }}. If it is a code for “not known”, list it under “missing”. If it is right, keep the record
      and make bands of “{{ name }}” with “cut”.</advice>
tiny_subgroup: >-
  At the level “{{ level }}” of “{{ name }}”, one group has only {{ size }} {{ size|agree('subject', 'subjects') }}. Neither that subgroup's interval nor
  the test of interaction can be trusted with so few.
adjusted_verdict_differs: >-
  The verdict on non-inferiority is crude, and adjustment changes it. Adjusted for {{ names|listed }}, the {{ method|quantity }} is
  {{ result|estimate(method.unit) }}{{ ' points' if method.unit }} ({{ result|interval(method.unit) }}), which
  {{ 'would' if shown else 'would not' }} show non-inferiority at the margin of {{ margin|say }}.
no_convergence: "The search for the coefficient of “{{ name }}” did not converge. {{ 'notes.no_fit'|say }}"
few_events: >-
  The model has {{ coefficients }} coefficients but only {{ events|count }} {{ 'notes.scarce'|say }}, fewer than the usual 10 for each, so
  the adjusted estimates may be unstable. <advice>{{ 'notes.coefficients'|say }}</advice>
mutual_adjustment: >-
  Where exposures are adjusted for one another, they cannot each be read as a cause: what should be held fixed for one exposure may lie on
  the path from another.
not_adjusted: "No adjustment was made for {{ each|listed }}. That would hide a part of the association, or make a false one."
shared_time: >-
  The person-time is the same for every outcome. If follow-up ended at the first outcome, the rates of the others are wrong<advice>; give each its
  own table and its own “time”</advice>.
nothing_expected: >-
  No expected proportions were given, so the test is against equal ones. <advice>For one proportion with no test, use “design: single-group”.</advice>
poor_wald: >-
  The Wald interval is poor here: it needs at least 10 subjects with the event and 10 without, and the smaller count is {{ fewest }}. It misses the
  true proportion more often than it claims.
unstable_rate: >-
  There are fewer than {{ fewest }} events{{ ' in ' ~ groups|listed if groups }}, so a standardised rate or ratio is unstable. Read it with its interval.
more_events_than_people: There are more events than people. <advice>Unless events can recur, the two numbers have been swapped.</advice>
smrs_not_comparable: >-
  Two SMRs are not strictly comparable, because each is weighted by its own group's spread over {{ t.third }}. <advice>To compare the groups, use the
  directly standardised rates.</advice>
small_plan: >-
  At this size the smallest expected count is {{ smallest|number('expected') }}, too small for the normal approximation that the formula rests on.
  <advice>{{ 'notes.replan'|say }}</advice>
low_power: The power is below the usual 80%, so a real effect of this size could well be missed.
far_value: >-
  The {{ each|agree('value', 'values') }} {{ each|listed }} {{ each|agree('lies', 'lie') }} far from the rest, and {{ each|agree('weighs', 'weigh') }}
  heavily in the result. <advice>Check {{ each|agree('it', 'each') }}.{{ 'notes.for_ranks'|say|spaced }}</advice>
skewed: >-
  The values {{ places|listed }} are strongly skewed, and too few for a test of means to be safe. <advice>For an analysis of ranks, add “summary: median” to
  the outcome.</advice>
no_variance:
  everywhere:
    yes: "The values {{ places|listed }} are all the same, so they have no variance. Nothing shows how large chance differences are."
    no: "The values {{ places|listed }} are all the same, so they have no variance. A test of means may then overstate the evidence."
unequal_spreads: One group's SD is over twice another's, but {{ method|name }} assumes that they are equal.
no_residual:
  is_exact:
    yes: The exposure and the covariates give the outcome exactly, so the model has no standard errors and no adjusted estimate is given.
    no: "The model has {{ terms }} coefficients for only {{ size }} subjects, so it has no standard errors and no adjusted estimate is given."
few_subjects: >-
  The model has {{ coefficients }} coefficients but only {{ subjects|count }} subjects, fewer than 5 for each, so the adjusted estimates lean heavily
  on its form.
on_a_line:
  is_flat:
    yes: The outcome has no variance, so there is nothing for the exposure to explain.
    no: Every point lies exactly on the line. <advice>Check that one variable was not worked out from the other.</advice>
no_finite_slope:
  is_one_sided:
    yes: Everyone had the same outcome, so no model can be fitted and no ratio is given.
    no: >-
      The exposure parts those with the event from those without it, which is called separation. The logistic model has no finite estimate, so no
      odds ratio is given{{ 'notes.ratio_left'|say }}.
sparse_outcome: >-
  The rarer outcome has only {{ fewest }} {{ fewest|agree('subject', 'subjects') }}, fewer than the usual {{ least }}, so the interval and the test may
  be unreliable.
no_events:
  groups:
    yes: "There were no events in {{ groups|listed }}, so a hazard ratio for {{ groups|agree('it', 'them') }} has no finite estimate."
    no: There were no events at all. <advice>Check which level of the outcome is the event.</advice>
sparse_events: >-
  There were fewer than {{ fewest }} events in {{ groups|listed }}. The log-rank test and the interval of the hazard ratio are large-sample methods,
  and may be unreliable.
no_finite_ratio: >-
  One group's events all came after another had left follow-up, so Cox's model has no finite estimate and no hazard ratio is given.
several_censored: >-
  The levels {{ levels|quotes|listed }} are all taken as censored. <advice>If one of them rules the event out, as a death does, list it under “competing”.
  Otherwise merge them with “levels”.</advice>
past_follow_up:
  is_every:
    no: "In some group, follow-up ended before {{ times|listed }}, so its curve is not known there."
    yes: "In some group, follow-up ended before {{ times|listed }}. <advice>The times of “at” are in the unit of the report: check them.</advice>"
non_proportional: >-
  The hazards were not proportional{{ 'notes.which_model'|say|spaced }} ({{ test|statistic }}, {{ test.p|p }}), so one hazard ratio averages an effect that
  changes over time. {{ restricted|joined(' ') }} {{ 'notes.restricted_is_crude'|say }}
certain_level: >-
  {{ levels|listed|cap }}. {{ 'adjusted.more_certain'|say }} Those records say nothing of the exposure in {{ 'adjusted.certain_in'|say }}, so
  its estimate comes from the others.
crude_subgroups: >-
  The subgroups of {{ names|listed }} are crude, because the model could not be fitted soundly with an estimate for each. Unlike the main result, they
  may be confounded by the covariates.
