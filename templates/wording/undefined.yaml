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
