# The accuracy of a diagnostic test.
comparison: "Here <b>{{ t.first }}</b> is the test's positive result, and the condition to be found is <b>{{ t.event }}</b>."
backwards: "worse than chance, so check that {{ t.first }} is the positive result and “{{ t.label }}” the condition"
caption: "Subjects by the test's result, {{ t.exposure }}, and by the truth, {{ t.outcome }}."
notation: >-
  There are <nobr><i>a</i> = {{ c.a.value }}</nobr> true positives, <nobr><i>b</i> = {{ c.b.value }}</nobr> false positives,
  <nobr><i>c</i> = {{ c.c.value }}</nobr> false negatives and <nobr><i>d</i> = {{ c.d.value }}</nobr> true negatives.
given_prevalence: "In the population where the test is to be used, the prevalence is {{ stated|given }}."
row:
  method.id:
    ppv: PPV in the sample
    npv: NPV in the sample
    ppv.bayes: "PPV at {{ stated|given }}"
    npv.bayes: "NPV at {{ stated|given }}"
    other: "{{ method|name|cap }}"
axis: Percentage
figure: Sensitivity, specificity, and the positive (PPV) and negative (NPV) predictive values.
accuracy_heading: Sensitivity and specificity
accuracy_about: These are shares of the columns, so the estimates do not depend on how common the condition was.
predictive_heading: Predictive values in the sample
predictive_about: >-
  These are shares of the rows. They hold only where the prevalence is that of this sample, {{ sample|percent }}. If the
  subjects were chosen by whether they had the condition, they mean nothing.
likelihood_heading: Likelihood ratios
likelihood_about: A likelihood ratio multiplies the odds of the condition before the test to give the odds after it.
bayes_heading: Predictive values at the stated prevalence
bayes_about: >-
  Bayes' rule carries the sensitivity and the specificity over to a population with a prevalence <i>P</i> of
  {{ stated|given }}. <i>T</i> and <i>F</i> are the shares of that population with a true and with a false result.
bayes_limits:
  score:
    yes: The limits come from those of the likelihood ratio (its score interval, as a cell is empty), and take the prevalence as known exactly.
    no: The limits come from those of the likelihood ratio, and take the prevalence as known exactly.
interval: "{{ result|interval('%') }}"
test:
  t.first_values:
    yes: "{{ 'diagnostic.cut_off'|say }}"
    no:
      t.exposed_is_group:
        yes: "Subjects were classed by {{ t.exposure }}, with {{ t.first }} as the positive result."
        no: "The test was taken as positive in {{ t.exposed }}."
cut_off:
  t.first_values: {yes: "The test was taken as positive where {{ t.exposure }} was {{ t.first_values }}.", no: ""}
of: "{{ right|count }} of {{ whole|count }} {{ whole|agree('subject', 'subjects') }}"
sensitivity: >-
  The test was positive in {{ 'diagnostic.of'|say }} {{ 'diagnostic.with'|say }}: a sensitivity of {{ result|estimate('%') }}
  ({{ 'diagnostic.interval'|say }}).
specificity: >-
  The test was negative in {{ 'diagnostic.of'|say }} {{ 'diagnostic.without'|say }}: a specificity of {{ result|estimate('%') }}
  ({{ 'diagnostic.interval'|say }}).
with:
  t.phrase: {yes: "who {{ t.phrase }}", no: "with {{ 'diagnostic.condition'|say }}"}
without:
  otherwise: {yes: "who {{ otherwise }}", no: "without {{ 'diagnostic.condition'|say }}"}
condition:
  t.phrase: {yes: the condition, no: "the condition {{ t.event }}"}
among:
  stated: {yes: "At a prevalence of {{ stated|given }}", no: In this sample}
ppv:
  stated:
    yes: >-
      {{ 'diagnostic.among'|say }}, {{ result|estimate('%') }} of those with a positive result would have {{ 'diagnostic.condition'|say }}
      ({{ 'diagnostic.interval'|say }}).
    no: >-
      {{ 'diagnostic.among'|say }}, {{ 'diagnostic.of'|say }} with a positive result had {{ 'diagnostic.condition'|say }}:
      {{ result|estimate('%') }} ({{ 'diagnostic.interval'|say }}).
