# A number as the outcome.
design:
  t.design.id:
    cohort: In a cohort study, subjects are grouped by exposure and followed. Here the outcome is a number.
    cross-sectional: >-
      In a cross-sectional study, both variables are recorded in one sample at one time, so the data do not show which came first. Here the outcome
      is a number.
    trial: "{{ 'means.trial'|say }} Here the outcome is a number."
    paired: >-
      In a paired study, the outcome is measured twice in the same subject, or once in each of two matched subjects. The two values of a pair are
      not independent, so the analysis is of their differences.
    single-group: One group is described, and compared with no other.
trial:
  t.design.assignment:
    random: In a randomised trial, subjects are assigned to the groups at random, so apart from chance the groups differ only in their treatment.
    unstated: In a trial, the investigator assigns subjects to the groups. Whether the assignment was random is not stated.
    other: In this trial, subjects were assigned to the groups, but not at random. The groups may differ in more than their treatment.
outcome:
  t.unit: {yes: "{{ t.outcome }}, in {{ t.unit }}", no: "{{ t.outcome }}"}
comparison:
  has_reference:
    no: "It is <b>{{ 'means.outcome'|say }}</b>, and it is compared over the {{ t.rows }} levels of {{ t.exposure }}."
    yes: >-
      It is <b>{{ 'means.outcome'|say }}</b>, and the exposure is {{ t.exposure }}. The comparison is of
      <b>{{ 'data.compared'|say(many=t.several_groups) }}</b> with <b>{{ t.reference }}</b>, the reference, whose figure is the one subtracted.
one_comparison:
  t.paired:
    yes: >-
      The outcome is <b>{{ 'means.outcome'|say }}</b>. Each change is the value for <b>{{ t.first }}</b> less that for <b>{{ t.second }}</b>, the
      reference.
    no:
      is_tested:
        yes: "The outcome is <b>{{ 'means.outcome'|say }}</b>, and it is tested against {{ value }}{{ t.in_unit }}."
        no: "The outcome is <b>{{ 'means.outcome'|say }}</b>."

# Tables and figures.
caption: "The figures for {{ 'means.outcome'|say }}."
size_heading: <i>n</i>
mean_heading: Mean
sd_heading: SD
quartiles_heading: Median (quartiles)
range_heading: Range
size: "{{ n|count }}"
mean: "{{ mean|number(style) }}"
sd: "{{ sd|number(style) }}"
middle: "{{ q1|number(trimmed)|to(q3|number(trimmed)) }}"
quartiles: "{{ median|number(trimmed) }} ({{ 'means.middle'|say }})"
range: "{{ ends|first|to(ends|last) }}"
summarised: The file is very long, so its means and SDs were found without keeping each value. It has no medians here.
cell_heading:
  t.design.frequency: {median: Median (quartiles), other: Mean (SD)}
cell:
  t.design.frequency:
    median: "{{ median|number(trimmed) }}{{ t.in_unit }} ({{ 'means.middle'|say }})"
    other: "{{ mean|number(style) }}{{ t.in_unit }} ({{ sd|number(style) }})"
in_order: The values, in order
values: "<b>{{ label }}:</b> {{ values|joined(', ') }}"
pair: Pair
change: Change
pairs_caption: "Each pair's values, and its change."
change_axis:
  t.unit:
    yes: "Change, {{ levels|joined(' − ') }} ({{ t.unit }})"
    no: "Change, {{ levels|joined(' − ') }}"
by_group: "The values of {{ t.outcome }}, by {{ t.exposure }}."
alone: "The values of {{ t.outcome }}."
changes: "The changes in {{ t.outcome }}."
strips: "{{ subject|say }} {{ 'means.marks'|say }} {{ 'means.centres'|say }} {{ 'means.dashed'|say }} {{ 'means.not_drawn'|say }}"
marks:
  has_values:
    no: ""
    yes:
      has_dots:
        yes:
          t.paired: {yes: Each dot is one pair., no: Each dot is one subject.}
        no: A box spans the quartiles, with a line at the median; its whiskers reach the lowest and the highest value.
centres:
  has_centres:
    yes: "A square marks the {{ t.risk }}, and its line is the {{ t.confidence }} confidence interval."
    no: ""
dashed:
  has_line:
    no: ""
    yes:
      t.paired: {yes: The dashed line marks no change., no: The dashed line marks the value that is tested against.}
