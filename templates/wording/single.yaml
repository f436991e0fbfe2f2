# One group's proportion.
notation: >-
  Of its <nobr><i>n</i> = {{ t.total|count }}</nobr> subjects, <nobr><i>x</i> = {{ events|count }}</nobr> are counted: those at the level
  <b>“{{ t.label }}”</b>.
caption: "Subjects by {{ t.outcome }}."
heading: The proportion and its interval
axis: Proportion (%)
outcomes_axis: Number with the event
line: "Tested: {{ against|given }}"
figure:
  against:
    yes: The proportion, by four methods. The solid line marks the value that is tested.
    no: The proportion, by four methods.
given: "The proportion is to be compared with {{ against|given }}."
no_spread: With none or all of the subjects, the standard error is 0, so this method gives no limits.
interval: "That is {{ result|estimate('%') }} ({{ result|interval('%') }})."
of:
  events:
    yes: "{{ events|count }} of {{ t.total|count }} {{ t.total|agree('subject', 'subjects') }}"
    no: "none of {{ t.total|count }} {{ t.total|agree('subject', 'subjects') }}"
recorded:
  happened:
    yes: "In all, {{ 'single.of'|say }} {{ happened }}"
    no: "The outcome {{ event }} occurred in {{ 'single.of'|say }}"
counted:
  happened: {yes: "who {{ happened }}", no: "with the outcome {{ event }}"}
share: "{{ 'single.recorded'|say }}: {{ result|estimate('%') }} ({{ result|interval('%') }})."
per: "Per {{ per|count }}, the proportion is {{ result|estimate }} ({{ result|interval }})."
edge:
  nobody:
    yes: >-
      That does not show that it never occurs: the data allow a proportion as high as {{ result|upper_limit('%') }}.
      {{ 'single.rule_of_three'|say if rough }}
    no: "That does not show that it always occurs: the data allow a proportion as low as {{ result|lower_limit('%') }}."
rule_of_three: "The rule of three gives 3/{{ t.total|count }} = {{ rough|percent }} as a rough one-sided 95% upper limit."
claim:
  test.is_one_sided:
    yes: "is {{ 'tests.way'|say(alternative=test.alternative) }} than"
    no:
      rejects:
        no: differs from
        yes:
          is_above: {yes: is higher than, no: is lower than}
verdict:
  is_open:
    yes: "{{ 'single.evidence'|say }}; that does not rule out a difference."
    no: "{{ 'single.evidence'|say }}."
evidence: >-
  There is {{ 'single.enough'|say }} evidence, at the {{ t.level }} level, that the true proportion
  {{ 'single.claim'|say }} {{ against|given }} ({{ 'conclusion.evidence'|say }})
enough:
  rejects: {yes: statistically significant, no: not enough}
at_odds:
  rejects:
    yes: "The interval includes {{ against|given }} although the test is significant: {{ 'notes.disagreement'|say }}"
    no: "The interval excludes {{ against|given }} although the test is not significant: {{ 'notes.disagreement'|say }}"
answer:
  against:
    no: "The proportion {{ 'single.counted'|say }} is estimated as {{ result|estimate('%') }} ({{ result|interval('%') }})."
    yes: >-
      The proportion {{ 'single.counted'|say }} was {{ 'single.than'|say }} {{ against|given }} ({{ result|estimate('%') }},
      {{ result|interval('%') }}){{ 'single.strength'|say }} ({{ 'conclusion.p'|say }}).
strength:
  rejects:
    yes: ", and the difference is statistically significant"
    no: "{{ 'single.link'|say }} there is not enough evidence that the true proportion {{ 'single.claim'|say }} {{ against|given }}"
way:
  way: {"1": higher, "-1": lower}
than:
  way: {"0": equal to, other: "{{ 'single.way'|say }} than"}
link:
  rejects: {yes: ", and", no: ";"}
null_hypothesis: "<b><math>H_0</math>:</b> The true proportion is {{ against|given }} (<nobr><math>π = π_0</math></nobr>)."
alternative_hypothesis:
  alternative:
    two-sided: "<b><math>H_1</math>:</b> It is some other value (<nobr><math>π ≠ π_0</math></nobr>)."
    other: "<b><math>H_1</math>:</b> It is {{ 'tests.way'|say }} (<nobr><math>π {{ alternative|sign }} π_0</math></nobr>)."
paper: >-
  The proportion is given with its two-sided {{ t.confidence }} {{ method.variant }}. Also reported, for comparison: the
  {{ others|variants(', the ') }}.
paper_test: "It was compared with {{ against|given }} by {{ method|name }}. The test was {{ 'plan.sides'|say }}, at the {{ t.level }} level."
why_test:
  large:
    yes: "{{ 'single.smallest'|say }}: at least {{ t.least }}, so the normal approximation holds."
    no: "{{ 'single.smallest'|say }}: under {{ t.least }}, too small for the normal approximation."
smallest: "If the stated value held, the smaller expected count would be {{ smallest|number('expected') }}"
why_proportion.wilson: Its coverage stays close to the stated level, even with few subjects or a proportion near 0 or 1.
why_proportion.wald: It is the one that most first courses teach. It needs at least 10 subjects with the event and 10 without.
why_proportion.exact: It never covers less than the stated level, and so is wider than it need be.
why_proportion.agresti_coull: It is nearly Wilson's, and as easy as Wald's to work by hand.
