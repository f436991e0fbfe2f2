# An answer key.
statistic: "{{ 'χ² = ' ~ result.statistic|number('statistic') if result.is_signed_root else result|statistic }}"
rank_sum: "{{ number|number }}"
df: "{{ result.df|degrees }}{{ ' and ' ~ result.df2|degrees if result.df2 }}"
df_label: between
df2_label: within
p: "{{ result.p|p }}"
estimate: "{{ result|estimate }}"
interval: "{{ 'labels.limits'|say(unit='') }}"
lower: "{{ result|lower_limit }}"
upper: "{{ result|upper_limit }}"
people: "{{ number }}, or {{ whole }} rounded up"
with_unit: "{{ rate }} {{ t.per|say }}"
lower_label: lower limit
upper_label: upper limit
critical_value: "{{ '±' if test.has_two_tails }}{{ test|critical }}"
expected_counts: "{{ counts|joined('; ') }}"
strata: "{{ parts|joined('; ') }}"
stratum: "{{ label }}: {{ text }}"
why_not: "<b>Not {{ letter }}.</b> {{ why }}"
product_independent: Yes, each joint probability is the product of its margins.
product_dependent: No, some joint probability is not the product of its margins.
meaning_risk: "About {{ number|points }} in every 100 of them {{ 'conclusion.had'|say(happened=t.phrase, event=t.event) }}: {{ what|say }} is {{ number|percent }}."
meaning_exposure: "About {{ number|points }} in every 100 of them were exposed: {{ what|say }} is {{ number|percent }}."
meaning_odds:
  is_exposure:
    yes: "The odds are {{ number|number('slip') }} to 1: that many with the exposure for each one without."
    no: "The odds are {{ number|number('slip') }} to 1: that many with the outcome {{ t.event }} for each one without."
meaning_rate: "On average, there were {{ number|number('slip') }} events {{ t.per|say }}: that is {{ what|say }}."
meaning_relative_risk_reduction:
  t.by_outcome:
    yes: "The odds of {{ t.event }} in {{ t.exposed }} are {{ 'answers.relatively'|say }}"
    no: "The {{ t.risk }} of {{ t.event }} in {{ t.exposed }} is {{ 'answers.relatively'|say }}"
relatively: >-
  {{ size|percent }} {{ 'answers.reduced'|say }} than in {{ t.reference }}. That is a relative change, not a share of the subjects.
reduced:
  is_above: {yes: lower, no: higher}
meaning_absolute_risk_reduction: >-
  The {{ t.risk }} of {{ t.event }} is {{ size|points }} percentage points {{ 'answers.reduced'|say }} in {{ t.exposed }} than in {{ t.reference }}.
term:
  is_level: {yes: "the term {{ term }}", no: "each further unit of {{ variable }}"}
meaning_term_ratio: >-
  With the model's other terms held fixed, {{ 'answers.term'|say }} multiplies the {{ of }} by {{ number|number('slip') }}. That is an association, and need
  not be an effect.
meaning_term_coefficient: >-
  With the model's other terms held fixed, {{ 'answers.term'|say }} goes with a mean that is {{ size|number('slip') }}{{ t.in_unit }}
  {{ 'higher' if is_above else 'lower' }}. That is an association, and need not be an effect.
other_ways: Courses work this in more than one way, and the range that is accepted holds the usual ones.
z: "z = {{ value }}"
z_axis: Standard normal z
shaded: "The shaded area {{ 'answers.stretch'|say }} is {{ share }}."
stretch:
  low:
    yes:
      high: {yes: "between <i>z</i> = {{ low }} and <i>z</i> = {{ high }}", no: "above <i>z</i> = {{ low }}"}
    no: "below <i>z</i> = {{ high }}"
bracket: "In the table, {{ size }} {{ 'answers.lies'|say }}, so {{ bracket|say }}."
lies:
  beyond:
    yes:
      short_of: {yes: "lies between {{ beyond }} and {{ short_of }}", no: "lies past the last entry, {{ beyond }}"}
    no: "does not reach the first entry, {{ short_of }}"
in_order: "In order{{ ', for ' ~ who if who }}: {{ values|joined(', ') }}."
quartiles: >-
  Books and programs place a quartile in different ways. The range that is accepted holds the results of the usual rules.
