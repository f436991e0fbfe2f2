# A worksheet. Nothing here may give an answer away, such as the design's or the test's name.
title: >-
  {{ title }}{{ ': answer key' if is_key }} {{ '· ' ~ ('Version ' ~ student.id if numbered else student.called) if is_named }}
name_line: >-
  {{ 'questions.blank_name'|say ~ ' ·' if not student.name }} {{ 'questions.id'|say ~ ' ·' if has_id }} <nobr><b>Score:</b> ______ of {{ points|number }}</nobr>
blank_name: "<b>Name:</b> ____________________________________"
id: "<b>ID:</b> {{ student.id }}"
key_line: >-
  {{ 'questions.id'|say ~ ' ·' if has_id }} {{ points|number }} {{ points|agree('point', 'points') }} in all.
  Each accepted range allows for rounding every step to three significant digits, and the answer as the sheet asks.
digits:
  precision.kind:
    decimals: "{{ precision.digits ~ precision.digits|agree(' decimal place', ' decimal places') if precision.digits else 'the nearest whole number' }}"
    significant: "{{ precision.digits }} significant {{ precision.digits|agree('digit', 'digits') }}"
precision: >-
  Unless a question says otherwise, give {{ 'counts in full and other numbers' if has_counts else 'each number' }} to
  {{ 'questions.digits'|say if precision else '3 significant digits' }}, and round as little as you can on the way.
tiny_p: "For a <i>p</i>-value below 0.001, {{ 'you may write “< 0.001”' if takes_signs else 'enter 0' }}."
own_precision: "Answer to {{ 'questions.digits'|say }}."
within: "{{ 'Answer to within ' ~ tolerance|number ~ '.' if tolerance else 'Give the exact value.' }}"
in_full: Give it in full.
as_share: Answer as a proportion, not a percentage.
as_people: If you round it, round up.
as_percent: Answer as a percentage.
unit: "Answer {{ t.per|say if is_rate else 'per ' ~ t.one_time }}."
multiplied: "Multiply your answer by {{ factor|count }} before you enter it."
problem: "{{ number }}. {{ title }} ({{ points|number }} {{ points|agree('point', 'points') }})"
# Not <nobr>: when such a span ends a full line, WeasyPrint may break the line after its first word.
points: "[{{ points|number }}&nbsp;{{ points|agree('point', 'points') }}]"
not_marked: <i>Answer this for yourself. It is not marked here.</i>
scenario_cohort: >-
  Researchers grouped {{ t.total|count }} subjects by {{ t.exposure }}, then followed them and recorded {{ t.outcome }}.
scenario_trial: "Researchers assigned {{ t.total|count }} subjects {{ 'questions.how_assigned'|say }}, then recorded {{ t.outcome }}."
how_assigned:
  t.design.assignment:
    random: at random to the groups below
    unstated: to the groups below
    other: "to the groups below, by a rule that did not use chance"
scenario_case-control: >-
  Researchers chose {{ t.total|count }} subjects by their outcome ({{ t.outcome }}), then looked back at their exposure
  ({{ t.exposure }}).
scenario_cross-sectional: >-
  Researchers took one sample of {{ t.total|count }} subjects, and recorded {{ t.exposure }} and {{ t.outcome }} at the
  same time.
scenario_matched-case-control: >-
  Researchers took subjects with the outcome {{ t.event }} and chose similar subjects without it for each, then looked back at
  {{ t.exposure }}. The table counts these {{ 'questions.matches'|say }}.
matches:
  t.parts: {yes: sets, no: pairs}
scenario_paired: >-
  Researchers recorded {{ t.outcome }} twice for each of {{ t.total|count }} subjects: {{ t.at_second }} and {{ t.at_first }}.
scenario_one-way: "Researchers classified {{ t.total|count }} subjects by {{ t.outcome }}."
scenario_distribution: "The table gives the joint probabilities of {{ t.exposure }} and {{ t.outcome }}."
scenario_rates:
  t.design.is_trial:
    yes: "Researchers assigned subjects {{ 'questions.how_assigned'|say }}, {{ 'questions.then_followed'|say }}"
    no: "Researchers grouped subjects by {{ t.exposure }}, {{ 'questions.then_followed'|say }}"