not_drawn:
  left_out: {yes: "{{ left_out|count }} more groups are not drawn.", no: ""}
paired_lines: "The values of {{ t.outcome }}. A thin line joins the two of each pair, and the thick one joins the {{ t.risk }}s."
see_figure: "Figure {{ number }} shows each group."

# The result.
figure:
  t.design.frequency:
    median: "{{ median|number(trimmed) }}{{ t.in_unit }} (quartiles {{ 'means.middle'|say }}{{ 'means.with_size'|say }})"
    other: "{{ mean|number(style) }}{{ t.in_unit }} (SD {{ sd|number(style) }}{{ 'means.with_size'|say }})"
with_size:
  t.paired: {yes: "", no: "; <nobr><i>n</i> = {{ n|count }}</nobr>"}
in_group: "{{ 'means.figure'|say }} {{ where }}"
groups:
  ranges:
    yes: "{{ 'conclusion.compared'|say(who='Subjects') }} The {{ t.risk }} {{ t.event }} ranged from {{ parts|joined(' to ') }}"
    no: "{{ 'conclusion.compared'|say(who='Subjects') }} The {{ t.risk }} {{ t.event }} was {{ parts|listed }}"
occasions:
  parts:
    yes: "In {{ t.total|count }} pairs compared by {{ t.exposure }}, the {{ t.risk }} {{ t.event }} was {{ parts|listed }}"
    no: "In {{ t.total|count }} pairs compared by {{ t.exposure }}, the changes in {{ t.event }} had an SD of {{ sd|number(style) }}{{ t.in_unit }}"
difference: "The mean {{ t.event }} was {{ 'conclusion.than'|say }}: {{ method|quantity|a }} of {{ result|estimate }} ({{ result|interval }})."
shift: "{{ 'means.tendency'|say|cap }}: {{ method|quantity|a }} of {{ result|estimate }} ({{ result|interval }})."
tendency:
  result.direction:
    "0": "the values of {{ t.event }} were, in the middle, the same"
    other: "the values of {{ t.event }} tended to be {{ 'conclusion.than'|say }}"
what_shift_is: >-
  The median difference is the Hodges-Lehmann estimate: the median of the differences between each subject of one group and each of the other. It need
  not equal the difference between the two medians.
what_change_is: >-
  The pseudo-median change is the Hodges-Lehmann estimate: the median of the means of every two changes. It need not equal the median of the changes,
  or the difference between the two medians.
simultaneous: These are Tukey's intervals, which allow for every pair of groups being compared.
higher_than: "in {{ higher }} than in {{ lower }}"
pairs_differ:
  parts:
    no: "By Tukey's intervals, there is not enough evidence that any one pair of groups differs."
    yes:
      is_long:
        yes: "By Tukey's intervals, {{ size }} pairs of groups differ significantly."
        no: "By Tukey's intervals for every pair, the mean was significantly higher {{ parts|joined(', and ') }}."
own: "The {{ method|name }} {{ t.in_exposed }} is {{ result|estimate }} ({{ result|interval }})."
one:
  method.is_of_ranks:
    yes: >-
      In {{ n|count }} subjects, the median {{ t.event }} was {{ result|estimate }} (quartiles {{ 'means.middle'|say }};
      {{ 'means.own_interval'|say }}).
    no: "In {{ n|count }} subjects, the mean {{ t.event }} was {{ result|estimate }} (SD {{ sd|number(style) }}; {{ 'means.own_interval'|say }})."
own_interval:
  result.has_interval: {yes: "{{ result|interval }} for the {{ method|name }}", no: no interval}
one_answer: "The {{ method|name }} {{ t.event }} is estimated as {{ result|estimate }} ({{ result|interval }})."
centre:
  method.is_of_ranks: {yes: median, no: mean}
against:
  rejects:
    yes: >-
      There is statistically significant evidence, at the {{ t.level }} level, that the {{ 'means.centre'|say }} {{ 'means.found_side'|say }}
      {{ value }}{{ t.in_unit }} ({{ 'conclusion.evidence'|say }}). {{ 'means.at_odds'|say }}
    no: >-
      There is not enough evidence, at the {{ t.level }} level, that the {{ 'means.centre'|say }} {{ 'means.sought_side'|say }}
      {{ value }}{{ t.in_unit }} ({{ 'conclusion.evidence'|say }}); that does not show that it equals it. {{ 'means.at_odds'|say }}
