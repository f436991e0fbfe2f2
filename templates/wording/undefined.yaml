# Why a result, or a part of one, has no value.
zero_cell: A cell is empty, so this method's standard error has no finite value and it gives no limits.
no_events: One group has no events, so this method gives no limits.
no_events_at_all: Neither group has an event, so there is no ratio.
no_spread: The standard error is 0, because nobody within a group differs, so this method gives no limits.
statistic_is_zero: Test-based limits divide by the test statistic, which is 0 here, so there are none.
too_large_for_exact: >-
  The counts are too large to sum the exact distribution. At this size the large-sample limits agree with exact ones.
same_score: All the levels that have subjects share one score, so there is no trend to test.
no_pairs: No pair of groups has both outcomes, so none can be tested.
no_discordant: No pair is discordant, so this method has nothing to work on.
no_information: No stratum allows a comparison, so there is no value.
pooled_at_edge: >-
  In every stratum one of the two cross-products is 0, so the pooled ratio has no finite logarithm and this method gives
  no limits.
one_stratum: Fewer than two strata allow a comparison, so their agreement cannot be tested.
no_common_ratio: The pooled odds ratio is 0 or ∞, so no table can be fitted to it and agreement cannot be tested.
no_change: The crude or the pooled estimate has no value, so the two cannot be compared.
too_large_for_exact_test: >-
  The counts are too large to sum the exact distribution. At this size the large-sample test agrees with it.
too_many_levels: The table has too many levels for this test, which is limited to 400 degrees of freedom.
no_selection_factor: An empty cell leaves the selection factor without a finite value.
no_e_value: The ratio is 0, ∞ or has no value, so it has no E-value.
two_points: Fewer than three levels have subjects, so a straight line fits them exactly.
no_fit: The model could not be fitted soundly, so it gives no value. The caution in the summary says why.
empty_group: One of the two groups has nobody in it, so they cannot be compared.
no_events_at_margin: Neither group had an event, so no ratio can be held against the margin. A margin for the risk difference would serve.
no_variance: The values do not vary within a group, so there is no standard error, and no test or interval.
too_few_values: A group has only one value, so it has no SD and there are no limits.
no_weight: A group's values are all the same, so it has no finite weight and this test cannot be made.
all_tied: Every value is the same, so there is nothing to rank.
all_at_null: Every value is at the null value, so there is nothing to test.
too_few_to_order: There are too few values for even the lowest and the highest to be limits at this level.
on_a_line: Every point lies on the line, so there is no standard error, and no test or interval.
no_correlation: The outcome is the same for everyone, so it has no correlation.
no_fisher_interval: Limits for a correlation need four subjects, and a value short of ±1.
no_interval_at_margin: The estimate has no interval, so it cannot be held against the margin.
past_follow_up: Follow-up ended before this time, so the curve is not known there.
curve_at_edge: A curve has no log-log limits where it is at 0 or 1.
median_not_reached: The curve never falls to a half, so the median is not reached.
limit_not_reached: A limit of the curve never falls to a half, so that limit of the median is not reached.
no_horizon: Follow-up in some group ended before every chosen time, so the areas under the curves cannot be compared.
no_risk_sets: No event came while two groups had subjects at risk, so they cannot be compared.
eventless_group: A group had no events, so the hazard ratio has no finite estimate.
no_hazard_ratio: Cox's model has no finite estimate for these data, so no hazard ratio is given.
no_model_to_check: There is no hazard ratio, so there is nothing to check.
no_drift: The events came at too few times to show whether the ratio changes.
ranks_agree: The two rankings agree wholly, or are wholly opposite, so the t approximation gives no test.
not_in_model: One of its groups has nobody, or only one outcome, so the model has no estimate for this subgroup.
no_trend_fit: The model of the scores could not be fitted soundly, so there is no test.
no_conditional_fit: The conditional model has no finite estimate for these sets.