then_followed: "then followed them for different lengths of time and recorded {{ t.event }}."
scenario_meta-analysis: >-
  Researchers gathered {{ t.parts }} studies of {{ t.exposure }} and {{ t.outcome }}. The events are those with {{ t.event }}.
scenario_diagnostic: >-
  Researchers tested {{ t.total|count }} subjects for {{ t.event }}, and also found out by other means who truly had it.
scenario_agreement: "Each of {{ t.total|count }} subjects was given two independent ratings of {{ t.outcome }}."
scenario_single-group: "Researchers recorded {{ t.outcome }} in one sample of {{ t.total|count }} subjects. The level of interest is “{{ t.label }}”."
scenario_single_rate: "Researchers followed one group for different lengths of time, and recorded {{ t.event }}."
scenario_standardisation: >-
  Researchers recorded {{ t.event }}{{ ', but know only the time' if t.has_only_total }} by {{ t.third }}. The second table is of a standard population.
scenario_sample-size: "Researchers are planning a {{ t.study }}, on these assumptions."
scenario_means:
  t.design.id:
    single-group: "Researchers measured {{ t.outcome }} in one sample of {{ t.total|count }} subjects."
    paired: "Researchers measured {{ t.outcome }} twice for each of {{ t.total|count }} subjects: {{ t.at_second }} and {{ t.at_first }}."
    other: "{{ 'questions.in_groups'|say }}"
in_groups:
  t.design.id:
    cohort: "{{ 'questions.scenario_cohort'|say }}"
    trial: "{{ 'questions.scenario_trial'|say }}"
    cross-sectional: "{{ 'questions.scenario_cross-sectional'|say }}"
scenario_survival:
  t.design.id:
    single-group: "Researchers followed {{ t.total|count }} subjects, and recorded the time to {{ t.event }}."
    trial: "Researchers assigned {{ t.total|count }} subjects {{ 'questions.how_assigned'|say }}, then recorded the time to {{ t.event }}."
    other: "Researchers grouped {{ t.total|count }} subjects by {{ t.exposure }}, then recorded the time to {{ t.event }}."
scenario_per_unit:
  t.design.id:
    cohort: "Researchers measured {{ t.exposure }} in {{ t.total|count }} subjects, then followed them and recorded {{ t.outcome }}."
    trial: "Researchers assigned a value of {{ t.exposure }} to each of {{ t.total|count }} subjects, then recorded {{ t.outcome }}."
    case-control: "{{ 'questions.scenario_case-control'|say }}"
    other: "{{ 'questions.scenario_cross-sectional'|say }}"
listed: "{{ 'questions.label'|say if label }} {{ values|joined(', ') }}"
label: "<b>{{ label }}:</b>"
subject: Subject
times: >-
  Times{{ ' in ' ~ t.time_unit if t.time_unit }}. A + marks a subject who was censored then{{ ', and a * one who had a competing event' if t.competing }}.
power:
  t.plans_means:
    yes: Calculate the power, by the normal formula.
    no: Calculate the power by Fleiss's formula, which pools the two proportions under the null hypothesis.
median_time: Find the median time to the event. If the curve rests at exactly 0.5, take the middle of that stretch.
at_a_time: "{{ method|name }} at {{ 'time ' if not t.time_unit }}{{ time|number }}{{ t.in_time }}"
tested_against:
  alternative:
    two-sided: "They ask whether the {{ t.design.frequency }} in the population differs from {{ value }}{{ t.in_unit }}."
    greater: "They ask whether the {{ t.design.frequency }} in the population is above {{ value }}{{ t.in_unit }}."
    less: "They ask whether the {{ t.design.frequency }} in the population is below {{ value }}{{ t.in_unit }}."
events: "Of the {{ t.total|count }} subjects, {{ events|count }} had the outcome {{ t.event }}."
centres: >-
  In the {{ t.total|count }} subjects, the mean of <i>x</i>, {{ t.exposure }}, is {{ x|number(style) }}, and the mean of <i>y</i>,
  {{ t.outcome }}, is {{ y|number(style) }}.
points_to: >-
  Of the subjects, {{ ill|count }} had the condition and {{ well|count }} did not. {{ 'Higher' if t.is_high else 'Lower' }} values of
  {{ t.marker }} point to it.
