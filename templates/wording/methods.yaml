# What each test does, said before its working.
pearson: The statistic adds up how far each observed count lies from the count expected if the null hypothesis holds.
yates: >-
  As in Pearson's test, but each gap between an observed and an expected count is first reduced by 0.5, never past zero.
mh_chi_square: This is Pearson's statistic with the variance that holds when both margins are fixed.
likelihood_ratio: The statistic compares the observed and expected counts through the logarithms of their ratios.
z_proportions: The difference between the two proportions is divided by its standard error under the null hypothesis.
z_exposed_events: The count in cell <i>a</i> is compared with its mean and variance when both margins are fixed.
fisher: >-
  With the margins fixed, each possible table has a known probability under the null hypothesis. The <i>p</i>-value adds
  up those at least as extreme as the observed one: in a two-sided test, those that are no more probable.
fisher_midp: >-
  With the margins fixed, cell <i>a</i> takes each value <i>X</i> with a known probability. The tail beyond the observed
  table counts in full and that table itself for half; a two-sided test doubles the smaller tail.
trend: The test asks whether the proportion changes along a straight line with the levels' scores.
linear_by_linear: >-
  Each subject has a row score <i>x</i> and a column score <i>y</i>, and the test is on their correlation. <i>R</i> and
  <i>C</i> are the row and column totals, and <i>O</i> is a cell's count.
adjusted_residuals: >-
  If the variables are independent, each residual is roughly standard normal. A positive one marks a cell with more
  subjects than expected.
pairwise_holm: >-
  Each pair of groups is tested, two-sided, as a 2×2 table: by Pearson's test, or by Fisher's where an expected count is
  under 5. Holm's adjustment keeps the chance of any false positive within {{ t.level }}.
selection_factor: >-
  With <i>A</i>, <i>B</i>, <i>C</i> and <i>D</i> for the source's cells, the four shares multiply the source's odds ratio
  by their own odds ratio.
mcnemar: If the null hypothesis holds, a discordant pair is as likely to be of one kind as of the other.
mcnemar_corrected: >-
  If the null hypothesis holds, a discordant pair is as likely to be of one kind as of the other. The gap between the two
  counts is reduced by 1, never past zero, to bring the approximation closer to the exact test.
mcnemar_exact: >-
  If the null hypothesis holds, each discordant pair is like the toss of a fair coin, so the count <i>X</i> of one kind is
  binomial.
mcnemar_midp: >-
  If the null hypothesis holds, the count <i>X</i> of one kind of discordant pair is binomial with probability ½. The
  observed count is given half its probability.
stuart_maxwell: >-
  Each level's row total is compared with its column total. The variance of that difference is the number of discordant
  pairs that involve the level.
bowker: This is McNemar's statistic for every two levels, added up.
cmh: The exposed events are added over the strata, and compared with the number expected within each from its margins.
cmh_corrected: As in the uncorrected test, but the gap is first reduced by 0.5, never past zero.
cmh_exact: >-
  With each stratum's margins fixed, its cell <i>a</i> has a known distribution, and so has the sum <i>S</i> over the strata.
cmh_general: Each cell's count is added over the strata, and compared with the number expected within each.
cmh_row_means: Each group's outcome scores are added over the strata, and compared with the sum expected within each.
cmh_correlation: The products of the two scores are added over the strata, and compared with the sum expected within each.
breslow_day: Each stratum is compared with the table that it would be expected to show if it had the pooled odds ratio.
breslow_day_tarone: >-
  Each stratum is compared with the table that it would be expected to show if it had the pooled odds ratio. Tarone's term
  allows for that ratio being a Mantel-Haenszel estimate.
woolf_homogeneity.odds_ratio: &woolf Each {{ t.stratum }}'s estimate is compared with their mean, weighted by inverse variance.
woolf_homogeneity.risk_ratio: *woolf
woolf_homogeneity.risk_difference: *woolf
goodness_of_fit: The statistic adds up how far each observed count lies from the count expected if the null hypothesis holds.
goodness_of_fit_exact: >-
  Each possible sample of this size has a known probability under the null hypothesis. The <i>p</i>-value adds up those at
  least as extreme as the observed one.
independence: >-
  Two variables are independent if every joint probability equals the product of its two marginal probabilities. One cell
  that differs is enough to show that they are not.
rate_score: If the rates are equal, each group's expected share of the events is its share of the person-time.
rate_exact: >-
  If the rates are equal, each event falls among the exposed with a probability equal to their share of the time. A
  two-sided <i>p</i>-value is twice the smaller tail.
rate_homogeneity: Each {{ t.stratum }}'s events are compared with those that one common rate ratio would give.
pooled_effect: The pooled estimate, on the log scale for a ratio, is divided by its standard error.
rate_trend: The excess of events in each group, over those expected from its time, is weighted by its score.
departure_from_trend: >-
  Pearson's statistic <math>χ^2_P</math> measures association of any kind, and the trend's <math>χ^2_T</math> the part that lies
  along a straight line. The rest is departure from that line.
