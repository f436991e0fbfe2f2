# What a careful reader should be told. Each name is a finding's code in the JSON result.
no_variation: >-
  {{ total|agree('The only subject has', 'All ' ~ total|count ~ ' subjects have') }} the same level, “{{ level }}”, of the variable
  “{{ name }}”.
empty_level: >-
  Nobody is in {{ levels|agree('the level', 'the levels') }} {{ levels|listed }}, so {{ levels|agree('it is', 'they are') }} left out
  of the tests and their degrees of freedom.
small_expected:
  pooled:
    yes: >-
      The Mantel-Fleiss criterion is {{ margin|number('expected') }}, too small for the chi-square
      approximation{{ ', so the test used is an exact one' if exact }}.
    no: "{{ sparseness|say }}, too small for the chi-square approximation{{ ', so the test used is an exact one' if exact }}."
zero_cell:
  where:
    studies: >-
      {{ 'notes.padded'|say(labels=padded) }} That is for inverse-variance and random-effects results only; the Mantel-Haenszel and Peto
      estimates, and each study's own, use the counts as they are.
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
test_interval_disagree: >-
  The interval {{ 'includes' if significant else 'excludes' }} {{ null }} although the test is
  {{ 'not ' if not significant }}significant: {{ 'notes.disagreement'|say }}
unwise_choice:
  why:
    sparse_test: "The study asks for {{ method|name }}, which is unreliable with counts this small; {{ better|name }} is safer."
    ignores_strata: "The study asks for {{ method|the }}, which does not adjust for {{ t.third }}."
    adjusts: "The study asks for {{ method|the }}, which adjusts for a {{ t.role }}. It is worked out, but the crude analysis leads."
    test_based: "The study asks for the {{ method.variant }}, which is accurate only for a ratio near 1; the {{ better.variant }} is safer."
    sparse_interval: "The study asks for the {{ method.variant }}, which is unreliable with counts this small; the {{ better.variant }} is safer."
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
      {{ labels|length|count }} of the {{ strata|count }} studies ({{ labels|quotes|listed(6) }}) {{ labels|agree('has', 'have') }} no
      events in either group, only events, or an empty group, and so {{ labels|agree('is', 'are') }} left out of the tests. Such a study
      is also left out of every pooled estimate but the Mantel-Haenszel ones.
    margin: >-
      {{ labels|length|count }} of the {{ strata|count }} strata ({{ labels|quotes|listed(6) }}) {{ labels|agree('has', 'have') }} only
      one group, only one outcome or nobody, and so {{ labels|agree('is', 'are') }} left out of the tests.
      {{ 'A stratum that has both groups still counts towards the pooled estimate.' if risks }}
effect_modification:
  level:
    yes: >-
      The {{ quantity }} for “{{ level }}” differs between the strata of {{ t.third }}
      ({{ method|bare_name }}: {{ test|statistic }}, {{ test.p|p }}), which is effect modification.
    no: >-
      The {{ quantity }} differs between the strata of {{ t.third }} ({{ method|bare_name }}: {{ test|statistic }}, {{ test.p|p }}),
      which is effect modification.
confounding: >-
  Adjusting for {{ t.third }} changes the {{ quantity }} {{ 'strata.by_how_much'|say }}, more than
  the 10% that is taken to mark confounding. {{ 'notes.confounding'|say }}
simpson_reversal: >-
  This is Simpson's paradox: {{ t.event }} is {{ 'more' if rises else 'less' }} common in {{ t.exposed }} overall, yet
  {{ 'less' if rises else 'more' }} common within every stratum that allows a comparison.
selection_bias: >-
  The selection has changed the association: the {{ 'plain ' if conditional }}{{ quantity }} is
  {{ 'measures.plain'|say(value=after) }} here but {{ 'measures.plain'|say(value=before) }} in
  the source, “{{ source }}”. This table does not stand for the population that it was drawn from.
assumed_direction:
  unmarked:
    yes: >-
      “{{ level }}” was taken as the {{ key }} of “{{ name }}” only because of the order of the levels. If that is wrong, every
      comparison here is reversed: set <i>{{ key }}</i> in the study file.
    no: >-
      “{{ level }}” was taken as the {{ key }} of “{{ name }}” by the default rule, but the labels suggest otherwise. If that is wrong,
      every comparison here is reversed: set <i>{{ key }}</i> in the study file.
missing_excluded: >-
  {{ rows.excluded|count }} of {{ rows.eligible|count }} records ({{ share|percent }}) lack a value and are left
  out. The results may be biased if those differ from the rest.
similar_levels: >-
  {{ each|joined(' ') }} {{ 'There are more such pairs (' ~ more|count ~ ').' if more }}
  They were kept apart. If they mean the same, correct the data, or list both spellings in the study file.
unmatched_excluded: >-
  {{ rows.unmatched|count }}
  {{ rows.unmatched|agree('record has no counterpart in its pair or set, and is', 'records have no counterpart in their pair or set, and are') }}
  left out.
heterogeneity: >-
  The studies disagree ({{ 'meta.figures'|say }}), so no one figure describes every setting. Look for the
  reason before relying on the average.
few_studies: >-
  With only {{ size }} studies, the variance between them is poorly known, and a random-effects interval may be too narrow.
narrow_interval: >-
  The studies agree more closely than chance would suggest, which makes the Hartung-Knapp interval narrower than the
  common-effect one. It then overstates the precision: rely on the Mantel-Haenszel interval,
  {{ result|limits(result.unit) }}{{ ' points' if result.unit }}.
worse_than_chance: >-
  The test is positive more often without the condition than with it. Check which levels were taken as the positive result
  and as the condition.
dominant_level: >-
  “{{ level }}” has {{ share|percent }} of all the ratings. Chance agreement is then high, and kappa can be low although the
  raters seldom differ.
unused_key: "The study sets <i>{{ key }}</i>, but nothing in this table's analysis depends on it."