exposure_odds_ratio: exposure odds ratio
disease_odds_ratio: disease odds ratio
both_ways: >-
  Both come to the same cross product: <nobr>({{ a|count }}/{{ c|count }})/({{ b|count }}/{{ d|count }})</nobr> and
  <nobr>({{ a|count }}/{{ b|count }})/({{ c|count }}/{{ d|count }})</nobr> are each
  <nobr>({{ a|count }} × {{ d|count }})/({{ b|count }} × {{ c|count }})</nobr>. So a study that chooses its subjects by their outcome can
  still estimate the odds ratio of the disease.
both_estimates: "The crude estimate is {{ crude }}, and the one adjusted for {{ t.third }} is {{ adjusted }}."
because_mediator: >-
  Part of any effect of {{ t.exposure }} runs through {{ t.third }}. Holding that fixed would take this part away, so {{ adjusted }} is not the
  whole effect, and {{ crude }} is the one to report.
because_collider: >-
  Both variables bear on {{ t.third }}. Within one of its levels, they can be associated even if neither causes the other, so {{ adjusted }} is
  open to a bias that {{ crude }} is not.
conditions_met: Yes, the counts are large enough.
conditions_unmet: No, the counts are too small.
decision_reject: Reject the null hypothesis.
decision_keep: Do not reject the null hypothesis.
confounding_effect_modification: It modifies the effect; report the strata.
confounding_confounding: It confounds the association; report the adjusted estimate.
confounding_none: It makes little difference; the crude and the adjusted estimate agree, and either may be reported.
confounding_subgroups: Its strata differ, which is a subgroup finding; report the overall effect.
confounding_chance: The groups differ in it by chance; report the adjusted estimate.
confounding_role: It is a mediator or a collider; report the crude estimate.
small_change: "Adjusting moves the estimate by {{ change|percent(0.1) }}, which is within 10%."
withheld_cannot: It cannot be had from this study.
withheld_rare: As the outcome is rare, the odds ratio comes close to the risk ratio, and may stand in for it.
withheld_can: It can be calculated from the table in the usual way.
accept: "Accept {{ ranges|joined('; ') }}."
range: "{{ low }}{{ ' to ' ~ high if value.tolerance }}{{ ' (' ~ value.label ~ ')' if value.label }}"
slips: "Usual wrong answers: {{ parts|joined('; ') }}."
slip: "<b>{{ numbers|joined(' to ' if is_interval else '; ') }}</b> ({{ cause|say }})"
slip_groups_swapped: groups swapped
slip_log_scale: limits left on the log scale
slip_odds_for_risk: "odds ratio for {{ t.design.frequency }} ratio"
slip_risk_for_odds: "{{ t.design.frequency }} ratio for odds ratio"
slip_with_yates: with Yates' correction
slip_without_yates: without Yates' correction
slip_with_correction: with a continuity correction
slip_without_correction: without the continuity correction
slip_approximation: the chi-square approximation
slip_crude: crude for adjusted
slip_pairing_ignored: pairing ignored
slip_cross_product_of_pairs: ad/bc taken on the table of pairs
slip_rows_for_columns: divided by the wrong total
slip_sample_prevalence: the sample's prevalence for the stated one
slip_unweighted: without weights
slip_common_effect: variance between studies left out
slip_odds_for_share: the odds for the proportion
slip_observed_error: the observed proportion in the standard error
slip_share_for_odds: the proportion for the odds
slip_ratio_for_reduction: the ratio itself, not taken from 1
slip_joint_for_conditional: the joint probability for the conditional one
slip_reversed_condition: the condition the wrong way round
slip_counted_twice: those with both counted twice
slip_independent: the margins multiplied, as if independent
slip_rounded_down: rounded down
slip_wald: the Wald interval
slip_normal: the normal approximation
slip_one_unit: not multiplied up to the amount of time asked for
slip_expected_over_observed: expected over observed
slip_one_sided: a one-sided quantile
slip_no_dropout: dropout left out
slip_both_groups: both groups together
slip_beta: the chance of missing the effect
slip_sd_for_se: the SD for the standard error
slip_z_for_t: "<i>z</i> for <i>t</i>"
slip_z_for_large_t: "<i>z</i> for <i>t</i>"
slip_wrong_df: one degree of freedom too many
slip_n_for_df: "divided by <i>n</i>, not <i>n</i> − 1"
slip_variance_for_sd: the variance for the SD
slip_sd_for_variance: the SD for the variance
slip_clusters_ignored: clusters ignored
slip_censored_dropped: censored subjects dropped
slip_censored_as_events: censored subjects counted as events
slip_other_log_rank: the other form of the log-rank statistic
slip_not_exponentiated: the coefficient, not its exponential
in_table: The counts are in this table.
