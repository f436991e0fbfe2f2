# A sample with weights, clusters or strata.
weighted:
  t.is_weighted: {yes: weighted, no: ""}
quantity:
  t.outcome_is:
    number: mean
    other: "{{ t.risk }}"
subject:
  t.outcome_is:
    number: "{{ 'survey.weighted'|say }} mean {{ t.event }}"
    other:
      t.phrase:
        yes: "{{ 'survey.weighted'|say }} proportion who {{ t.phrase }}"
        no:
          t.risk:
            proportion: "{{ 'survey.weighted'|say }} proportion with the outcome {{ t.event }}"
            other: "{{ 'survey.weighted'|say }} {{ t.risk }} of {{ t.event }}"
about: "{{ 'survey.not_simple'|say }} {{ 'survey.comparison'|say }}"
not_simple: "These subjects are no simple random sample, so every estimate allows for {{ 'survey.parts'|say }}."
comparison:
  t.design.id:
    single-group: "The outcome is <b>{{ t.event }}</b>."
    other: "The exposure is {{ t.exposure }}, with <b>{{ t.reference }}</b> as the reference, and the outcome is <b>{{ t.event }}</b>."
parts: "{{ t.scheme_parts|listed }}"
part:
  key: {weight: the weights, cluster: the clusters, sampling_strata: the sampling strata}
scheme: "The sample had {{ 'survey.units'|say }}{{ 'survey.in_strata'|say|spaced }}, which gives {{ t.df|count }} {{ t.df|agree('degree', 'degrees') }} of freedom."
units:
  t.scheme.cluster: {yes: "{{ t.clusters|count }} clusters", no: "{{ t.clusters|count }} subjects, drawn one by one"}
in_strata:
  t.scheme.strata: {yes: "in {{ t.strata|count }} {{ t.strata|agree('stratum', 'strata') }}", no: ""}
allowed: "These figures allow for {{ 'survey.parts'|say }}."

# Each group.
figure: "{{ result|estimate(unit) }}"
counts:
  t.outcome_is: {number: "{{ size|count }}", other: "{{ events|count }}/{{ size|count }}"}
seen:
  t.outcome_is:
    number: "<nobr><i>n</i> = {{ size|count }}</nobr>"
    other:
      t.is_weighted:
        yes: "unweighted, {{ events|count }} of {{ size|count }}"
        no: "{{ events|count }} of {{ size|count }}"
in_group: "{{ 'survey.figure'|say }} ({{ 'survey.seen'|say }}) {{ where }}"
groups:
  ranges:
    yes: "{{ 'conclusion.compared'|say(who='Subjects') }} The {{ 'survey.subject'|say }} ranged from {{ parts|joined(' to ') }}"
    no: "{{ 'conclusion.compared'|say(who='Subjects') }} The {{ 'survey.subject'|say }} was {{ parts|listed }}"
alone:
  result.has_interval:
    yes: "The {{ 'survey.subject'|say }} was {{ 'survey.figure'|say }} ({{ result|interval(unit) }}; {{ 'survey.seen'|say }})."
    no: "The {{ 'survey.subject'|say }} was {{ 'survey.figure'|say }} ({{ 'survey.seen'|say }})."
counts_heading:
  t.outcome_is: {number: <i>n</i>, other: Events/total}
figure_heading:
  t.outcome_is:
    number: "{{ 'survey.mean_heading'|say|cap }}"
    other:
      t.is_weighted: {yes: Weighted %, no: "%"}
mean_heading: "{{ 'survey.weighted'|say }} mean"
interval_heading: "{{ 'survey.figure_heading'|say }} ({{ t.confidence }} CI)"
clusters_heading: Clusters
effect_heading: Design effect
caption: "The {{ 'survey.subject'|say }}."
note: >-
  {{ 'Counts are not weighted.' if t.is_weighted }} A design effect is the variance under this design, over that of a simple random sample of the
  same size.
axis:
  t.outcome_is: {number: "Mean{{ ' (' ~ t.unit ~ ')' if t.unit }}", other: Percentage}
plot: "The {{ 'survey.subject'|say }} in each group."

# The comparison.
held:
  method.adjusted: {yes: "Adjusted for {{ names|listed }}, the", no: The}
size:
  method.unit:
    points: "{{ result|estimate('points') }} percentage points"
    other: "{{ result|estimate }}"
limits_of:
  result.has_interval: {yes: "({{ result|interval(method.unit) }})", no: "(no interval)"}
compared: >-
  {{ 'survey.held'|say }} {{ 'survey.what'|say }} {{ 'conclusion.than'|say }}: {{ method|quantity|a }} of {{ 'survey.size'|say }}
  {{ 'survey.limits_of'|say }}.
what:
  method.estimand.id: {odds_ratio: odds were, other: "{{ 'survey.quantity'|say }} was"}
