# What a careful reader should be told. Each name is a finding's code in the JSON result.
no_variation: >-
  {{ 'The only subject has' if total == 1 else 'All ' ~ total|count ~ ' subjects have' }} the same level, “{{ level }}”, of
  the variable “{{ name }}”.
empty_level: >-
  Nobody is in {{ 'the levels' if levels|length > 1 else 'the level' }} {{ levels|listed }}, so
  {{ 'they are' if levels|length > 1 else 'it is' }} left out of the tests and their degrees of freedom.
small_expected: >-
  {% if margin is defined %}The Mantel-Fleiss criterion is {{ margin|number('expected') }}{% else %}{{
  'plan.expected'|say(smallest=smallest, under_five=under_five, cells=cells) }}{% endif %}, too small for the chi-square
  approximation{{ ', so the test used is an exact one' if exact }}.
zero_cell: >-
  {% if padded is defined %}{{ 'notes.padded'|say(labels=padded) }} That is for inverse-variance and random-effects results only;
  the Mantel-Haenszel and Peto estimates, and each study's own, use the counts as they are.
  {% elif t.design.layout == 'diagnostic' %}{{ 'One cell is' if zeros == 1 else zeros ~ ' cells are' }} empty. An estimate of 0%,
  100% or ∞ comes from the size of the sample as much as from the test, so rely on the limits of the sensitivity and the
  specificity.{% else %}
  {% if discordant is defined %}One kind of discordant pair does not occur.
  {% else %}{{ 'One cell is' if zeros == 1 else 'In all, ' ~ zeros|count ~ ' cells are' }} empty.{% endif %}
  {% if ratios %}A ratio that depends on an empty cell is estimated as 0 or ∞, so its confidence limit says more than
  its estimate.{% endif %}
  {% if everyone %}Everyone in one group had the event, which makes the log interval too narrow; the score interval in the
  cross-check allows for that.{% endif %}{% endif %}
common_outcome: >-
  The outcome is common (a {{ t.risk }} of up to {{ highest|percent }}), so the odds ratio lies further from 1 than the
  {{ t.design.frequency }} ratio and must not be read as one.
test_interval_disagree: >-
  The interval {{ 'includes' if significant else 'excludes' }} {{ null }} although the test is
  {{ '' if significant else 'not ' }}significant:
  {% if one_sided %}the test is one-sided and looks in one direction only, while the interval is two-sided.
  {% elif t.design.layout == 'meta' %}the two rest on different models or standard errors, such as one common effect against
  effects that vary.
  {% else %}the two come from different methods, which can disagree when the evidence is borderline or the counts are
  small.{% endif %}
unwise_choice: >-
  {% if why == 'sparse_test' %}The study asks for {{ method|name }}, which is unreliable with counts this small;
  {{ better|name }} is safer.
  {% elif why == 'ignores_strata' %}The study asks for {{ 'the ' if method.variant or method.id == 'nnt' }}{{ method|name }}, which
  does not adjust for {{ t.third }}.
  {% elif why == 'adjusts' %}The study asks for {{ 'the ' if method.variant }}{{ method|name }}, which adjusts for a
  {{ t.role }}. It is worked out, but the crude analysis leads.
  {% else %}The study asks for the {{ method.variant }}, which is
  {{ 'accurate only for a ratio near 1' if why == 'test_based' else 'unreliable with counts this small' }}; the
  {{ better.variant }} is safer.{% endif %}
no_direction: >-
  The study asks a one-sided question, but for this table {{ method|name }} has no direction, so its <i>p</i>-value covers
  departures of every kind.
few_discordant: >-
  {% if discordant %}Only {{ discordant }} of the {{ pairs|count }} pairs {{ 'is' if discordant == 1 else 'are' }} discordant,
  too few for the chi-square approximation{{ ', so the test used is an exact one' if exact }}.
  {% else %}No pair is discordant, and only discordant pairs carry evidence.{% endif %}
