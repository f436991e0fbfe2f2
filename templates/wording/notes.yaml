# Remarks on a calculation.
simulated: >-
  The exact sum is too long to carry out, so this <i>p</i>-value is a simulation from {{ draws|count }} random samples
  with a fixed seed. Its standard error is {{ error|number('rough') }}.
  {{ 'No sample was as extreme as the data, so the exact value may be far smaller.' if not hits }}
haldane: This estimate is corrected by adding 0.5 to every cell. It is not the table's own odds ratio.
conditional: >-
  <i>X</i> is cell <i>a</i> over all tables with these margins, and ψ is the true odds ratio. The equations are
  solved numerically. The estimate differs a little from <i>ad</i>/<i>bc</i>.
conditional_edge:
  zero:
    yes: >-
      <i>X</i> is cell <i>a</i> over all tables with these margins, and ψ is the true odds ratio. No such table has a smaller <i>a</i>, so
      the estimate and the lower limit are 0. The other limit is solved for numerically.
    no: >-
      <i>X</i> is cell <i>a</i> over all tables with these margins, and ψ is the true odds ratio. No such table has a larger <i>a</i>, so
      the estimate and the upper limit are ∞. The other limit is solved for numerically.
score:
  ratio:
    yes: "{{ 'notes.restricted'|say }} φ. The limits are solved for numerically."
    no: "{{ 'notes.restricted'|say }} δ. The limits are solved for numerically."
restricted:
  ratio:
    yes: <math>q_1</math> and <math>q_0</math> are the maximum-likelihood estimates of the two proportions when their ratio is held at
    no: <math>q_1</math> and <math>q_0</math> are the maximum-likelihood estimates of the two proportions when their difference is held at
holm:
  all_pairs: {yes: "", no: "With so many groups, only the comparisons with the reference are made."}
that_interval:
  unsaid:
    no: ""
    yes:
      method.is_in_points:
        yes: "That interval is {{ unsaid|limits(method.unit) }} percentage points."
        no: "That interval is {{ unsaid|limits(method.unit) }}."
unmasked:
  t.design.randomised:
    yes: The groups were assigned at random, so that imbalance is due to chance.
    no: That is more than 10%, which suggests confounding<advice>, so the adjusted estimate is the one to report</advice>.
leaner:
  by_first: {yes: "{{ t.first }}", no: "{{ t.second }}"}
scarce:
  t.by_outcome:
    yes:
      of_events: {yes: cases, no: controls}
    no:
      of_events: {yes: "{{ events|agree('event', 'events') }}", no: subjects without the event}
coefficients:
  is_wide:
    yes: "Of its variables, “{{ name }}” takes the most ({{ most }})."
    no: "There is one each for {{ names|listed }}."
replan:
  survey: {yes: Ask for a narrower interval., no: "Check the plan with an exact method, or by simulation."}
quadratic: >-
  The differences <i>d</i> are correlated. <i>V</i> is their covariance matrix under the null hypothesis, and the weights
  <i>w</i> solve <nobr><i>Vw</i> = <i>d</i></nobr> numerically.
padded: "0.5 was added to every cell in {{ labels|quotes|listed }}, because {{ labels|agree('it has', 'each has') }} an empty one."
edge: A ratio that depends on an empty cell is estimated as 0 or ∞, so its confidence limit says more than its estimate.
everyone: >-
  Everyone in one group had the event, so the log interval is too narrow. <advice>A score interval, as under modern conventions, is safer.</advice>
disagreement:
  why:
    against: the data point the opposite way to the one that the one-sided test looks in.
    one_sided: the test is one-sided and looks in one direction only, while the interval is two-sided.
    order: the interval is for a steady shift along the levels, while the test responds to any difference between the groups.
    models: the two rest on different models or standard errors, such as one common effect against effects that vary.
    ranks: the test uses the order of all the values, while the interval is for a middle difference, which tied values make coarse.
    methods: the two come from different methods, which can disagree when the evidence is borderline or the counts are small.
confounding:
  balanced:
    yes:
      estimand.id:
        odds_ratio: >-
          Yet the groups are alike in {{ t.third }}, so it cannot be confounding them. An odds ratio within strata lies further from 1
          than the overall one whenever the strata differ in {{ t.design.frequency }}.
        other: "Yet the groups are alike in {{ t.third }}, so it cannot be confounding them."
    no:
      estimand.id:
        odds_ratio: <advice>The adjusted estimate is the one to report.</advice> An odds ratio can also move without confounding when the outcome is common.
        risk_difference: <advice>The adjusted estimate is the one to report.</advice> A difference that is near 0 can move by that share and still be small.
        other: <advice>The adjusted estimate is the one to report.</advice>
