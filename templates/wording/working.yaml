# Captions of the tables of terms.
cells: >-
  Each cell's observed count <i>O</i>, its expected count <i>E</i> from the totals of its row (<i>R</i>) and column
  (<i>C</i>), and its contribution to the statistic.
filled_cells: >-
  Each cell's observed count <i>O</i>, its expected count <i>E</i> from the totals of its row (<i>R</i>) and column
  (<i>C</i>), and its contribution. An empty cell contributes nothing.
expected: >-
  Each cell's observed count <i>O</i>, and its expected count <i>E</i> from the totals of its row (<i>R</i>) and column
  (<i>C</i>).
residuals: >-
  Adjusted residuals <i>r</i>, from each cell's observed and expected counts and the totals of its row (<i>R</i>) and
  column (<i>C</i>).
fisher_tables: Every table with the observed margins, and its probability if the null hypothesis holds.
trend_rows: >-
  Each level's score <math>x_i</math>, its number of subjects <math>n_i</math>, and the number <math>a_i</math> of them
  with {{ t.event }}.
trend_columns: >-
  Each level's score <math>x_i</math>, its number of subjects <math>n_i</math>, and the number <math>a_i</math> of them in
  {{ t.exposed }}.
holm: >-
  Pairwise tests, smallest <i>p</i> first. Each is multiplied by the number <i>k</i> of tests that remain, and the
  adjusted value is the largest product so far, up to 1.
fit: >-
  Each level's observed count <i>O</i>, its expected count <i>E</i> from its probability π, and its contribution to
  the statistic.
expected_fit: Each level's observed count <i>O</i>, and its expected count <i>E</i> from its probability π.
proportions: Each level's count <i>O</i>, its proportion <i>p</i>, and Wilson's limits <i>L</i> and <i>U</i>.
row_sums: "The marginal probabilities of {{ t.exposure }}: each is the sum of its row."
column_sums: "The marginal probabilities of {{ t.outcome }}: each is the sum of its column."
conditional: "Conditional probabilities: each is a joint probability divided by a marginal one."
independence: Each joint probability beside the product of its marginal probabilities.
margins: >-
  Each level's total in the rows (<i>R</i>) and in the columns (<i>C</i>), their difference <i>d</i>, and its contribution.
symmetry: >-
  For each two levels, the pairs that have the first in the row and the second in the column (<i>b</i>), and the reverse
  (<i>c</i>).
cmh: Each {{ t.stratum }}'s exposed events <i>a</i>, with their mean <math>E_i</math> and variance <math>V_i</math> given its margins.
cmh_general: >-
  Each cell's observed (<i>O</i>) and expected (<i>E</i>) count, summed over the strata. The last row and column follow
  from the others.
cmh_row_means: >-
  Each group's observed (<i>O</i>) and expected (<i>E</i>) sum of outcome scores over the strata. The last group follows
  from the others.
cmh_correlation: >-
  The observed (<i>O</i>) and expected (<i>E</i>) sum, over all subjects, of the row score times the column score. The
  expectation is taken within each stratum.
mh_odds_ratio: Each {{ t.stratum }}'s terms. Its odds ratio is <math>R_i/S_i</math>, and it is weighted by <math>S_i</math>.
mh_risk_ratio: Each {{ t.stratum }}'s terms. Its ratio is <math>R_i/S_i</math>, and it is weighted by <math>S_i</math>.
mh_risk_difference: Each {{ t.stratum }}'s terms. Its difference is <math>R_i/W_i</math>, and it is weighted by <math>W_i</math>.
variance: Each {{ t.stratum }}'s terms of the variance.
effects_odds_ratio: Each {{ t.stratum }}'s log odds ratio <math>y_i</math>, its variance <math>v_i</math> and its weight <math>w_i</math>.
effects_risk_ratio: >-
  Each {{ t.stratum }}'s log {{ t.design.frequency }} ratio <math>y_i</math>, its variance <math>v_i</math> and its weight <math>w_i</math>.
effects_risk_difference: Each {{ t.stratum }}'s difference <math>y_i</math>, its variance <math>v_i</math> and its weight <math>w_i</math>.
departures: How far each estimate lies from the weighted mean <i>M</i>, for its variance.
breslow_day: >-
  Each {{ t.stratum }}'s count <i>a</i>, and the table <i>A</i>, <i>B</i>, <i>C</i>, <i>D</i> that has its margins and the pooled
  odds ratio.
example: "The row for {{ label }}, in full:"
cut: "The first {{ shown|count }} of {{ rows|count }} rows are shown. The totals use them all."
rates: Each group's events <i>O</i>, its time <i>T</i>, and its rate <i>r</i> for one unit of time, with limits <i>L</i> and <i>U</i>.
rate_groups: Each group's events <i>O</i>, and the number <i>E</i> expected from its share of the whole time <i>T</i>.
rate_score: Each {{ t.stratum }}'s exposed events <i>a</i>, with their mean <math>E_i</math> and variance <math>V_i</math> given its <i>m</i> events.
rate_fit: Each {{ t.stratum }}'s events <i>a</i> and <i>c</i>, and the numbers <i>A</i> and <i>C</i> that the common ratio would give.
random_weights: Each study's random-effects weight <math>u_i</math>.
kappa: >-
  For each level, the subjects <i>O</i> that both gave it, and the number <i>E</i> expected from its row and column totals.
