# A number as the exposure.
design:
  t.design.id:
    cohort: In a cohort study, the exposure is measured and the subjects are then followed.
    trial: In a trial, the investigator assigns each subject's exposure.
    case-control: >-
      In a case-control study, subjects are chosen by their outcome and their exposure is then looked up. It gives odds ratios, but no risks.
    cross-sectional: In a cross-sectional study, both variables are recorded in one sample at one time, so the data do not show which came first.
step:
  t.in_exposure_unit:
    yes:
      t.unit_has_figure:
        yes: "{{ t.step|number }} ×{{ t.in_exposure_unit }}"
        no: "{{ t.step|number }}{{ t.in_step_unit }}"
    no:
      t.is_one_step: {yes: unit, no: "{{ t.step|number }} units"}
per_step: "per {{ 'per_unit.step'|say }}"
events_cell: "{{ events|count }}/{{ t.total|count }} ({{ share|percent }})"
for_each:
  t.is_per_unit: {yes: "for each {{ 'per_unit.step'|say }} more", no: ""}
comparison:
  t.outcome_is:
    number: >-
      Here the exposure, <b>{{ t.exposure }}</b>, and the outcome, <b>{{ t.outcome }}</b>, are both numbers. The slope is given
      <b>{{ 'per_unit.for_each'|say }}</b> of the exposure.
    other: >-
      Here the exposure, <b>{{ t.exposure }}</b>, is a number, and the event counted is <b>{{ t.event }}</b>. Each ratio is given
      <b>{{ 'per_unit.for_each'|say }}</b> of the exposure.
both_caption: The figures for each variable.
by_outcome_caption: "The figures for {{ t.exposure }}, by {{ t.outcome }}."
by_outcome: "The values of {{ t.exposure }}, by {{ t.outcome }}."
scatter: "The values of {{ t.outcome }} against those of {{ t.exposure }}, with the line of least squares. {{ 'per_unit.dots'|say }}"
dots:
  is_thinned:
    yes: Of dots that lie close together, only one is drawn; the line rests on them all.
    no:
      overlaps: {yes: Subjects with the same two values share a dot., no: Each dot is one subject.}

# The result.
ranged: "{{ t.exposure }} ranged from {{ lowest|number(style) }} to {{ highest|number(style) }}{{ t.in_exposure_unit }}"
subjects:
  is_line:
    yes: "In {{ t.total|count }} subjects, {{ 'per_unit.ranged'|say }}"
    no:
      t.phrase:
        yes: "Of {{ t.total|count }} subjects, in whom {{ 'per_unit.ranged'|say }}, {{ events|count }} {{ t.phrase }}"
        no: "The outcome {{ t.event }} occurred in {{ events|count }} of {{ t.total|count }} subjects, in whom {{ 'per_unit.ranged'|say }}"
way:
  result.direction:
    "1": "higher at higher values of {{ t.exposure }}"
    "-1": "lower at higher values of {{ t.exposure }}"
    "0": "neither higher nor lower at higher values of {{ t.exposure }}"
found: >-
  {{ 'conclusion.measured'|say(lead=method) }} {{ 'per_unit.way'|say }}: {{ method|quantity|a }} of
  {{ result|estimate }}{{ 'labels.for_each'|say|spaced }}
estimate: "{{ 'per_unit.found'|say|cap }} ({{ result|interval }})."
correlation:
  is_of_ranks:
    yes: "Spearman's correlation, of the ranks, was {{ result|estimate }} ({{ result|interval }})."
    no: >-
      Pearson's correlation was {{ result|estimate }} ({{ result|interval }}), so the line accounts for {{ share|percent }} of the variance in
      {{ t.outcome }}.
limits:
  t.outcome_is:
    number: It takes the relation to be a straight line, and says nothing of exposures outside the range that was seen.
    other: It takes each step of the exposure to multiply by the same ratio, and says nothing of exposures outside the range that was seen.
limits_of_ranks: A correlation of ranks finds a steady rise or fall. It does not give its size, and can miss a relation that turns back.

# The plan and the working.
why_spearman_t: It tests whether the ranks of one variable rise or fall with those of the other.
why_slope_t: It tests whether the line is flat, which is also the test that Pearson's correlation is 0.
why_slope: Both variables are numbers, so a line gives the change in the mean for each step of the exposure.
why_correlation.pearson: It gives how closely the points keep to the line, free of either unit.
why_correlation.spearman: It gives the same of the ranks, which a far value or a bend cannot sway.
why_per_unit_wald: It tests the exposure in the model that gives the main measure.
why_risk_ratio.per_unit: >-
  The design gives the {{ t.risk }}. A Poisson model gives the ratio itself, and robust standard errors correct it for an outcome that is not a count.
why_odds_ratio.per_unit:
  t.by_outcome:
    yes: It is the same whether subjects are sampled by exposure or by outcome, so this design can estimate it.
    no: It is what logistic regression gives, and so can be set beside other studies.
term:
  method.is_of_ranks: {yes: "", no: "We fitted a linear term for {{ t.exposure }}, and estimates are {{ 'per_unit.for_each'|say }}."}
paper: >-
  {{ 'per_unit.term'|say }} The association of {{ t.exposure }} with {{ t.outcome }} was
  tested with {{ method|name }}. The test was {{ 'plan.sides'|say }}, at the {{ t.level }} level.
notation:
  t.outcome_is:
    number: "In the working, <i>x</i> is {{ t.exposure }} and <i>y</i> is {{ t.outcome }}. The line is <nobr><i>y</i> = <i>a</i> + <i>bx</i></nobr>."
    other: "Each model has one term <i>x</i>, which is {{ t.exposure }}. It is fitted by maximum likelihood."
null_hypothesis:
  t.outcome_is:
    number: "<b><math>H_0</math>:</b> The mean {{ t.event }} has no linear trend with {{ t.exposure }} (slope <nobr>β = 0</nobr>)."
    other: "<b><math>H_0</math>:</b> The outcome {{ t.event }} has no trend with {{ t.exposure }} (<nobr>β = 0</nobr>)."
alternative_hypothesis: "<b><math>H_1</math>:</b> There is one (<nobr>β {{ alternative|sign }} 0</nobr>)."
conditions:
  t.outcome_is:
    number: >-
      <b>Conditions.</b> The subjects must be independent of one another. The points must lie about a straight line, with much the same spread all
      along it, and be roughly normal about it unless they are many. The figure is the check.
    other: >-
      <b>Conditions.</b> The subjects must be independent of one another. The test is a large-sample one, which needs about 10 with the event and 10
      without.
null_of_ranks: "<b><math>H_0</math>:</b> The ranks of {{ t.outcome }} have no trend with those of {{ t.exposure }} (<nobr>ρ = 0</nobr>)."
alternative_of_ranks: "<b><math>H_1</math>:</b> There is one (<nobr>ρ {{ alternative|sign }} 0</nobr>)."
conditions_of_ranks: "<b>Conditions.</b> The subjects must be independent of one another. The approximation needs about 10 of them."
