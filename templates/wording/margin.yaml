# Non-inferiority.
amount:
  ratio:
    yes: "{{ value }}"
    no:
      t.outcome_is: {number: "{{ value }}{{ t.in_unit }}", other: "{{ value }} percentage points"}
why: >-
  The study sets a margin of {{ margin|say }} for {{ scale|the }}, so the question is whether the data rule out a result that bad. The test
  is one-sided, at half of alpha.
why_interval: It is the interval that agrees with the test at the margin.
secondary: The other analyses are secondary.
paragraph: >-
  The margin of non-inferiority was {{ margin|say }} for {{ scale|the }} of {{ t.event }}. It was tested with {{ 'margin.test'|say }} at that
  margin, one-sided at the {{ half }}% level, which agrees with the two-sided {{ t.confidence }} {{ 'margin.interval'|say }}.
test:
  t.outcome_is: {event: the score test, number: "Welch's t test", time: the Wald test}
interval:
  t.outcome_is: {event: score interval, other: interval}
limit:
  favourable:
    yes: "lower limit, {{ result|lower_limit(result.unit) }}"
    no: "upper limit, {{ result|upper_limit(result.unit) }}"
safe_side:
  favourable: {yes: above, no: below}
evidence: "{{ test|statistic }}, one-sided {{ test.p|p }}, at the {{ half }}% level"
verdict:
  shown:
    yes: >-
      The {{ 'margin.limit'|say }}, lies {{ 'margin.safe_side'|say }} the margin of {{ margin|say }}, which shows
      non-inferiority in {{ t.exposed }}, compared with {{ t.reference }} ({{ 'margin.evidence'|say }}).
    no: >-
      The {{ 'margin.limit'|say }}, does not lie {{ 'margin.safe_side'|say }} the margin of {{ margin|say }}, so
      non-inferiority was not shown in {{ t.exposed }}, compared with {{ t.reference }} ({{ 'margin.evidence'|say }}).
answer: >-
  At a margin of {{ margin|say }} for {{ t.event }}{{ 'margin.unadjusted'|say }}, non-inferiority was {{ 'margin.shown'|say }} in
  {{ t.exposed }}, compared with {{ t.reference }} ({{ 'conclusion.sized'|say }}; one-sided {{ test.p|p }}). {{ 'margin.rest'|say }}
shown:
  shown: {yes: shown, no: not shown}
unadjusted:
  is_crude: {yes: ", without adjustment", no: ""}
in_brief: "non-inferiority {{ 'margin.shown'|say }} at the {{ half }}% level{{ 'margin.unadjusted'|say }}"
is_crude: This comparison is not adjusted for the covariates.
observational: This is an observational study, so other differences between the groups could hide a worse result, or make one.
unrandomised:
  claim:
    cause if randomised: Unless the groups were assigned at random, other differences between them could hide a worse result, or make one.
    other: The groups were not assigned at random, so other differences between them could hide a worse result, or make one.
limits_crude: The test at the margin does not allow for the covariates.
rest:
  rest:
    past: "The whole interval lies beyond the margin, in favour of {{ t.reference }}."
    better: "The interval also excludes {{ result.null }}, in favour of {{ t.exposed }}."
    worse:
      shown:
        yes: "The interval excludes {{ result.null }}, in favour of {{ t.reference }}, but by less than the margin."
        no: "The interval excludes {{ result.null }}, in favour of {{ t.reference }}; it leaves open whether the gap is larger or smaller than the margin."
    same:
      shown:
        yes: ""
        no: "That leaves the question open: the interval holds both the margin and no difference."
limits: >-
  A finding of non-inferiority is only as good as its margin, which must be chosen in advance. Poor adherence makes groups look alike, and so
  favours such a finding.
heading: Non-inferiority
null_hypothesis:
  favourable:
    yes: "<b><math>H_0</math>:</b> The true {{ scale|bare_name }} is {{ margin|say }} or less."
    no: "<b><math>H_0</math>:</b> The true {{ scale|bare_name }} is {{ margin|say }} or more."
alternative_hypothesis: "<b><math>H_1</math>:</b> It is {{ 'margin.safe_side'|say }} that margin."
line: "Margin {{ value }}"
figure: >-
  The comparison of {{ t.exposed }} with {{ t.reference }}. The solid line marks the margin of {{ margin|say }}; non-inferiority needs the
  whole interval to lie to its {{ 'margin.safe_hand'|say }}.
safe_hand:
  favourable: {yes: right, no: left}