threshold:
  value:
    yes: "A value of {{ value }} or {{ 'more' if t.is_high else 'less' }} counts as positive."
    no: ""
sampled_size: Subjects
sampled_weight: "Total weight, <i>W</i>"
sampled_total:
  is_number:
    yes: "{{ 'Weighted sum' if t.is_weighted else 'Sum' }} of the values, <i>Y</i>"
    no: "{{ 'Weighted events' if t.is_weighted else 'Events' }}, <i>Y</i>"
margin: >-
  The question is whether {{ t.exposed }} does no worse than {{ t.reference }}, within a margin of {{ margin|say }} for the {{ scale|bare_name }}.
model: "The fitted {{ 'questions.model_name'|say }} model."
model_name:
  model:
    logistic: logistic regression
    conditional: conditional logistic regression
    poisson:
      kind: {rates: Poisson regression, other: Poisson regression (log risk)}
    linear: linear regression
    cox: Cox regression
model_df:
  df:
    yes: "It has {{ df|count }} residual degrees of freedom."
    no: ""
model_term: Term
model_coefficient: Coefficient
model_error: Standard error
term_coefficient: "the coefficient of {{ term }}"
term_standard_error: "the standard error of the coefficient of {{ term }}"
term_ratio: "the adjusted {{ ratio }} for {{ term }}"
term_wald:
  df: {yes: "the <i>t</i> statistic of {{ term }}", no: "the <i>z</i> statistic of {{ term }}"}
term_p: "the two-sided <i>p</i>-value of {{ term }}"
supplied: A program has found these.
supplied_quantity: Quantity
supplied_symbol: Symbol
supplied_value: Value
source: "{{ title }}:"
selected: "Those who were selected:"
design: What is the design of this study?
test: Which test suits these data?
without_order: "{{ question|say }} Ignore the order of the levels in this part."
hypotheses:
  alternative:
    two-sided: State the null and the alternative hypothesis.
    greater: State the null and the alternative hypothesis, for a study that looks only for an increase.
    less: State the null and the alternative hypothesis, for a study that looks only for a decrease.
expected_counts: Calculate the counts that are expected if the null hypothesis holds.
conditions: Are the counts large enough for a large-sample test?
critical_value:
  two_tails:
    yes: "Find the upper critical value at the {{ t.level }} level."
    no: "Find the critical value at the {{ t.level }} level."
assumptions: What must hold for the test to be valid?
decision:
  has_margin:
    yes: "Judging by the {{ t.confidence }} confidence interval, is the null hypothesis of inferiority rejected?"
    no: "At the {{ t.level }} level, is the null hypothesis rejected?"
form:
  form:
    variance: ", as (O − E)²/V"
    sum: ", as Σ(O − E)²/E"
    pooled: ", with a pooled variance"
    one_proportion: ", with the pooled proportion in its standard error"
    unpooled: ", without pooling the variances"
    other: ""
how: "{{ 'questions.corrected'|say }}{{ 'questions.form'|say }}"
bracket:
  named:
    yes: "By the table of critical values, between which levels does the {{ 'questions.p_value'|say }} of {{ method|name }} lie? {{ 'questions.worked'|say }}"
    no: "By the table of critical values, between which levels does the {{ 'questions.p_value'|say }} lie? {{ 'questions.worked'|say }}"
worked:
  correction:
    yes: "Work the statistic {{ correction }} a continuity correction."
    no:
      form: {yes: "Use its statistic{{ 'questions.form'|say }}.", no: ""}
row_below: Where the degrees of freedom are no whole number, take the whole number below.
tick_all: Tick all that apply.
reason_design: Say how you can tell the design of this study.
reason_test: Say why the test that you chose suits these data.
reason_conditions: Say how you can tell whether the conditions of the test hold.
reason_decision: Give the reason for your decision on the null hypothesis.
reason_confounding: "Give the reason for your view of {{ t.third }}."
reason_figure: Say why the exposure odds ratio and the disease odds ratio are always equal.
corrected:
  correction: {yes: ", {{ correction }} a continuity correction", no: ""}
statistic:
  named:
    yes: "Calculate the statistic of {{ method|name }}{{ 'questions.how'|say }}{{ order|say }}."
    no: "Calculate the test statistic{{ 'questions.how'|say }}{{ order|say }}."
