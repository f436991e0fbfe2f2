# One variable against expected proportions.
design:
  equal:
    yes: "{{ 'one_way.classified'|say }} Its proportions are compared with equal ones."
    no: "{{ 'one_way.classified'|say }} Its proportions are compared with those that were expected in advance."
classified: "In a one-way table, one sample is classified by one variable, here {{ t.outcome }}."
caption: "Subjects by {{ t.outcome }}."
bars:
  level:
    yes: "The observed and the expected share with the outcome {{ event }}."
    no: The observed and the expected distribution.
bars_axis: Share (%)
paper: >-
  The distribution of {{ t.outcome }} was compared with {{ 'one_way.benchmark'|say }} by
  {{ method|name }}{{ ', by simulation' if test.is_simulated }}{{ ', one-sided' if test.is_one_sided }},
  at the {{ t.level }} level. Proportions are given with {{ t.confidence }} Wilson intervals.
benchmark:
  equal: {yes: equal proportions, no: the expected proportions}
"null": "<b><math>H_0</math>:</b> Each level has its expected probability (<nobr><math>π_i = π_{i0}</math></nobr>)."
alternative:
  alternative:
    two-sided: "<b><math>H_1</math>:</b> At least one level has another probability."
    greater: "<b><math>H_1</math>:</b> The level “{{ level }}” is more likely than expected."
    less: "<b><math>H_1</math>:</b> The level “{{ level }}” is less likely than expected."
share:
  several:
    yes: >-
      The widest gap from an expected share was for the {{ events|count }} of {{ total|count }} {{ total|agree('subject', 'subjects') }}
      {{ 'single.counted'|say }}: {{ result|estimate('%') }} ({{ result|interval('%') }}), against {{ expected|percent }} expected.
    no: "{{ 'single.recorded'|say }}: {{ result|estimate('%') }} ({{ result|interval('%') }}), against {{ expected|percent }} expected."
verdict:
  rejects:
    yes: "{{ 'one_way.evidence'|say }}."
    no: "{{ 'one_way.evidence'|say }}; that does not show that the expectation is right."
evidence: "There is {{ 'single.enough'|say }} evidence, at the {{ t.level }} level, that {{ 'one_way.claim'|say }} ({{ 'conclusion.evidence'|say }})"
claim:
  is_stated:
    yes:
      test.is_one_sided:
        yes: "the share is {{ 'tests.way'|say(alternative=test.alternative) }} than expected"
        no: the proportions differ from the expected ones
    no:
      test.is_one_sided:
        yes: "this share is {{ 'tests.way'|say(alternative=test.alternative) }} than a half"
        no: some levels are more common than others
at_odds:
  rejects:
    yes: "The interval includes the expected share although the test is significant: {{ 'notes.disagreement'|say }}"
    no: "The interval excludes the expected share although the test is not significant: {{ 'notes.disagreement'|say }}"
figure: "Share with {{ event }}"
part:
  is_prose:
    yes: "{{ size|count }} {{ happened }} ({{ result|estimate('%') }}; {{ result|interval('%') }})"
    no: "“{{ level }}” for {{ size|count }} ({{ result|estimate('%') }}; {{ result|interval('%') }})"
shares:
  is_prose:
    yes:
      is_cut:
        yes: "Of {{ t.total|count }} subjects, in the commonest groups, {{ parts|listed }}."
        no: "Of {{ t.total|count }} {{ t.total|agree('subject', 'subjects') }}, {{ parts|listed }}."
    no:
      is_cut:
        yes: "Among {{ t.total|count }} subjects, the outcome {{ t.outcome }} was most often {{ parts|listed }}."
        no: "Among {{ t.total|count }} {{ t.total|agree('subject', 'subjects') }}, the outcome {{ t.outcome }} was {{ parts|listed }}."
against_equal:
  rejects:
    yes: "{{ 'one_way.evidence'|say }}."
    no: "{{ 'one_way.evidence'|say }}; that does not show that the levels are equally common."
answer: >-
  The share {{ 'single.counted'|say }} was {{ 'single.than'|say }} {{ 'one_way.expected'|say }} ({{ result|estimate('%') }},
  {{ result|interval('%') }}){{ 'single.link'|say }} there is {{ 'single.enough'|say }} evidence that {{ 'one_way.claim'|say }}
  ({{ 'conclusion.p'|say }}).
expected:
  is_stated:
    yes: "the expected {{ expected|percent }}"
    no: "an equal share of {{ expected|percent }}"