npv:
  stated:
    yes: >-
      {{ 'diagnostic.among'|say }}, {{ result|estimate('%') }} of those with a negative result would not have
      {{ 'diagnostic.condition'|say }} ({{ 'diagnostic.interval'|say }}).
    no: >-
      {{ 'diagnostic.among'|say }}, {{ 'diagnostic.of'|say }} with a negative result did not have {{ 'diagnostic.condition'|say }}:
      {{ result|estimate('%') }} ({{ 'diagnostic.interval'|say }}).
ratio:
  result.size:
    infinite: "No subject {{ 'diagnostic.without'|say }} had a {{ side }} result, so its likelihood ratio is estimated as {{ result|estimate }}."
    zero: "No subject {{ 'diagnostic.with'|say }} had a {{ side }} result, so its likelihood ratio is estimated as {{ result|estimate }}."
    other: "A {{ side }} result multiplies the odds of {{ 'diagnostic.condition'|say }} by {{ result|estimate }} ({{ result|interval }})."
lr_positive: "{{ 'diagnostic.ratio'|say(side='positive') }}"
lr_negative: "{{ 'diagnostic.ratio'|say(side='negative') }}"
predictive_values:
  stated:
    yes: >-
      At a prevalence of {{ stated|given }}, a positive result would be right {{ ppv|estimate('%') }} of the time
      ({{ ppv|interval('%') }}), and a negative one {{ npv|estimate('%') }} ({{ npv|interval('%') }}). {{ 'diagnostic.changing'|say }}
    no: >-
      At the sample's prevalence of {{ sample|percent }}, a positive result was right in {{ positives.right|count }} of
      {{ positives.whole|count }} ({{ ppv|estimate('%') }}; {{ ppv|interval('%') }}), and a negative one in {{ negatives.right|count }} of
      {{ negatives.whole|count }} ({{ npv|estimate('%') }}; {{ npv|interval('%') }}). {{ 'diagnostic.changing'|say }}
changing: These predictive values change with the prevalence.
answer: >-
  The test was positive {{ 'diagnostic.often'|say }} in the rest, with a sensitivity of {{ sensitivity|estimate('%') }}
  ({{ sensitivity|interval('%') }}) and a specificity of {{ specificity|estimate('%') }} ({{ specificity|interval('%') }}).
often:
  way:
    "1": "more often in subjects {{ 'diagnostic.with'|say }} than"
    "-1": "less often in subjects {{ 'diagnostic.with'|say }} than"
    "0": "as often in subjects {{ 'diagnostic.with'|say }} as"
nobody:
  name:
    sensitivity: Nobody had the condition, so the sensitivity cannot be estimated.
    specificity: Nobody was free of the condition, so the specificity cannot be estimated.
    ppv: Nobody tested positive, so this cannot be estimated.
    npv: Nobody tested negative, so this cannot be estimated.
one_side_only: This needs subjects both with and without the condition, so it cannot be estimated.
limits: >-
  The analysis allows for chance only. It takes the reference standard as the truth, and accuracy may differ among subjects
  with milder disease or other conditions.
paper: >-
  {{ 'diagnostic.cut_off'|say }} Sensitivity, specificity and predictive values were estimated with {{ t.confidence }} Wilson intervals{{ 'diagnostic.paper_ratios'|say }}.
  {{ 'diagnostic.paper_bayes'|say if stated }}
paper_ratios:
  bounded:
    no: . The counts allowed no log interval for a likelihood ratio
    yes:
      partly:
        yes: ", and likelihood ratios with log intervals where the counts allowed"
        no: ", and likelihood ratios with log intervals"
paper_bayes: "Predictive values at a prevalence of {{ stated|given }} were found by Bayes' rule."
why_sensitivity: It says how often the test finds the condition when it is there.
why_specificity: It says how often the test clears those who do not have it.
why_ppv: It says how often a positive result was right in this sample.
why_npv: It says how often a negative result was right in this sample.
why_lr_positive: It says how far a positive result shifts the odds, at any prevalence.
why_lr_negative: It says how far a negative result shifts them.
why_ppv.bayes: The study states the prevalence where the test is to be used.
why_npv.bayes: The same, for a negative result.