rank_sum:
  method.id:
    mann_whitney: >-
      Calculate the Mann-Whitney statistic for {{ t.exposed }}: the sum of their ranks, less <nobr><i>n</i>(<i>n</i> + 1)/2</nobr> for their number <i>n</i>.
    other: Calculate the signed-rank statistic, as the sum of the ranks of the positive differences. Leave out any difference of 0.
change: "Calculate how far adjusting moves the main measure, as a share of the crude one: |crude − adjusted| / crude."
df:
  named:
    yes: "How many degrees of freedom does {{ method|name }} have?"
    no: "How many degrees of freedom does the test have{{ 'questions.form'|say }}?"
p:
  named:
    yes: "Find the {{ 'questions.p_value'|say }} of {{ method|name }}{{ 'questions.how'|say }}."
    no: "Find the {{ 'questions.p_value'|say }}{{ 'questions.how'|say }}."
p_value:
  one_sided: {yes: one-sided <i>p</i>-value, no: <i>p</i>-value}
measure:
  with_variant:
    yes: "{{ 'questions.article'|say }} {{ method|name(result) }} ({{ method.variant }})"
    no: "{{ 'questions.article'|say }} {{ method|name(result) }} {{ 'per_unit.for_each'|say if is_stepped }}"
article:
  crude:
    yes: the crude
    no:
      has_article: {yes: the, no: ""}
against:
  compares:
    no: ""
    yes:
      t.paired:
        yes: ", for {{ t.first }} against {{ t.second }}"
        no: ", for {{ t.exposed }} against {{ t.reference }}"
estimate: >-
  Calculate {{ measure|say }}{{ against|say }}{{ 'questions.scale'|say }}.
scale:
  method.is_rate:
    yes: ", {{ t.per|say }}"
    no:
      per_time: {yes: ", per {{ t.one_time }}", no: ""}
variant:
  method.is_at_times:
    yes: (on the log-log scale)
    no:
      method.variant: {yes: "({{ method.variant }})", no: ""}
limits: "{{ t.confidence }} confidence {{ what }} for {{ measure|say }} {{ 'questions.variant'|say }}"
interval: "Calculate a {{ 'questions.limits'|say(what='interval') }}{{ 'questions.scale'|say }}."
lower: "Calculate the lower {{ 'questions.limits'|say(what='limit') }}{{ 'questions.scale'|say }}."
upper: "Calculate the upper {{ 'questions.limits'|say(what='limit') }}{{ 'questions.scale'|say }}."
each_group: "{{ question|say }} Do so for each group."
contrasts:
  part:
    estimate: "Calculate {{ method|the }} of each group against {{ t.reference }}{{ 'questions.scale'|say }}."
    other: >-
      For {{ method|the }} of each group against {{ t.reference }}, calculate {{ 'questions.which_limit'|say }}{{ ' (' ~ method.variant ~ ')' if method.variant }}{{ 'questions.scale'|say }}.
which_limit:
  part: {interval: "a {{ t.confidence }} confidence interval", other: "the {{ part }} {{ t.confidence }} confidence limit"}
standard_error: "Calculate the standard error of {{ 'the natural logarithm of ' if on_log }}{{ measure|say }}."
observed_agreement: "Calculate the observed agreement that {{ method|name }} rests on."
chance_agreement: "Calculate the agreement that chance would give, as {{ method|name }} counts it."
expected_events: Calculate the events that are expected at the standard's rates.
stratum_rates: "Calculate the rate of {{ t.event }} in each stratum, {{ t.per|say }}."
in_the_sample: "Calculate {{ method|the }} in this sample, not at the stated prevalence."
smr: Calculate the SMR, as a ratio that is not multiplied by 100.
figure_attack_rate: "the attack rate {{ 'questions.where'|say }}"
listing: "Work out {{ method|name }} for this table."
proportions: Calculate the share of the subjects at each level.
independence: Are the two variables independent? Use the product rule.
table: Put these numbers into a table.
figure: >-
  Calculate {{ 'a ' ~ t.confidence ~ ' confidence interval for' if is_interval }} {{ what|say }}{{ ' (' ~ variant ~ ')' if is_interval }}{{
  ', ' ~ t.per|say if is_rate }}.