e_value: >-
  An E-value says how strongly an unmeasured confounder would have to be tied to both the exposure and the outcome to explain a ratio away.
woolf_homogeneity.rate_ratio: *woolf
adjusted_interaction: The model gives the exposure an estimate in each subgroup. Their differences <i>d</i> are set against their covariance matrix <i>V</i>.
adjusted_trend: The model is fitted again, with each level's score as one number. Its coefficient is set against its standard error.
adjusted_wald: The exposure's coefficients are set against their standard errors. With one coefficient, the test agrees with the interval of its ratio.
non_inferiority:
  t.outcome_is:
    event: The gap between the estimate and the margin is divided by the standard error that it would have if the truth were at the margin.
    number: The gap between the mean difference and the margin is divided by the standard error of Welch's interval.
    time: The gap between the log hazard ratio and the log of the margin is divided by its standard error.
z_proportion: The gap between the observed and the stated proportion is divided by the standard error that the stated one would give.
binomial: >-
  If the stated proportion holds, the count is binomial. The <i>p</i>-value sums the counts as far out as the one observed; two-sided, those that
  are no more probable.
woolf_homogeneity.mean_difference: *woolf
woolf_homogeneity.hazard_ratio: *woolf
one_sample_t: The gap between the mean and the stated value is divided by the mean's standard error.
paired_t: The mean of the changes <i>d</i> is divided by its standard error.
welch: >-
  The difference between the means is divided by its standard error, from each group's own SD. The degrees of freedom are Satterthwaite's, and need
  not be whole.
student: The two SDs are pooled into one, and the difference between the means is divided by the standard error that this gives.
anova: >-
  The variation of the values is split into a part between the groups' means and a part within the groups. <i>F</i> is the ratio of their mean
  squares, which is near 1 if the groups do not differ.
welch_anova: Each mean is weighted by its precision, so that a group with a large SD counts for less.
mean_trend: The slope of the means over the levels' scores <i>u</i> is divided by its standard error, from the variance within the groups.
mann_whitney: >-
  All the values are ranked together, and tied ones share the mean of their ranks. <i>W</i> counts the pairs of subjects, one from each group, in which
  the first has the greater value.
kruskal_wallis: All the values are ranked together, and the statistic measures how far the groups' mean ranks lie apart.
signed_rank: The distances <i>d</i> from the null value are ranked by their size. <i>V</i> adds up the ranks of those that lie above it.
sign_test: If the null hypothesis holds, a value is as likely to lie above the null value as below it, so the count above is binomial.
spearman_t: The correlation of the ranks is referred to the t distribution, which is an approximation where the subjects are few.
slope_t: The slope for one unit is divided by its standard error.
per_unit_wald: The exposure's coefficient is set against its standard error. The test agrees with the interval of its ratio.
per_unit_likelihood: The logistic model's likelihood with the exposure, <math>L_1</math>, is set against that without it, <math>L_0</math>.
adjusted_t: The exposure's coefficient is divided by its standard error. The test agrees with the coefficient's interval.
adjusted_f: The exposure's coefficients are set together against their covariance matrix <i>V</i>.
log_rank: >-
  If the groups do not differ, the events at each time are shared among them as the subjects at risk are. The test adds up, over all the times, how far
  the observed events lie from those expected.
log_rank_simple: It adds up (<i>O</i> − <i>E</i>)²/<i>E</i> over the groups, which needs no variance and is a little conservative.
log_rank_trend: Each group's excess of events is weighted by its level's score <i>u</i>.
proportional_hazards: &drift >-
  The model is given a further term that lets the log hazard ratio change with time, measured by the Kaplan-Meier curve of all the subjects. The test
  is the score test of that term, with score <i>U</i> and information <i>I</i>.
adjusted_proportional_hazards: *drift
cochran_q: >-
  It adds up how far each study's estimate lies from their weighted mean, for its variance. If they share one true value, the sum is
  about chi-square.
between_subgroups: >-
  The subgroups' means are compared as the studies were. Each has the variance of its own random-effects mean, one over its total weight.
egger: >-
  The estimates <i>y</i> are regressed on their standard errors <i>x</i>, with weights of one over their variances. <math>S_{xx}</math> and
  <math>S_{xy}</math> are the weighted sums of squares and products about the means, and <i>G</i> is that of the residuals.
delong: The difference between the areas is divided by its standard error, which allows for both tests being of the same subjects.
rao_scott: >-
  Pearson's statistic is found from the weighted shares. It is then divided by the design effects of the table's contrasts, which say how much more
  they vary than in a simple random sample.
survey_wald: The differences from the reference are set against their variances under the design.
adjusted_wald.survey: The model's estimates for the exposure are set against their variances under the design.