found_side:
  test.alternative:
    two-sided:
      side: {"1": is above, "-1": is below, "0": differs from}
    other: "{{ 'means.sought_side'|say }}"
sought_side:
  test.alternative: {greater: is above, less: is below, two-sided: differs from}
at_odds:
  is_at_odds:
    no: ""
    yes:
      test.is_one_sided:
        yes: The interval falls on the other side, because it is two-sided and the test is not.
        no: The interval falls on the other side. The two come from different methods, which can disagree near the border or where values are tied.
limits:
  method.is_of_ranks:
    yes:
      t.rows:
        "1": A method of ranks says nothing of the mean.
        other: A method of ranks compares the order of the values, and says nothing of the means.
    no: The methods for means assume values that are roughly normal, or enough subjects for that not to matter.

# The plan.
spreads: "{{ least|number(style) }} to {{ most|number(style) }}"
why_welch: "It compares two means, and holds whether or not the groups have the same SD. Here the SDs run from {{ 'means.spreads'|say }}."
why_student: It is the form that most textbooks teach first. It assumes one SD for both groups.
why_mean_difference.welch:
  t.several_groups:
    yes: "The SDs run from {{ 'means.spreads'|say }}, too far apart to pool."
    no: It gives the size of the difference in the outcome's own unit, with the interval that agrees with Welch's test.
why_mean_difference.pooled: It is the interval that agrees with Student's test.
why_mean_difference.tukey: It allows for the number of pairs of groups.
why_mann_whitney: The study asks for medians, so the groups are compared by the ranks of their values.
why_hodges_lehmann: It is the size of the difference that goes with a test of ranks.
why_welch_anova: >-
  It compares several means, and holds whether or not the groups have the same SD. Here the SDs run from {{ 'means.spreads'|say }}.
why_anova:
  least:
    yes: It is the form that most textbooks teach, with its table. It assumes one SD for all the groups.
    no: A group's values are all the same, which rules out Welch's form.
why_kruskal_wallis: The study asks for medians, so the groups are compared by the ranks of their values.
why_ranks_too: It asks a like question of the ranks, which a far value cannot sway.
why_mean_trend: The levels are ordered, so a steady rise or fall can be tested on one degree of freedom.
why_tukey_pairs: They show which groups differ, allowing for the number of pairs.
why_each: "It shows how precisely each group's own {{ t.risk }} is known."
why_mean.t: The SD is estimated from the data, so the interval comes from Student's distribution.
why_median: The study asks for the median. Its limits assume no shape for the values.
why_one_sample_t: The study gives a value to test the mean against.
why_sign_test: The study gives a value to test the median against. This test goes with the median's interval.
why_paired_t: The data are pairs, so their changes are tested as one sample.
why_mean_change: It gives the size of the change in the outcome's own unit.
why_signed_rank: The study asks for medians, so the changes are tested by their ranks.
why_median_change: It is the size of the change that goes with a test of ranks.
paper_test: >-
  The values of {{ t.outcome }} were compared by {{ t.exposure }} with {{ method|name }}. The test was {{ 'plan.sides'|say }}, at the {{ t.level }}
  level.
paper_further:
  methods: {yes: "We also report {{ methods|names|listed }}.", no: ""}
paper_contrasts:
  method.is_simultaneous:
    yes: >-
      Each group was compared with {{ t.reference }} by the {{ method|name }}, with Tukey's {{ t.confidence }} confidence limits, which allow for
      every pair of groups.
    no: >-
      Each group was compared with {{ t.reference }} by the {{ method|name }}, with {{ t.confidence }} confidence limits ({{ method.variant }}) not
      adjusted for multiple comparisons.
paper_one:
  t.paired:
    yes: >-
      We estimated the {{ method|name }} in {{ t.outcome }}, as {{ t.first }} less {{ t.second }}, with a two-sided {{ t.confidence }} confidence
      interval ({{ method.variant }}).
    no: "We estimated the {{ method|name }} {{ t.outcome }}, with a two-sided {{ t.confidence }} confidence interval ({{ method.variant }})."
paper_one_test:
  t.paired:
    yes: "The change was tested with {{ method|name }}. The test was {{ 'plan.sides'|say }}, at the {{ t.level }} level."
    no: >-
      It was tested against {{ value }}{{ t.in_unit }} with {{ method|name }}. The test was {{ 'plan.sides'|say }}, at the {{ t.level }} level.

