# A diagnostic test whose result is a number.
way:
  t.is_high: {yes: higher, no: lower}
condition: "the condition {{ t.event }}"
comparison: "Here <b>{{ 'roc.way'|say }}</b> values of {{ t.marker }} point to the condition, which is <b>{{ t.event }}</b>."
backwards: "worse than chance, so check that {{ 'roc.way'|say }} values point to “{{ t.label }}”"
values: "The values of “{{ title }}”, by {{ t.outcome }}."
axis: 100 − specificity (%)
heading: Sensitivity (%)
figure: >-
  The ROC curve of {{ t.marker }} for {{ t.event }}{{ 'roc.and_first'|say }}. {{ 'roc.mark'|say }} The dashed diagonal is a test that
  tells nothing.
and_first:
  has_first: {yes: ", and that of {{ t.first_marker }} among those who had both tests", no: ""}
mark:
  has_mark: {yes: "The square marks a positive result of {{ t.first_values }}.", no: ""}

area_heading: The area under the curve
area_working: >-
  Each of the <i>m</i> subjects with the condition is paired with each of the <i>n</i> without it. A pair is in the right order if the first has the
  {{ 'roc.way'|say }} value, and a tie counts a half. A subject's placement is the share of their own pairs that are in the right order, and
  <math>S_1</math> and <math>S_0</math> are the variances of the placements.
sized:
  result.has_interval:
    yes: "{{ result|estimate }} ({{ result|interval }})"
    no: "{{ result|estimate }}"
area: >-
  Among {{ ill|count }} {{ ill|agree('subject', 'subjects') }} with {{ 'roc.condition'|say }} and {{ well|count }} without it, the area under the
  ROC curve of {{ t.marker }} was {{ 'roc.sized'|say }}. That is the chance that a subject with the condition has a {{ 'roc.way'|say }} value
  than one without it, with a tie counted as a half. {{ 'roc.chance'|say }}
chance:
  is_chance: {yes: "The interval includes 0.5, the area of a test that tells nothing.", no: ""}
answer: >-
  With {{ 'roc.way'|say }} values taken to point to {{ 'roc.condition'|say }}, the area under the ROC curve of {{ t.marker }} was
  {{ 'roc.sized'|say }}.
at_threshold: >-
  With {{ t.first_values }} as the positive result, the sensitivity was {{ sensitivity|estimate('%') }} ({{ sensitivity|interval('%') }}) and the
  specificity {{ specificity|estimate('%') }} ({{ specificity|interval('%') }}).
one_subject: One subject alone gives no variance, so there is no interval.
no_spread: The placements do not vary, so DeLong's standard error is 0 and it gives no interval.

# Each of these two has its name for its code, as in findings.yaml.
worse_than_chance: >-
  The area is under 0.5, so {{ 'roc.way'|say }} values go with not having the condition. <advice>Check “positive”, and which level is the
  event.</advice>
no_variation: DeLong's standard error needs values that overlap, and two subjects in each group. The area has no interval here, and is not exact.
sparse_outcome: >-
  The smaller group has only {{ fewest }} {{ fewest|agree('subject', 'subjects') }}, fewer than {{ least }}, so DeLong's interval may be too narrow.

# Two tests.
comparison_heading: "Against {{ t.first_marker }}"
comparison_working: >-
  Only those who had both tests count here. <math>S_1</math> and <math>S_0</math> are the variances of the difference between a subject's two
  placements.
compared: "Among the {{ n|count }} who had both tests, {{ 'roc.verdict'|say }}"
both_areas: "{{ areas|first|number('area') }} against {{ areas|last|number('area') }}"
gap: "{{ 'roc.both_areas'|say }}; difference {{ result|estimate }}, {{ result|interval }}; DeLong's test, {{ test.p|p }}"
verdict:
  result.has_interval:
    no: "the areas of {{ t.marker }} and {{ t.first_marker }} could not be compared by a test ({{ 'roc.both_areas'|say }})."
    yes:
      rejects:
        yes: "the area was {{ 'roc.size'|say }} for {{ t.marker }} than for {{ t.first_marker }} ({{ 'roc.gap'|say }})."
        no: "there was not enough evidence that the area for {{ t.marker }} differed from that for {{ t.first_marker }} ({{ 'roc.gap'|say }})."
size:
  result.direction: {"1": larger, other: smaller}
nobody_had_both: Those who had both tests do not include subjects with the condition and without it, so the tests cannot be compared.
null_hypothesis: "<b><math>H_0</math>:</b> The two tests have the same area."
alternative_hypothesis: "<b><math>H_1</math>:</b> Their areas differ."

# Thresholds.
thresholds_heading: Thresholds
onwards:
  t.is_high: {yes: or more, no: or less}
thresholds: "The accuracy of {{ t.marker }} at some of the values seen, with that value {{ 'roc.onwards'|say }} as the positive result."
thresholds_note: >-
  Youden's index is the sensitivity plus the specificity, less 1. A threshold that is chosen from these data will look better here than it does in
  new subjects.
head_threshold: "Threshold{{ ' (' ~ unit ~ ')' if unit }}"
head_sensitivity: "Sensitivity ({{ t.confidence }} CI)"
head_specificity: "Specificity ({{ t.confidence }} CI)"
head_youden: Youden's index
youden: "{{ index|number('area') }}"
best: >-
  In these data, Youden's index was highest with {{ threshold|number('given') }}{{ unit|spaced }} {{ 'roc.onwards'|say }} as the positive result: a
  sensitivity of {{ sensitivity|estimate('%') }} and a specificity of {{ specificity|estimate('%') }}. Those figures are optimistic, because the
  threshold was chosen from the same data, and it needs testing in new subjects.

paper: >-
  With {{ 'roc.way'|say }} values of {{ t.marker }} taken to point to the condition, we estimated the area under the empirical ROC
  curve{{ 'roc.paper_interval'|say if has_interval }}. {{ 'roc.paper_compares'|say if compares }} {{ 'roc.paper_tabulates'|say if tabulates }}
paper_interval: ", with DeLong's {{ t.confidence }} confidence interval"
paper_compares: "It was compared with that of {{ t.first_marker }} by DeLong's two-sided test, among those who had both."
paper_tabulates: Sensitivity and specificity were tabulated at several of the values seen, with Wilson intervals.
why_auc: It sums up how well the values part the two groups, over every threshold.
why_auc_difference: The study lists this test after another.
why_delong: Both tests are of the same subjects, so their areas are correlated.
why_thresholds: The study states no threshold, so several are shown.
