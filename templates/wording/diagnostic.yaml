# The accuracy of a diagnostic test.
comparison: "Here <b>{{ t.first }}</b> is the test's positive result, and the condition to be found is <b>{{ t.event }}</b>."
backwards: "worse than chance, so check that {{ t.first }} is the positive result and “{{ t.label }}” the condition"
caption: "Subjects by the test's result and by the truth."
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
bayes_limits: >-
  The limits come from those of the likelihood ratio{{ ' (its score interval, as a cell is empty)' if score }}, and take the
  prevalence as known exactly.
interval: "{{ result|interval('%') }}"
sensitivity: >-
  The test was positive{{ ' (“' ~ positive ~ '”)' if names_result }} in {{ result|estimate('%') }} of those with {{ t.event }}
  (sensitivity; {{ 'diagnostic.interval'|say }}).
specificity: >-
  The test was negative in {{ result|estimate('%') }} of those {{ 'diagnostic.without'|say }} (specificity;
  {{ 'diagnostic.interval'|say }}).
without: "{{ 'classed as “' ~ t.other_label ~ '”' if t.other_label else 'without ' ~ t.event }}"
among: "{{ 'At a prevalence of ' ~ stated|given if stated else 'In this sample' }}"
ppv: >-
  {{ 'diagnostic.among'|say }}, {{ result|estimate('%') }} of those with the result “{{ positive }}”
  {{ 'would have' if stated else 'had' }} {{ t.event }} ({{ 'diagnostic.interval'|say }}).
npv: >-
  {{ 'diagnostic.among'|say }}, {{ result|estimate('%') }} of those with the result “{{ negative }}”
  {{ 'would' if stated else 'did' }} not have {{ t.event }} ({{ 'diagnostic.interval'|say }}).
ratio:
  result.is_at_edge:
    yes: >-
      Nobody {{ 'diagnostic.without'|say if result.is_above else 'with ' ~ t.event }} had a {{ side }} result, so its likelihood ratio is estimated
      as {{ result|estimate }}.
    no: "A {{ side }} result multiplies the odds of {{ t.event }} by {{ result|estimate }} ({{ result|interval }})."
lr_positive: "{{ 'diagnostic.ratio'|say(side='positive') }}"
lr_negative: "{{ 'diagnostic.ratio'|say(side='negative') }}"
predictive_values: >-
  At {{ 'a prevalence of ' ~ stated|given if stated else "the sample's prevalence of " ~ sample|percent }}, a positive result
  {{ 'would be' if stated else 'was' }} right {{ ppv|estimate('%') }} of the time ({{ 'diagnostic.interval'|say(result=ppv) }}), and a negative
  one {{ npv|estimate('%') }} ({{ 'diagnostic.interval'|say(result=npv) }}). These predictive values change with the prevalence.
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
  Sensitivity, specificity and predictive values were estimated with {{ t.confidence }} Wilson intervals{{
  ', and likelihood ratios with log intervals' if bounded }}{{ ' where the counts allowed' if partly }}.
  {{ 'The counts allowed no log interval for a likelihood ratio.' if not bounded }}
  {{ 'Predictive values at a prevalence of ' ~ stated|given ~ " were found by Bayes' rule." if stated }}
why_sensitivity: It says how often the test finds the condition when it is there.
why_specificity: It says how often the test clears those who do not have it.
why_ppv: It says how often a positive result was right in this sample.
why_npv: It says how often a negative result was right in this sample.
why_lr_positive: It says how far a positive result shifts the odds, at any prevalence.
why_lr_negative: It says how far a negative result shifts them.
why_ppv.bayes: The study states the prevalence where the test is to be used.
why_npv.bayes: The same, for a negative result.
