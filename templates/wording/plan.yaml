# Why each method was chosen, and the methods paragraph.
caption: The methods, and the reason for each.
expected:
  under:
    few: "The smallest expected count is {{ smallest|number('expected') }}"
    all: "All {{ cells|count }} expected counts are under {{ t.least }}, and the smallest is {{ smallest|number('expected') }}"
    some: >-
      Of the {{ cells|count }} expected counts, {{ under_five|count }} {{ under_five|agree('is', 'are') }} under {{ t.least }} and the smallest is
      {{ smallest|number('expected') }}
rule:
  is_usual:
    yes: ". That meets Cochran's rule (none under 1, at most 20% under {{ t.least }})"
    no: ". That meets the rule (none under 1, at most 20% under {{ t.least }})"
large: "{{ sparseness|say }}{{ 'plan.met'|say }} and the large-sample approximation holds. {{ 'plan.signed_root'|say }}"
met:
  under_five: {yes: "{{ 'plan.rule'|say }}", no: ", so all are at least {{ t.least }}"}
signed_root:
  one_sided: {yes: "The question is one-sided, so the test is the signed root of Pearson's chi-square.", no: ""}
sparse: >-
  {{ sparseness|say }}. The chi-square approximation needs {{ 'plan.needed'|say }} {{ t.least }}, so an exact test is used.
  {{ 'plan.mid_p'|say }}
needed:
  many_cells: {yes: none under 1 and at most 20% under, no: every one to be at least}
mid_p:
  mid_p: {yes: "Modern conventions take its mid-p form, which is less conservative.", no: ""}
overruled: "The study asks for it, in place of {{ instead|name }}."
overruled_measure: "The study asks for it, in place of the {{ instead|name }} with its {{ instead.variant }}."
requested: The study asks for these as well.
requested_names:
  more: {yes: "{{ shown|titles }}; and {{ more }} more", no: "{{ shown|titles }}"}
risk_ratio: "The design gives the {{ t.risk }} in each group, so the two can be compared as a ratio. {{ interval|say }}"
risk_difference: "It gives the same comparison in absolute terms. {{ interval|say }}"
odds_ratio:
  t.by_outcome:
    yes: "It is the same whether subjects are sampled by exposure or by outcome, so this design can estimate it. {{ interval|say }}"
    no: "It can be set beside case-control studies and logistic regression. {{ interval|say }}"
log: Both groups have events, so the log interval can be used.
no_events: One group has no events, which rules out the log interval but not the score interval.
modern_score: Modern conventions use the score interval, whose coverage is closer to the stated level.
wald: "The smallest cell holds {{ smallest|count }}, enough for the Wald interval."
agresti_caffo: "The smallest cell holds {{ smallest }}, too few for the Wald interval."
woolf: No cell is empty, so the log interval can be used.
exact_odds_ratio:
  zero:
    yes: A cell is empty, which rules out the log interval.
    no: Its limits come from the same distribution as the exact test.
nnt: In a trial, it restates the risk difference as a number of people treated.
cramers_v: It gives the strength of the association in one number, for a table of any size.
adjusted_residuals: They show which cells depart from independence.
pairwise_holm: They show which groups differ, allowing for the number of comparisons.
trend: The levels are ordered, so a steady rise or fall can be tested on one degree of freedom.
linear_by_linear: Both variables are ordered, so their correlation can be tested on one degree of freedom.
contrasts_name: "{{ methods|first|name|cap }} for each level"
contrasts:
  t.outcome_is:
    event: "One event is counted, so each group can be compared with {{ t.reference }}."
    other: "It shows how each group compares with {{ t.reference }}."
withheld: "<b>{{ names|listed|cap }}.</b> {{ reason|say }}"
paragraph: "<b>For the methods section of a paper:</b>"
paper_test: >-
  The association between {{ t.exposure }} and {{ t.outcome }} was tested with
  {{ method|name }}{{ 'plan.stratified'|say }}{{ 'plan.by_simulation'|say }}{{ 'plan.because_sparse'|say }}.
  The test was {{ 'plan.sides'|say }}, at the {{ t.level }} level. {{ 'plan.after_looking'|say }} {{ scored|joined(' ') }}
stratified:
  stratified: {yes: ", stratified by {{ t.third }}", no: ""}
by_simulation:
  test.is_simulated: {yes: ", by simulation of {{ test.extras.draws|count }} tables", no: ""}
because_sparse:
  sparse: {yes: ", because expected counts were small", no: ""}
after_looking:
  after_looking: {yes: It was put before the test for trend once the data showed a pattern that a trend would miss., no: ""}
paper_scores: "The levels {{ variable.levels|quotes|listed(100) }} had the scores {{ variable.scores|listed(100) }}{{ 'plan.paper_downwards'|say if variable.runs_down }}."
paper_downwards: >-
  , which run down the scale; the direction of the trend{{ ' and the sign of gamma are' if has_gamma else ' is' }} given up the scale, from
  “{{ variable.levels|last }}” to “{{ variable.levels|first }}”
paper_further:
  methods: {yes: "The association was examined further with {{ methods|names|listed }}.", no: ""}
paper_measure:
  method.variant:
    yes: "{{ method|the }} ({{ method.variant }}){{ method|cited }}"
    no: "{{ method|the }}{{ method|cited }}"
paper_measures:
  intervals:
    yes: >-
      {{ 'plan.we'|say }} estimated {{ names|listed }}, with {{ names|agree('a', '') }} two-sided {{ t.confidence }} confidence
      {{ names|agree('interval', 'intervals') }}. {{ 'plan.also_calculated'|say }}
    no:
      names: {yes: "Its strength was measured with {{ names|listed }}.", no: ""}
