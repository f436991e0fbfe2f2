# Choice questions on what a result means. Each wrong option has a reason, named with why_ in front.
ask_p:
  is_blind:
    yes: "Call {{ 'misreadings.p_value'|say }} <i>x</i>. Which statement is right?"
    no: "Take {{ 'misreadings.p_value'|say }}. Which statement is right?"
p_value:
  named: {yes: "the <i>p</i>-value of {{ method|name }}", no: the <i>p</i>-value}
ask_interval:
  is_blind:
    yes: "Call the limits of the {{ t.confidence }} confidence interval for {{ method|the }} <i>L</i> and <i>U</i>. Which statement is right?"
    no: "Take the {{ t.confidence }} confidence interval for {{ method|the }}. Which statement is right?"
ask_measure:
  is_blind:
    yes: "Call {{ method|the }}{{ 'misreadings.blind'|say }}. Which statement is right?"
    no: "Take {{ method|the }}. Which statement is right?"
blind:
  method.unit:
    points: ", in percentage points and without its sign, <i>x</i>"
    other: "&nbsp;<i>x</i>"
in_words: "What can be said of {{ method|the }} here?"
at_an_edge: It is 0 or infinite, because of an empty cell or equal risks, so only its interval says how large the effect may be.

p_right: "If the null hypothesis were true, the chance of a result at least this extreme would be {{ x }}."
p_exactly: "If the null hypothesis were true, the chance of exactly this result would be {{ x }}."
why_p_exactly: The <i>p</i>-value also counts every result that is more extreme.
p_null_true: "Given these data, the chance that the null hypothesis is true is {{ x }}."
why_p_null_true: The <i>p</i>-value is worked out by taking the null hypothesis to be true, so it cannot be the chance of that.
p_real: "Given these data, the chance that the alternative hypothesis is true is 1 − {{ x }}."
why_p_real: A test gives no probability to either hypothesis.
p_chance: "The chance that this result was produced by sampling error alone is {{ x }}."
why_p_chance: That is the chance that the null hypothesis is true, in other words. The <i>p</i>-value assumes sampling error alone.

interval_right: "True values from {{ low }} to {{ high }} fit the data, by a method that covers the truth in {{ t.confidence }} of studies."
interval_probable: "The true value varies, and lies between {{ low }} and {{ high }} with a probability of {{ t.confidence }}."
why_interval_probable: "The true value is fixed. The {{ t.confidence }} belongs to the method, not to this one interval."
interval_subjects: "For {{ t.confidence }} of the individuals in the population, their own value lies between {{ low }} and {{ high }}."
why_interval_subjects: The interval is about one figure for the whole population, not about the spread among individuals.
interval_repeats: "If the study were repeated many times, {{ t.confidence }} of the estimates would lie between {{ low }} and {{ high }}."
why_interval_repeats: New estimates scatter around the true value, not around this one, so on average fewer would.
interval_certain: "The data prove that the true value cannot be below {{ low }} or above {{ high }}."
why_interval_certain: "Values outside fit the data less well, but {{ t.level }} of such intervals miss the truth."

quantity:
  is_odds: {yes: "odds of {{ t.event }}", no: "{{ t.risk }} of {{ t.event }}"}
opening:
  method.adjusted: {yes: "Allowing for {{ t.third }}, the", no: The}
is:
  is_odds: {yes: are, no: is}
that:
  is_odds: {yes: those, no: that}
way:
  is_above: {yes: higher, no: lower}
events:
  more: {yes: more, no: fewer}
ratio_right: >-
  {{ 'misreadings.opening'|say }} {{ 'misreadings.quantity'|say }} in {{ t.exposed }} {{ 'misreadings.is'|say }} {{ x }} times
  {{ 'misreadings.that'|say }} in {{ t.reference }}.
ratio_swapped: >-
  {{ 'misreadings.opening'|say }} {{ 'misreadings.quantity'|say }} in {{ t.reference }} {{ 'misreadings.is'|say }} {{ x }} times
  {{ 'misreadings.that'|say }} in {{ t.exposed }}.
why_ratio_swapped: &swapped This has the groups the wrong way round.
ratio_as_risk: "{{ 'misreadings.opening'|say }} risk of {{ t.event }} in {{ t.exposed }} is {{ x }} times that in {{ t.reference }}."
why_ratio_as_risk: An odds ratio compares odds. It is near the risk ratio only if the outcome is rare, which we were not told.
ratio_points: >-
  {{ 'misreadings.opening'|say }} share with the outcome {{ t.event }} is {{ x }} percentage points {{ 'misreadings.way'|say }} in {{ t.exposed }}
  than in {{ t.reference }}.
why_ratio_points: This reads a ratio as a difference.
ratio_percent: >-
  {{ 'misreadings.opening'|say }} {{ 'misreadings.quantity'|say }} {{ 'misreadings.is'|say }} {{ hundredfold }}% {{ 'misreadings.way'|say }} in
  {{ t.exposed }} than in {{ t.reference }}.