uninformative_strata: >-
  {{ labels|length|count }} of the {{ strata|count }} {{ 'studies' if t.design.layout == 'meta' else 'strata' }} ({{ labels|map('quoted')|listed(6) }}) {{ 'has' if labels|length == 1 else 'have' }}
  {{ 'no events' if t.design.layout == 'rates' else 'no events in either group, only events, or an empty group' if
  t.design.layout == 'meta' else 'only one group, only one outcome or nobody' }}, and so {{ 'is' if labels|length == 1 else 'are' }} left out of the tests.
  {% if risks %}A stratum that has both groups still counts towards the pooled estimate.{% endif %}
  {% if t.design.layout == 'meta' %}Such a study is also left out of every pooled estimate but the Mantel-Haenszel ones.{% endif %}
effect_modification: >-
  The {{ quantity }} {{ 'for “' ~ level ~ '” ' if level is defined }}differs between the strata of {{ t.third }}
  ({{ (method|name).removeprefix('the ') }}: {{ test|statistic }}, {{ test.p|p }}), which is effect modification.
confounding: >-
  Adjusting for {{ t.third }} changes the {{ quantity }} {% if change == infinity %}without bound{% else %}by
  {{ change|percent(0.1) }}{% endif %}, more than the 10% that is taken to mark confounding.
  {% if balanced %}Yet the groups are alike in {{ t.third }}, so it cannot be confounding them.
  {{ 'An odds ratio within strata lies further from 1 than the overall one whenever the strata differ in risk.'|replace(
  'risk', t.design.frequency) if quantity == 'odds ratio' }}
  {% else %}The adjusted estimate is the one to report.
  {% if quantity == 'odds ratio' %}An odds ratio can also move without confounding when the outcome is common.
  {% elif quantity.endswith('difference') %}A difference that is near 0 can move by that share and still be small.{% endif %}{% endif %}
simpson_reversal: >-
  This is Simpson's paradox: {{ t.event }} is {{ 'more' if rises else 'less' }} common in {{ t.exposed }} overall, yet
  {{ 'less' if rises else 'more' }} common within every stratum that allows a comparison.
selection_bias: >-
  The selection has changed the association: the {{ 'plain ' if conditional }}{{ quantity or 'estimate' }} is
  {{ 'measures.plain'|say(value=after, points=points) }} here but {{ 'measures.plain'|say(value=before, points=points) }} in
  the source, “{{ source }}”. This table does not stand for the population that it was drawn from.
assumed_direction: >-
  “{{ level }}” was taken as the {{ key }} of “{{ name }}” {{ 'only because of the order of the levels' if unmarked is defined else
  'by the default rule, but the labels suggest otherwise' }}. If that is
  wrong, every comparison here is reversed: set <i>{{ key }}</i> in the study file.
missing_excluded: >-
  {{ rows.excluded|count }} of {{ (rows.read - rows.filtered)|count }} records ({{ share|percent }}) lack a value and are left
  out. The results may be biased if those differ from the rest.
similar_levels: >-
  {% for slip in slips %}In {{ slip.name }}, “{{ slip.label }}” ({{ slip.size|count }}) may be a slip for “{{ slip.meant }}”
  ({{ slip.meant_size|count }}). {% endfor %}{% if more %}There are more such pairs ({{ more|count }}).{% endif %}
  They were kept apart. If they mean the same, correct the data, or list both spellings in the study file.
unmatched_excluded: >-
  {{ rows.unmatched|count }} {{ 'record has' if rows.unmatched == 1 else 'records have' }} no counterpart in
  {{ 'its' if rows.unmatched == 1 else 'their' }} pair or set, and {{ 'is' if rows.unmatched == 1 else 'are' }} left out.
heterogeneity: >-
  The studies disagree ({{ 'meta.figures'|say(i2=i2, test=test) }}), so no one figure describes every setting. Look for the
  reason before relying on the average.
few_studies: >-
  With only {{ size }} studies, the variance between them is poorly known, and a random-effects interval may be too narrow.
narrow_interval: >-
  The studies agree more closely than chance would suggest, which makes the Hartung-Knapp interval narrower than the
  common-effect one. It then overstates the precision: rely on the Mantel-Haenszel interval,
  {{ result|limits('' if result.null else 'points') }}{{ ' points' if not result.null }}.
worse_than_chance: >-
  The test is positive more often without the condition than with it. Check which levels were taken as the positive result
  and as the condition.
dominant_level: >-
  “{{ level }}” has {{ share|percent }} of all the ratings. Chance agreement is then high, and kappa can be low although the
  raters seldom differ.
unused_key: "The study sets <i>{{ key }}</i>, but nothing in this table's analysis depends on it."