we:
  t.several_groups:
    yes: We
    no:
      t.paired:
        yes: "With {{ t.second }} as the reference, we"
        no:
          t.rows:
            "1": We
            other: "With {{ t.reference }} as the reference, we"
also_calculated:
  rest: {yes: "We also calculated {{ rest|listed }}.", no: ""}
paper_contrasts:
  methods:
    yes: >-
      Each group was compared with {{ t.reference }} by the {{ methods|first|name }}, with {{ t.confidence }} confidence limits
      ({{ methods|variants(' or ') }}) not adjusted for multiple comparisons.
    no: ""
paper_software: "Calculations were made with studyreport {{ version }}.{{ ''|cited }}"
terminal_design:
  t.design.unit:
    no: "{{ t.design.name|cap }}."
    other: "{{ t.design.name|cap }}; {{ t.total|count }} {{ t.design.unit }} {{ 'labels.shape'|say }}; alpha {{ t.level }}."
terminal_focus:
  variable.chosen_by:
    name: "{{ variable.name }}: {{ level }} (named in the file)."
    wording: "{{ variable.name }}: {{ level }} (from the wording of the labels)."
    hint: "{{ variable.name }}: {{ level }} (only from a hint in the labels; set '{{ key }}' if that is wrong)."
    other: "{{ variable.name }}: {{ level }} (only from the order of the levels; set '{{ key }}' if that is wrong)."
selection_factor: The table is a selected part of another, and this shows what the selection did to the odds ratio.
mcnemar_corrected: >-
  The data are pairs, and {{ discordant|count }} of them are discordant: at least 25, enough for the chi-square
  approximation.
mcnemar_exact: >-
  The data are pairs, and {{ discordant }} of them {{ discordant|agree('is', 'are') }} discordant: fewer than 25, too
  few for the chi-square approximation.
mcnemar_midp: >-
  The data are pairs, {{ discordant|count }} of them discordant. Modern conventions take the mid-p test, which holds its
  level better than the exact or the corrected one.
matched_odds_ratio:
  variant:
    log: It compares the two kinds of discordant pair, and so keeps the pairing. Both kinds occur, so the log interval can be used.
    exact:
      zero:
        yes: >-
          It compares the two kinds of discordant pair, and so keeps the pairing. At least one kind does not occur, which rules out
          the log interval.
        no: >-
          It compares the two kinds of discordant pair, and so keeps the pairing. Its limits come from the same distribution as the
          exact test.
paired_difference: >-
  It gives the change in the proportion itself, with a standard error that allows for the pairing.
stuart_maxwell: The data are pairs with more than two levels. It tests whether the two members have the same distribution.
bowker: It asks a stricter question, whether each kind of mixed pair is as common as its mirror image.
proportions: They show how precisely each level's share is known.
independence: The probabilities are given, so independence can be checked directly rather than tested.
crude: "It ignores {{ t.third }}, and is given for comparison."
not_adjusted: "The crude analysis leads, because {{ t.third }} is a {{ t.role }}. {{ reason|say }}"
requested_crude: The study asks for it. It has no pooled form, so it is crude.
cmh: >-
  It compares the groups within each stratum of {{ t.third }}. The Mantel-Fleiss criterion is {{ margin|number('expected') }},
  {{ 'plan.criterion'|say }}.
criterion:
  enough:
    yes: at least 5, so the chi-square approximation holds
    no: under 5, too small for the chi-square approximation
cmh_general: "It tests for an association of any kind within the strata of {{ t.third }}."
cmh_row_means: "The outcome is ordered, so the groups' mean scores are compared within the strata of {{ t.third }}."
cmh_correlation: "The levels are ordered, so a trend is tested within the strata of {{ t.third }}."
pooled:
  adjusts:
    yes: "It pools the strata, each weighted by its information, and so adjusts for {{ t.third }}."
    no: "It shows what adjusting for {{ t.third }} would do."
homogeneity: "One pooled {{ method|quantity }} makes sense only if the strata agree on it."
change_in_estimate: It shows how much the strata matter. A change of over 10% is taken as material.
e_value: The study is observational, and this says how strong a confounder it would take to explain the result away.
paper_each: "The other exposures were analysed with {{ methods|joined(', and ') }}."
paper_e_value: Sensitivity to unmeasured confounding was expressed as an E-value{{ 'vanderweele2017'|cited }}.
bound: With no variation in the outcome nothing can be tested, but this interval still bounds the difference.
departure_from_trend: It shows whether a straight line describes the levels.
gamma: It gives the strength and the direction of an association between ordered levels.
paper_requested:
  methods: {yes: "Also reported: {{ methods|titles }}.", no: ""}
used:
  exceptions:
    yes: "{{ 'plan.paper_measure'|say }} (but {{ exceptions|listed }})"
    no: "{{ 'plan.paper_measure'|say }}"
used_for: "{{ 'plan.paper_measure'|say }} for {{ titles|quotes|listed }}"
sides:
  test.is_one_sided:
    no: two-sided
    yes:
      method.order: {yes: one-sided, no: "one-sided {{ 'plan.side'|say }}"}
side:
  test.alternative: {greater: "(for an increase)", other: "(for a decrease)"}
crude_first:
  margin:
    yes: The usual comparison of the groups is worked first. The test at the margin, which gives the main result, follows it.
    no: The crude analysis is worked first. The model comes after it.