kappa_weighted: Each cell that earns a credit <i>w</i>, with its observed count <i>O</i> and its count <i>E</i> by chance.
kappa_variance: >-
  Each occupied cell's term of the variance. <i>u</i> is the mean credit of its row over the other rater's shares, and
  <i>v</i> is that of its column.
rate_trend: Each group's score <i>x</i>, its events <i>O</i>, and the number <i>E</i> expected from its share of the time.
gamma: >-
  Each cell's count <i>O</i>, the number <i>A</i> of subjects who are in the same order with it on both variables, and the number
  <i>B</i> who are in opposite orders.
gamma_variance: Each cell's term of the variance.
coefficients: The model's coefficients β, with their standard errors. Only the exposure's are the study's result.
effects_rate_ratio: Each {{ t.stratum }}'s log rate ratio <math>y_i</math>, its variance <math>v_i</math> and its weight <math>w_i</math>.
direct: >-
  Each stratum's events <math>O_i</math>, time <math>T_i</math>, rate <math>r_i</math> per <nobr><i>k</i> = {{ t.base|count }}</nobr> and weight <math>w_i</math>, and its part of the
  standardised rate and of its variance.
indirect: >-
  Each stratum's events <math>O_i</math> and time <math>T_i</math>, the standard's events <math>D_i</math> and time <math>N_i</math>, and the events
  expected, <math>E_i</math>.
anova_groups: Each group's size, mean and SD, and its parts of the two sums of squares.
anova: The analysis of variance. A mean square is a sum of squares over its degrees of freedom.
welch_weights: Each group's size, mean and SD, and its weight.
welch_terms: Each group's departure from the weighted mean <i>M</i>, and its term of the correction.
mean_trend: Each level's score, size and mean, and its terms of the slope.
tukey_pairs: "The difference in the mean {{ 'means.outcome'|say }} for every pair of groups, with its {{ t.confidence }} limits <i>L</i> and <i>U</i>."
ranks: The values in order, with their ranks.
rank_sums: Each group's size, and the sum <math>R_i</math> of its ranks.
estimates: >-
  Each subgroup's estimate <math>y_i</math>, on the log scale for a ratio, with its standard error, its variance <math>v_i</math> and its weight
  <math>w_i</math>.
life_table: >-
  The life table. At each time of an event, <i>n</i> are at risk and <i>d</i> have it; <i>w</i> are censored before the next. <i>S</i> is the share
  still without it, and <math>S_−</math> is that share just before.
life_table_cut: "{{ 'working.life_table'|say }} {{ 'working.chosen_rows'|say }}"
incidence_table: >-
  The life table. At each time, <i>n</i> are at risk, <i>d</i> have the event and <i>c</i> a competing one; <i>w</i> are censored before the next.
  <i>S</i> is the share free of both, and <i>F</i> the cumulative incidence; <math>S_−</math> and <math>F_−</math> are those just before.
incidence_table_cut: "{{ 'working.incidence_table'|say }} {{ 'working.chosen_rows'|say }}"
chosen_rows: Only the first rows are shown, with those that give a figure of this report, and the last. Dots mark where rows are left out.
risk_sets: >-
  At each time of an event, <i>n</i> are at risk and <i>d</i> have it; <math>n_1</math> and <math>d_1</math> of them are in {{ t.exposed }}. Its
  expected events <i>e</i> have the variance <i>v</i>.
risk_sets_cut: "{{ 'working.risk_sets'|say }} Only the first times are shown; the totals use them all."
log_rank: Each group's observed events <i>O</i>, and the number <i>E</i> expected, summed over the times.
of_mean_differences: Each study's difference in means <math>y_i</math>, its variance <math>v_i</math> and its weight <math>w_i</math>.
of_hedges_g: >-
  Each study's pooled SD <i>s</i>, Hedges' correction <i>J</i> for its size, its standardised difference <math>y_i</math>, its variance
  <math>v_i</math> and its weight <math>w_i</math>.
of_published: Each study's standard error <math>s_i</math>, its estimate <math>y_i</math>, its variance <math>v_i</math> and its weight <math>w_i</math>.
of_shares: Each study's log odds <math>y_i</math>, its variance <math>v_i</math> and its weight <math>w_i</math>.
subgroup_means: Each subgroup's random-effects mean <math>y_i</math>, its variance <math>v_i</math> and its weight <math>w_i</math>.
differences: The difference within each pair.
indirect_from_total: >-
  Each stratum's time <math>T_i</math>, the standard's events <math>D_i</math> and time <math>N_i</math>, and the events expected, <math>E_i</math>.
