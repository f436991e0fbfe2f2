# The section "Study and data".
question: "<b>Question.</b> {{ question }}"
cohort: >-
  In a cohort study, subjects are grouped by exposure and followed to see who has the outcome. The sizes of the groups
  are taken as fixed, so the risk within each group can be estimated.
trial:
  t.design.assignment:
    random: >-
      In a randomised trial, subjects are assigned to the groups at random. The sizes of the groups are fixed by design, the
      {{ t.risk }} within each group can be estimated, and apart from chance the groups differ only in their treatment.
    unstated: >-
      In a trial, the investigator assigns subjects to the groups. The sizes of the groups are fixed by design, and the
      {{ t.risk }} within each group can be estimated. Whether the assignment was random is not stated.
    other: >-
      In this trial, subjects were assigned to the groups, but not at random. The sizes of the groups are fixed by design, and the
      {{ t.risk }} within each group can be estimated. The groups may differ in more than their treatment.
case-control: >-
  In a case-control study, subjects are chosen by their outcome and their exposure is then looked up. The numbers of
  cases and controls are fixed by design, so the table shows how common the exposure is among each, not how common the
  outcome is.
cross-sectional: >-
  In a cross-sectional study, one sample is classified by both variables at one time. Only the total is fixed, so the
  table estimates prevalences, and it does not show which variable came first.
matched-case-control: >-
  In a matched case-control study, each case is paired with a control who is alike in chosen ways, and the exposure of
  both is looked up. The two members of a pair are not independent, so the table counts pairs, not people.
paired: >-
  In a paired study, the outcome is recorded twice for the same subject, or once for each of two matched subjects. The
  two records of a pair are not independent, so the table counts pairs.
overview: The main result of each table.
overview_note: "Each table is analysed on its own; the <i>p</i>-values are not adjusted for their number. {{ 'data.tests_used'|say }}"
tests_used:
  used:
    yes: "They are from {{ used|joined('; ') }}."
    no: ""
overview_finding: "<b>{{ title }}.</b>"
overview_row: "{{ title }}{{ 'per_unit.for_each'|say|spaced }}"
overview_forest: "The {{ quantity }} in each table."
comparison:
  has_event:
    no: "Here the {{ rows }} levels of {{ t.exposure }} are compared over the {{ columns }} levels of {{ t.outcome }}."
    yes: >-
      The exposure is {{ t.exposure }}. Here the comparison is of <b>{{ 'data.compared'|say }}</b> with <b>{{ t.reference }}</b>, the
      reference, and the event counted is <b>{{ t.event }}</b>.
compared:
  many:
    yes: each other group
    no: "{{ t.exposed }}"
counts: "Subjects by {{ t.exposure }} and {{ t.outcome }}."
percentages:
  t.by_outcome:
    yes: Percentages are within each column.
    no: Percentages are within each row.
bars:
  binary:
    no:
      t.by_outcome:
        yes: "The distribution of {{ t.exposure }} within each group."
        no: "The distribution of {{ t.outcome }} within each group."
    yes:
      t.by_outcome:
        yes: "The share belonging to {{ t.exposed }}, by {{ t.outcome }}."
        no: "The {{ t.risk }} of {{ t.event }} in each group."
bars_axis:
  of_risks:
    yes: "{{ t.risk|cap }} (%)"
    no: Share of the group (%)
bars_description: "Bar chart. {{ bars }}."
distributions_example: >-
  Let <i>A</i> be “{{ row }}” and <i>B</i> be “{{ column }}”, with <i>O</i> subjects in their cell, <i>R</i> in its row,
  <i>C</i> in its column and <i>n</i> in all. The other cells are worked in the same way.
joint: "Joint {{ 'data.shares'|say }}, with the marginal ones as totals."
shares:
  t.design.unit: {yes: proportions, no: probabilities}
given_exposure: "Conditional {{ 'data.shares'|say }}, given {{ t.exposure }}."
given_outcome: "Conditional {{ 'data.shares'|say }}, given {{ t.outcome }}."
notation: >-
  In the working, the exposed row ({{ rows|first }}) holds <nobr><i>a</i> = {{ c.a.value }}</nobr> with the event and
  <nobr><i>b</i> = {{ c.b.value }}</nobr> without it, and the reference row ({{ rows|last }}) holds
  <nobr><i>c</i> = {{ c.c.value }}</nobr> and <nobr><i>d</i> = {{ c.d.value }}</nobr>. The row totals are
  <nobr><math>n_1</math> = {{ c.n1.value }}</nobr> and <nobr><math>n_0</math> = {{ c.n0.value }}</nobr>, the column totals
  are <nobr><math>m_1</math> = {{ c.m1.value }}</nobr> and <nobr><math>m_0</math> = {{ c.m0.value }}</nobr>, and
  <nobr><i>n</i> = {{ c.n.value }}</nobr>.
short_notation: >-
  Here <nobr><i>a</i> = {{ c.a.value }}</nobr> and <nobr><i>b</i> = {{ c.b.value }}</nobr> are the counts with and without
  the event in {{ t.exposed }}, and <nobr><i>c</i> = {{ c.c.value }}</nobr> and <nobr><i>d</i> = {{ c.d.value }}</nobr> are
  the counts in {{ t.reference }}.
flow: "What became of the records in {{ 'data.source'|say }}."
source:
  rows.source:
    yes: "{{ rows.source }}"
    no: the data frame
flow_note:
  rows.is_grouped:
    yes: "They stand in {{ rows.rows|count }} rows, each with a count."
    no: ""
flow_uncounted: >-
  {{ rows.uncounted|count }} of the rows had no count. Each stands here as one record, but may have held many.
passed_over: >-
  <advice>{{ size|agree('One row of the file holds no record and was', size|count ~ ' rows of the file hold no record and were') }}
  passed over: {{ rows|listed(6) }}.</advice>
passed_over_note: "a note in row {{ line }} (“{{ text }}”)"
passed_over_total: "totals in row {{ line }} (“{{ text }}”)"
flow_whole: "All {{ rows.read|count }} records in {{ 'data.source'|say }} were analysed: none was filtered out, and none lacked a value."
attack: "The outcome {{ t.event }}, by each exposure."
attack_note: >-
  Each exposure is analysed on its own, among those for whom it is known; the <i>p</i>-values are not adjusted for their
  number. The bold row has the smallest. The table uses {{ methods|joined(', and ') }}.
attack_brief: The exposure with the smallest <i>p</i>-value is worked in full. The others follow the same steps.
estimates: Every estimate and test.
meta-analysis: >-
  A meta-analysis pools the comparisons made within several studies. The subjects are never added up across studies: that
  would compare people from different studies, and could even reverse the result.
diagnostic: >-
  In a study of diagnostic accuracy, each subject has the test and also a reference standard, which is taken as the truth.
agreement: >-
  In a study of agreement, two raters or methods classify the same subjects. Neither is taken as the truth.
single-group: One group is described, and compared with no other.
standardisation: >-
  A crude rate depends on how a population is spread over {{ t.third }}. Standardising removes that, by setting each population against one standard.
sample-size: "This is a plan for a {{ t.study }}. It rests on assumptions, not on data."