slip: "In “{{ slip.name }}”, “{{ slip.label }}” ({{ slip.size|count }}) may be a slip for “{{ slip.meant }}” ({{ slip.meant_size|count }})."
e_value_root: The outcome is not known to be rare, so the square root of the odds ratio is used.
differs: >-
  {{ quantity }} {{ 'notes.for_level'|say }} differs between the strata of {{ t.third }} ({{ method|bare_name }}: {{ test|statistic }},
  {{ test.p|p }})
for_level:
  level: {yes: "for “{{ level }}”", no: ""}
study_lacks:
  why:
    nobody: no events in either group
    everyone: the event in every subject
    empty: an empty group
    other: no events in either group, only events, or an empty group
stratum_lacks:
  why:
    nobody:
      t.by_outcome: {yes: no cases, no: no events}
    everyone:
      t.by_outcome: {yes: no controls, no: the event in every subject}
    empty: an empty group
    other: only one group, only one outcome or nobody
exact_instead:
  t.has_scale:
    yes: ", so the test that ignores the order of the levels is an exact one"
    no: ", so the test used is an exact one"
rough_check:
  differ: {yes: "The test of whether the strata differ is only approximate.", no: ""}
basis:
  basis:
    order: the order of the levels
    hint: a hint in the labels, not from their order
    other: a hint in the labels and from the order of the levels
guess: "“{{ level }}” is the {{ key }}{{ ' and the low end' if is_low }} of “{{ name }}”"
few: "With only {{ size }} studies, the variance between them is poorly known"
no_fit:
  is_main:
    yes: The model has no finite fit, so no adjusted estimate is given.
    no: "The {{ 'Poisson' if is_poisson else 'logistic' }} model has no finite fit, so its estimates are not given; the main one does not come from it."
set_aside: "“{{ name }}”, which the study treats as a {{ role }}"
standardised: >-
  The logistic model gives each subject a {{ t.risk }} as if exposed and another as if in the reference group; <math>p_1</math> and
  <math>p_0</math> are their means. The standard error comes from the coefficients' covariance, by the delta method.
at_margin: "{{ 'notes.restricted'|say }} the margin."
held: "“{{ value.text }}”{{ ' (' ~ value.size|count ~ ' ' ~ value.size|agree('record', 'records') ~ ')' if value.size }}"
possible_codes: "The column “{{ doubt.column }}” holds {{ values|listed }}."
blank_flag: "The column “{{ doubt.column }}” has blanks beside {{ values|listed }}."
coded_amount: "The column “{{ doubt.column }}” holds {{ values|listed }}."
several_answers: "The column “{{ doubt.column }}” has cells with several answers, such as {{ values|listed }}."
bound_as_missing: "In the column “{{ doubt.column }}”, the study counts {{ values|listed }} as missing."
thousands_points: "The column “{{ doubt.column }}” holds numbers such as {{ values|listed }}."
percent_scale: "Every value in the column “{{ doubt.column }}” lies on one side of {{ values|listed }}."
swapped_dates: >-
  In the column “{{ doubt.column }}”, the dates whose day is over 12 are text, and the others were converted, as was {{ values|listed }}.
repeated_time: "The column “{{ doubt.column }}” repeats one figure on several rows of the same group, as with {{ values|listed }}."
dominant_row: "The column “{{ doubt.column }}” holds {{ values|listed }}, which is far above any other and at least a tenth of all the events."
far: "{{ value|number(style) }} {{ where|say }}"
in_group: "{{ where }}"
of_changes: of the change
of_variable: "of {{ name }}"
of_variable_in: "of {{ name }} in {{ group }}"
zeros_left_out: "{{ zeros|count }} {{ zeros|agree('value is', 'values are') }} at the null value, and {{ zeros|agree('is', 'are') }} left out. That leaves {{ kept|count }}."
for_ranks:
  has_ranks: {yes: "If it is right, “summary: median” gives an analysis that it cannot sway.", no: ""}
which_model:
  is_crude:
    yes:
      method.adjusted: {yes: in the adjusted model, no: in the crude model}
    no: ""
restricted_is_crude:
  is_crude:
    yes:
      restricted: {yes: "That difference is not adjusted.", no: ""}
    no: ""
ordered_limits: >-
  With the {{ 'notes.ordered'|say }} in order, the limits are the <i>k</i>th from each end. That <i>k</i> is the largest that the test's distribution
  allows at this level.
ordered:
  symbol: {x: values, D: "<i>K</i> of them"}
areas: >-
  The area under a curve is the mean time without the event, up to where the area ends. In its variance, <i>A</i> is the area that lies beyond each
  time of an event.
ratio_left:
  has_ratio: {yes: ", and one risk ratio for every step describes such data badly", no: ""}