figure_meaning: "Say in a sentence what {{ what|say }} means here."
every_group: each group
where: "{{ 'in ' ~ who if who else 'among everyone' }}"
figure_risk: "the {{ t.risk }} of {{ t.event }} {{ 'questions.where'|say }}"
figure_withheld_risk: "the risk of {{ t.event }} {{ 'questions.where'|say }}"
figure_odds: "the odds of {{ t.event }} {{ 'questions.where'|say }}"
figure_rate: "the rate of {{ t.event }} {{ 'questions.where'|say }}"
among:
  t.by_outcome:
    yes:
      is_cases: {yes: "{{ t.cases }}", no: "{{ t.controls }}"}
    no:
      is_cases: {yes: "those with the outcome {{ t.event }}", no: "those without the outcome {{ t.event }}"}
figure_exposure_among: "the share exposed ({{ t.exposure }}: {{ t.first }}) among {{ 'questions.among'|say }}"
figure_odds_among: "the odds of exposure ({{ t.exposure }}: {{ t.first }}) among {{ 'questions.among'|say }}"
figure_vaccine_effectiveness: "the vaccine's effectiveness{{ ' (from ' ~ method|the ~ ')' if names_ratio }}"
figure_relative_risk_reduction: "the relative {{ t.design.frequency }} reduction in {{ t.exposed }} against {{ t.reference }}{{ ' (from ' ~ method|the ~ ')' if names_ratio }}"
figure_absolute_reduction: "the absolute risk reduction in {{ t.exposed }} against {{ t.reference }}"
figure_of_sample: "{{ name|say }} of {{ 'questions.changes'|say if is_of_changes else t.outcome }}{{ ' in ' ~ who if who }}"
changes: "the differences, {{ t.first }} − {{ t.second }}"
name_n: the number of values
name_mean: the mean
name_sd: the sample standard deviation
name_variance: the sample variance
name_cv: the coefficient of variation
name_median: the median
name_q1: the lower quartile
name_q3: the upper quartile
name_iqr: the width of the interquartile range
name_range: the width of the range
name_pooled_sd: the pooled standard deviation
name_ss_between: the sum of squares between the groups
name_ss_within: the sum of squares within the groups
name_ms_between: the mean square between the groups
name_ms_within: the mean square within the groups
name_intercept: the intercept of the least-squares line
name_r_squared: "<i>R</i>², the share of the variance that the line explains"
both_ways: "Calculate {{ what|say }}."
both_ratios: the exposure odds ratio, from the odds of exposure, and the disease odds ratio, from the odds of the outcome
converted: "Find {{ source|say }}, and from that calculate {{ what|say }}."
estimate_to_report: "{{ 'questions.suppose'|say }} Which estimate of the whole effect of {{ t.exposure }} should be reported, and why?"
any_level: "{{ labels|quotes|joined(' or ') }}"
levels: "{{ parts|joined(' or ' if is_either else ' and ') }}{{ parts|agree('', ', or both') if is_either }}"
probability: >-
  {{ 'One of these ' ~ t.design.unit ~ ' is picked at random.' if is_sample }} Find the probability of {{ of|say }}{{ ', given ' ~ given|say if given }}.
table_probability: >-
  With the totals fixed and no association, find the probability of {{ 'the table that has ' ~ first ~ ' for “' ~ row ~ '” and “' ~ column ~ '”'
  if first else 'exactly the table that was observed' }}.
strata:
  t.stratum:
    study: "Calculate the {{ method|quantity }} in each study{{ 'questions.scale'|say }}."
    stratum: "Calculate the {{ method|quantity }} within each stratum of {{ t.third }}{{ 'questions.scale'|say }}."
confounding: >-
  {{ 'questions.suppose'|say }} What part does {{ t.third }} play, and which estimate should be reported?
  {{ 'questions.by_other'|say if other }}
by_other: "As most subjects had the event, judge by the {{ t.design.frequency }} ratio of “{{ other }}”."
suppose:
  role:
    mediator: "Suppose that {{ t.exposure }} bears on {{ t.third }}, which in turn bears on {{ t.outcome }}."
    collider: "Suppose that both {{ t.exposure }} and {{ t.outcome }} bear on {{ t.third }}."
    confounder: ""
interpretation: "Say in a sentence what {{ measure|say }} means here."
conclusion: Write a conclusion of two or three sentences.