column: "{{ method|quantity|cap }}{{ ', points' if method.unit }} ({{ t.confidence }} CI)"
contrasts:
  is_adjusted:
    yes: "Each level of {{ t.exposure }} against {{ t.reference }}, adjusted."
    no: "Each level of {{ t.exposure }} against {{ t.reference }}, without adjustment."
first_contrast: "For {{ t.exposed }}, in full:"
notation: >-
  In a group, <i>W</i> is the total weight and <i>Y</i> the weighted total of the outcome{{ '' if t.is_weighted else '; here every weight is 1' }}.
  The marks 1 and 0 are for the group that is compared and the reference. Each variance is found by linearisation: every subject's weighted part in the
  estimate is added up within its cluster, and the variance is how far those totals differ within their strata.
of_models: Each model is fitted to the weighted rows, and its variance is found in the same way.
null_hypothesis: "<b><math>H_0</math>:</b> In the population, the {{ 'survey.quantity'|say }} is the same in every group."
alternative_hypothesis:
  alternative:
    two-sided: "<b><math>H_1</math>:</b> It differs between some of them."
    other: "<b><math>H_1</math>:</b> It is {{ 'tests.way'|say }} in {{ t.exposed }}."
null_adjusted: "<b><math>H_0</math>:</b> With the covariates held fixed, the {{ 'survey.quantity'|say }} is the same in every group."
alternative_adjusted: "{{ 'survey.alternative_hypothesis'|say }}"
conditions: <b>Conditions.</b> The clusters, or else the subjects, must have been drawn independently, and there must be enough of them for their spread to be known.
effects_heading: What the design costs
design_effect:
  t.design.id:
    single-group: "The design effect was {{ result|estimate }}: the variance is that many times what a simple random sample of this size would give."
    other: "The design effect of the crude difference was {{ result|estimate }}: its variance is that many times what simple random samples would give."
icc: "The intraclass correlation within the groups was {{ result|estimate }}{{ ', without the weights' if t.is_weighted }}."

# Why there is no result.
no_variance: The data give it no variance under this design, so there is no interval or test.
empty_cell: Nobody, or everybody, in a group had the event, so this ratio has no interval.
one_outcome: Everyone had the same outcome, so there is nothing to test.
no_fit: The model has no finite fit, so it gives no estimate.
no_icc: It needs clusters that each lie within one group, and an outcome that varies.

# Findings. Each has its name for its code, as in findings.yaml.
few_clusters:
  is_of_a_group:
    yes: "One group lies in only {{ size }} clusters, so its variance is poorly known, and the intervals may be too narrow."
    no: "The subjects who are analysed lie in only {{ size }} clusters, so the variances are poorly known, and the intervals may be too narrow."
no_variation: The estimate does not vary between the units that were drawn, so its variance is 0 and it has no interval. That does not make it exact.
zero_cell: In a group, nobody or everybody had the event. That group adds nothing to a variance, so the intervals and the test overstate the evidence.
separation: "The values of {{ names|quotes|listed }} tell for certain who had the event, in some of the records. The model has no finite fit, so no adjusted estimate is given."
collinearity: "The model cannot tell the effect of {{ names|quotes|listed }} from the rest, so no adjusted estimate is given. <advice>Leave a covariate out.</advice>"
no_convergence: The search for the model's coefficients did not converge, so no adjusted estimate is given.
few_events: >-
  The model has {{ coefficients }} coefficients, but the rarer outcome has only {{ events|count }} subjects, fewer than the usual 10 for each. The adjusted
  estimates may be unstable.
few_degrees: "The model has {{ coefficients }} coefficients, but the design has only {{ t.df }} degrees of freedom, so the adjusted intervals may be too narrow."
limits:
  t.is_weighted:
    yes: It takes the weights as known, and the results hold for the population only as far as the weights make up for those who were missed.
    no:
      t.scheme.cluster: {yes: "Each subject counts alike, so a larger cluster counts for more.", no: ""}

# The plan, and a paper's methods.
paper: >-
  {{ 'survey.allowed_in_paper'|say }} Variances were found by Taylor linearisation, and intervals and tests used the design's {{ t.df|count }} degrees of
  freedom.
allowed_in_paper: "The analysis allowed for {{ 'survey.parts'|say }}."
paper_adjusted: "The models held {{ names|quotes|listed(40) }} fixed."
paper_test: "The groups were compared with {{ method|name }}, {{ 'plan.sides'|say }}, at the {{ t.level }} level."
why_own: It is the figure for the population, with a variance that follows the design.
why_measure: It compares the groups, with a variance that follows the design.
why_adjusted: "The study adjusts for {{ names|quotes|listed }}."
why_rao_scott: It is Pearson's test, corrected for the design.
why_survey_wald: It tests the difference against its variance under the design.
why_design_effect: It shows what the design costs in precision.
why_icc: It shows how alike the members of a cluster are, which the planning of another trial needs.
