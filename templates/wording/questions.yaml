# A worksheet. Nothing here may give an answer away, such as the design's or the test's name.
title: >-
  {{ title }}{{ ': answer key' if is_key }} {{ '· ' ~ ('Version ' ~ student.id if numbered else student.called) if is_named }}
name_line: >-
  <b>Name:</b> {{ student.name if student.name else '____________________________________' }}
  {{ '· ' ~ 'questions.id'|say if has_id }} · <nobr><b>Score:</b> ______ of {{ points|number }}</nobr>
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
scenario_standardisation: "Researchers recorded {{ t.event }} by {{ t.third }}. The second table is of a standard population."
scenario_sample-size: "Researchers are planning a {{ t.study }}, on these assumptions."
source: "{{ title }}:"
selected: "Those who were selected:"
design: What is the design of this study?
how_to_tell: Say how you can tell.
test: Which test suits these data?
why: Say why.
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
decision: "At the {{ t.level }} level, is the null hypothesis rejected?"
corrected:
  correction: {yes: ", {{ correction }} a continuity correction", no: ""}
statistic:
  named:
    yes: "Calculate the statistic of {{ method|name }}{{ 'questions.corrected'|say }}."
    no: "Calculate the test statistic{{ 'questions.corrected'|say }}."
change: "Calculate how far adjusting moves the main measure, as a share of the crude one: |crude − adjusted| / crude."
df:
  named:
    yes: "How many degrees of freedom does {{ method|name }} have?"
    no: How many degrees of freedom does the test have?
p:
  named:
    yes: "Find the {{ 'questions.p_value'|say }} of {{ method|name }}{{ 'questions.corrected'|say }}."
    no: "Find the {{ 'questions.p_value'|say }}{{ 'questions.corrected'|say }}."
p_value:
  one_sided: {yes: one-sided <i>p</i>-value, no: <i>p</i>-value}
measure:
  with_variant:
    yes: "{{ 'questions.article'|say }} {{ method|name(result) }} ({{ method.variant }})"
    no: "{{ 'questions.article'|say }} {{ method|name(result) }}"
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