why_ratio_percent: The change in per cent comes from the ratio's distance from 1, not from the ratio itself.
ratio_level: "For every subject with the outcome {{ t.event }} in {{ t.reference }}, there are {{ x }} in {{ t.exposed }}, whatever the sizes of the groups."
why_ratio_level: The ratio does not compare the numbers of events, which depend on the sizes of the groups.

difference_right: >-
  {{ 'misreadings.opening'|say }} {{ t.risk }} of {{ t.event }} is {{ x }} percentage points {{ 'misreadings.way'|say }} in
  {{ t.exposed }} than in {{ t.reference }}.
difference_swapped: >-
  {{ 'misreadings.opening'|say }} {{ t.risk }} of {{ t.event }} is {{ x }} percentage points {{ 'misreadings.way'|say(is_above=not is_above) }} in
  {{ t.exposed }} than in {{ t.reference }}.
why_difference_swapped: *swapped
difference_relative: >-
  {{ 'misreadings.opening'|say }} {{ t.risk }} of {{ t.event }} in {{ t.exposed }} is that in {{ t.reference }}, {{ 'raised' if is_above else 'cut' }} by
  {{ x }}% of itself.
why_difference_relative: This reads percentage points as a relative change.
difference_level: "In any group like these, the {{ t.risk }} of {{ t.event }} is {{ x }}%, whether or not it is exposed."
why_difference_level: This takes the gap between two groups for the figure of one.
difference_same: "In these data, the {{ t.risk }} of {{ t.event }} is the same in {{ t.exposed }} as in {{ t.reference }}."
difference_proved: "The study has proved that, in the population, {{ t.exposed }} and {{ t.reference }} do not differ."
why_difference_proved: The interval still allows a difference either way.
difference_nobody: "A difference of 0 can arise only if nobody in the study has the outcome {{ t.event }}."
why_difference_nobody: Any two equal figures differ by 0.

nnt_right: "On average, for every {{ x }} treated, there is one event {{ 'misreadings.events'|say }} ({{ t.event }})."
nnt_swapped: "On average, for every {{ x }} treated, there is one event {{ 'misreadings.events'|say(more=not more) }} ({{ t.event }})."
why_nnt_swapped: The effect goes the other way.
nnt_level: "Of every {{ x }} subjects, one has the event ({{ t.event }}), whether or not they are treated."
why_nnt_level: That would be 1 over a risk. This is 1 over the difference between two risks.
nnt_divided: "The treatment {{ 'multiplies' if more else 'divides' }} each subject's chance of {{ t.event }} by {{ x }}."
why_nnt_divided: That would be a ratio of risks. This number comes from their difference.

accuracy_sensitivity: "Of those who truly have the condition {{ t.event }}, the share who test positive is {{ x }}."
why_accuracy_sensitivity: That is the sensitivity.
accuracy_specificity: "Of those who truly do not have the condition {{ t.event }}, the share who test negative is {{ x }}."
why_accuracy_specificity: That is the specificity.
accuracy_ppv: "Of those who test positive, the share who truly have the condition {{ t.event }} is {{ x }}."
why_accuracy_ppv: That is the positive predictive value.
accuracy_npv: "Of those who test negative, the share who truly do not have the condition {{ t.event }} is {{ x }}."
why_accuracy_npv: That is the negative predictive value.
accuracy_missed: "Of those who truly have the condition {{ t.event }}, the share whom the test misses is {{ x }}."
why_accuracy_missed: That is 1 less the sensitivity.
accuracy_certain: "In any population, the share who truly have the condition {{ t.event }} is {{ x }}."
why_accuracy_certain: That would be a prevalence, which differs between populations.

crude: "The crude estimate{{ '' if is_blind else ', ' ~ crude ~ ',' }}"
adjusted: "The adjusted estimate{{ '' if is_blind else ', ' ~ adjusted ~ ',' }}"
report_confounder: "{{ 'misreadings.adjusted'|say }} because {{ t.third }} is a common cause of both variables."
why_report_confounder: A confounder bears on the exposure. Here the exposure bears on the third variable.
report_mediator: "{{ 'misreadings.crude'|say }} because adjusting would take away the part of the effect that runs through {{ t.third }}."
why_report_mediator: That holds for a step on the way to the outcome. Here the outcome bears on the third variable.
report_collider: "{{ 'misreadings.crude'|say }} because adjusting for a common effect of both variables can make an association."
why_report_collider: That holds where the outcome bears on the third variable. Here the third variable bears on the outcome.
report_larger: "{{ 'misreadings.adjusted'|say }} because allowing for one more variable always gives a truer answer."
why_report_larger: Adjusting can add a bias as well as remove one. The numbers cannot tell which; only the causal order can.
