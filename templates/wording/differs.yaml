# What sets each convention apart, for the cross-check.
pearson: No correction
yates: Continuity correction; R's default for 2×2 tables
mh_chi_square: Pearson's, times (<i>n</i> − 1)/<i>n</i>
likelihood_ratio: Logarithms in place of squares
z_proportions: The signed root of Pearson's
z_exposed_events: The signed root of the (<i>n</i> − 1) form
fisher: No approximation; conservative
fisher_midp: The observed table counts for half
risk_ratio.log: Symmetric on the log scale
risk_ratio.score: Inverts the score test; allows zeros
risk_ratio.test_based: From χ²; accurate only near 1
risk_difference.wald: Symmetric; poor with small counts
risk_difference.agresti_caffo: Adds one to each cell
risk_difference.newcombe: Combines two Wilson intervals
risk_difference.score: Inverts the score test
risk_difference.corrected: Wider by a continuity correction
odds_ratio.woolf: Symmetric on the log scale
odds_ratio.exact: As R's fisher.test; conservative
odds_ratio.midp: The observed table counts for half
odds_ratio.modified_se: The estimate is not corrected
odds_ratio.haldane: The estimate is corrected too
odds_ratio.test_based: From χ²; accurate only near 1
mcnemar: No correction
mcnemar_corrected: Continuity correction; R's default
mcnemar_exact: No approximation; conservative
mcnemar_midp: The observed count counts for half
matched_odds_ratio.log: Symmetric on the log scale
matched_odds_ratio.exact: From the binomial distribution; conservative
paired_difference.wald: Symmetric; poor with few discordant pairs
paired_difference.newcombe: Combines two Wilson intervals
cmh: No correction
cmh_corrected: Continuity correction; R's default
cmh_exact: No approximation; conservative
cmh_general: Uses no order
cmh_row_means: Uses the outcome's order
cmh_correlation: Uses the order of both variables
mh_risk_ratio.greenland_robins: Holds for small strata too
mh_risk_ratio.test_based: From χ²; accurate only near 1
mh_risk_difference.sato: Holds for small strata too
mh_odds_ratio.rbg: Holds for small strata too
mh_odds_ratio.test_based: From χ²; accurate only near 1
logit_risk_ratio: Needs large strata; adds 0.5 where a cell is empty
logit_odds_ratio: Needs large strata; adds 0.5 where a cell is empty
rate_score: Chi-square approximation; no correction
rate_exact:
  t.alternative: {two-sided: Twice the smaller binomial tail; conservative, other: One binomial tail; conservative}
rate_ratio.log: Symmetric on the log scale
rate_ratio.exact: From the binomial; allows zeros
peto_odds_ratio: One effect; for rare events and ratios near 1
random_risk_ratio.dl: Effects vary; variance by moments
random_risk_ratio.reml: Effects vary; variance by likelihood, <i>t</i> limits
random_odds_ratio.dl: Effects vary; variance by moments
random_odds_ratio.reml: Effects vary; variance by likelihood, <i>t</i> limits
random_risk_difference.dl: Effects vary; variance by moments
random_risk_difference.reml: Effects vary; variance by likelihood, <i>t</i> limits
z_proportion: The normal approximation, with no continuity correction
binomial:
  t.alternative: {two-sided: Sums the counts that are no more probable, other: Sums the counts in one tail}
sample_size.fleiss: A variance for each hypothesis
sample_size.fleiss_corrected: Allows for counts being whole
sample_size.kelsey: One variance for both
welch: Each group's own SD; R's default
student: One pooled SD; the default of Stata and of most textbooks
mann_whitney: Compares ranks, not means
welch_anova: Each group's own SD; R's oneway.test
anova: One pooled SD; the usual table
kruskal_wallis: Compares ranks, not means
mean_difference.welch: Each group's own SD
mean_difference.pooled: One pooled SD
mean_difference.tukey: One pooled SD; allows for every pair
one_sample_t: Tests the mean
paired_t: Tests the mean change
signed_rank: Ranks the distances; assumes symmetry
sign_test: Counts only those above and below
mean.t: Allows for an SD that is estimated
mean.z: Takes the SD as known; too narrow in a small sample
correlation.pearson: Of the values; for a straight line
correlation.spearman: Of the ranks; for any steady rise or fall
per_unit_wald: From the coefficient's standard error
per_unit_likelihood: From the logistic model's likelihood
log_rank: With the exact variance; as R, SAS and Stata
log_rank_simple: For working by hand; conservative
hazard_ratio.cox: Efron's ties, as in R; SAS and Stata use Breslow's
hazard_ratio.observed_expected: For working by hand; nearer 1 where the ratio is large
random_hazard_ratio.dl: "{{ 'differs.random_risk_ratio.dl'|say }}"
random_hazard_ratio.reml: "{{ 'differs.random_risk_ratio.reml'|say }}"
random_mean_difference.dl: "{{ 'differs.random_risk_ratio.dl'|say }}"
random_mean_difference.reml: "{{ 'differs.random_risk_ratio.reml'|say }}"
random_hedges_g.dl: "{{ 'differs.random_risk_ratio.dl'|say }}"
random_hedges_g.reml: "{{ 'differs.random_risk_ratio.reml'|say }}"
random_proportion.dl: "{{ 'differs.random_risk_ratio.dl'|say }}"
random_proportion.reml: "{{ 'differs.random_risk_ratio.reml'|say }}"
fixed_risk_ratio: &fixed One true value is assumed.
fixed_odds_ratio: *fixed
fixed_hazard_ratio: *fixed
fixed_mean_difference: *fixed
fixed_hedges_g: *fixed
fixed_proportion: *fixed