# The working.
each_group: Each group
group_heading: "{{ label }}"
first_only: The first group is worked in full. The others follow the same steps.
notation:
  t.several_groups:
    yes: "In the working, <i>k</i> is the number of groups and <i>N</i> the number of subjects. The subscript <i>i</i> stands for each group in turn."
    no: "In the working, the subscript 1 is for {{ t.exposed }}, and 0 is for {{ t.reference }}."
pairs_of_groups: >-
  Each interval is worked as in Tukey's method, from the mean square within all the groups. One that excludes 0 marks a pair that differs at the
  {{ t.level }} level, with allowance for the number of pairs.
null_means:
  t.several_groups:
    yes: "<b><math>H_0</math>:</b> The mean {{ t.event }} is the same in every group."
    no: "<b><math>H_0</math>:</b> The mean {{ t.event }} is the same in {{ t.exposed }} and {{ t.reference }} (<nobr><math>μ_1 = μ_0</math></nobr>)."
alternative_means:
  t.several_groups:
    yes: "<b><math>H_1</math>:</b> It differs between some of them."
    no: "<b><math>H_1</math>:</b> {{ 'tests.differs'|say }} (<nobr><math>μ_1 {{ alternative|sign }} μ_0</math></nobr>)."
null_ranks: "<b><math>H_0</math>:</b> The values of {{ t.event }} have the same distribution in every group."
alternative_ranks:
  alternative:
    two-sided: "<b><math>H_1</math>:</b> They tend to be higher in one group than in another."
    other: "<b><math>H_1</math>:</b> They tend to be {{ 'tests.way'|say }} in {{ t.exposed }}."
null_trend: "<b><math>H_0</math>:</b> The mean {{ t.event }} has no linear trend over the levels of {{ t.exposure }} (slope <nobr>β = 0</nobr>)."
alternative_trend: "<b><math>H_1</math>:</b> There is a linear trend, either way (<nobr>β ≠ 0</nobr>)."
null_one_mean:
  t.paired:
    yes: "<b><math>H_0</math>:</b> The mean change in {{ t.event }} is 0 (<nobr><math>μ = 0</math></nobr>)."
    no: "<b><math>H_0</math>:</b> The mean {{ t.event }} is {{ value }}{{ t.in_unit }} (<nobr><math>μ = μ_0</math></nobr>)."
alternative_one_mean: "<b><math>H_1</math>:</b> It {{ 'means.other_side'|say }} that (<nobr><i>μ</i> {{ alternative|sign }} {{ value }}</nobr>)."
other_side:
  alternative: {greater: is above, less: is below, two-sided: differs from}
null_one_median:
  t.paired:
    yes: "<b><math>H_0</math>:</b> The changes in {{ t.event }} are centred on 0."
    no: "<b><math>H_0</math>:</b> The values of {{ t.event }} are centred on {{ value }}{{ t.in_unit }}."
alternative_one_median: "<b><math>H_1</math>:</b> Their centre {{ 'means.other_side'|say }} that."
conditions:
  method.is_of_ranks:
    yes: "<b>Conditions.</b> The subjects must be independent of one another. No shape is assumed for the values. {{ 'means.exactness'|say }}"
    no: >-
      <b>Conditions.</b> The subjects must be independent of one another. Each group's values must be roughly normal, which matters less as the
      groups grow; the smallest here has {{ fewest|count }}. {{ 'means.same_sd'|say }}
exactness:
  t.several_groups:
    yes: The chi-square approximation needs about five in each group.
    no:
      test.is_exact:
        yes: Each group has fewer than 50 and no values are tied, so the <i>p</i>-value is exact.
        no: With ties, or with 50 or more in a group, the <i>p</i>-value comes from the normal approximation, with a continuity correction.
same_sd:
  pooled: {yes: The groups must also have the same SD., no: The SDs need not be equal.}
one_conditions:
  method.id:
    sign_test: "<b>Conditions.</b> The {{ t.design.unit }} must be independent of one another. No shape is assumed for the values."
    signed_rank: >-
      <b>Conditions.</b> The {{ t.design.unit }} must be independent of one another, and the {{ 'means.things'|say }} spread alike on each side of
      their centre.
    other: >-
      <b>Conditions.</b> The {{ t.design.unit }} must be independent of one another. The {{ 'means.things'|say }} must be roughly normal, which
      matters less the more there are; here there are {{ size|count }}.
things:
  t.paired: {yes: changes, no: values}
