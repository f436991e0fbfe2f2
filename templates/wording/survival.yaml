# A time to an event.
design:
  t.design.id:
    cohort: "In a cohort study, subjects are grouped by exposure and followed. {{ 'survival.outcome'|say }}"
    trial: "{{ 'means.trial'|say }} {{ 'survival.outcome'|say }}"
    single-group: "One group is followed, and compared with no other. {{ 'survival.outcome'|say }}"
outcome: >-
  Here the outcome is the time to an event. A subject whose follow-up ends without it is censored: all that is known is that the event had not come by
  then.
comparison: "{{ 'survival.compared'|say }} The event is <b>{{ t.event }}</b>. {{ 'survival.others'|say }} {{ 'survival.rivals'|say }}"
compared:
  several:
    no: ""
    yes:
      has_reference:
        no: "The {{ t.rows }} levels of {{ t.exposure }} are compared."
        yes: >-
          The exposure is {{ t.exposure }}, and the comparison is of <b>{{ 'data.compared'|say(many=t.several_groups) }}</b> with
          <b>{{ t.reference }}</b>, the reference.
others:
  censored:
    yes: "The {{ censored|agree('level', 'levels') }} {{ censored|quotes|listed }} {{ censored|agree('counts', 'count') }} as censored."
    no: ""
rivals:
  t.competing:
    yes: >-
      The {{ t.competing|agree('level', 'levels') }} {{ t.competing|quotes|listed }} {{ t.competing|agree('competes', 'compete') }} with it: after
      {{ t.competing|agree('that', 'one of those') }}, the event can no longer come.
    no: ""
follow_up:
  median:
    yes: >-
      Median follow-up, by the reverse Kaplan-Meier method, was {{ median|number(style) }}{{ t.in_time }}, and the longest was
      {{ longest|number(style) }}{{ t.in_time }}.
    no: "The longest follow-up was {{ longest|number(style) }}{{ t.in_time }}."

# Tables and figures.
counts_caption: "How each subject's follow-up ended."
censored: Censored
events_heading: Events/total
competing_heading: Competing events
median_heading:
  t.time_unit:
    yes: "Median time, {{ t.time_unit }} <nobr>({{ t.confidence }} CI)</nobr>"
    no: "Median time <nobr>({{ t.confidence }} CI)</nobr>"
median_cell:
  result.size:
    missing: not reached
    other:
      result.has_interval:
        yes: "{{ result|bare_estimate }} ({{ result|limits }})"
        no:
          result.has_lower:
            no: "{{ result|bare_estimate }}"
            yes: "{{ result|bare_estimate }} ({{ result.lower|number(result.style) }} to not reached)"
axis:
  t.time_unit: {yes: "Time ({{ t.time_unit }})", no: Time}
side:
  t.competing:
    yes: Cumulative incidence (%)
    no:
      t.is_good: {yes: Still without the event (%), no: Survival (%)}
at_risk: Number at risk
figure: "{{ 'survival.curves'|say }}{{ 'survival.by'|say }}{{ 'survival.which'|say|spaced }}. {{ 'survival.bands'|say }} {{ 'survival.marks'|say }}"
curves:
  t.competing:
    yes: "The cumulative incidence of {{ t.event }}, with {{ t.competing|quotes|listed }} competing"
    no: "The Kaplan-Meier estimate of the share still without {{ t.event }}"
by:
  several: {yes: ", by {{ t.exposure }}", no: ""}
which:
  part: {yes: "(groups {{ part|joined(' to ') }} of {{ groups }})", no: ""}
bands:
  has_band: {yes: "Shading gives the {{ t.confidence }} confidence limits at each time.", no: ""}
marks:
  has_marks: {yes: Ticks mark where follow-up was censored., no: ""}
heights_caption: "{{ 'survival.curves'|say }}, at chosen times."
height_heading:
  t.competing:
    yes: "Cumulative incidence <nobr>({{ t.confidence }} CI)</nobr>"
    no: "Still without the event <nobr>({{ t.confidence }} CI)</nobr>"
height_cell:
  result.size:
    missing: past follow-up
    other:
      result.has_interval: {yes: "{{ result|estimate('%') }} ({{ result|limits('%') }})", no: "{{ result|estimate('%') }}"}
our_time: This is a round time at which every group still had a tenth of its subjects at risk. It was not chosen in advance.
see:
  table:
    yes: "Figure {{ figure }} gives the curves, and Table {{ table }} their heights."
    no: "Figure {{ figure }} gives the curves."

# The result.
count: "{{ events|count }} of {{ size|count }} {{ where }}"
counts:
  is_one:
    yes:
      t.phrase:
        yes: "Of {{ head.size|count }} subjects, {{ head.events|count }} {{ t.phrase }} during follow-up"
        no: "During follow-up, the outcome {{ t.event }} occurred in {{ head.events|count }} of {{ head.size|count }} subjects"
    no:
      t.phrase:
        yes: "{{ 'conclusion.compared'|say(who='Subjects') }} {{ 'survival.happened'|say(**head) }}"
        no: "{{ 'conclusion.subject'|say(event=t.event) }} during follow-up in {{ parts|listed }}"
happened:
  where:
    yes: "{{ where|cap }}, {{ events|count }} of {{ size|count }} {{ t.phrase }} during follow-up, against {{ others|listed }}"
    no: "In all, {{ events|count }} of {{ size|count }} {{ t.phrase }} during follow-up"
ratio: >-
  The {{ t.risk }} of {{ t.event }} in {{ t.exposed }} is {{ result|estimate }} times that in {{ t.reference }} ({{ result|interval }}). That
  compares how fast the event came among those still at risk, and not the shares who had it. {{ 'measures.side'|say(odds=false) }}
height:
  result.has_interval:
    yes: "{{ result|estimate('%') }} ({{ result|interval('%') }}) {{ where }}"
    no: "{{ result|estimate('%') }} {{ where }}"
heights:
  t.competing:
    yes: "By {{ time }}, the cumulative incidence of {{ 'survival.event'|say }} was {{ parts|listed }}."
    no: "At {{ time }}, the estimated share still without {{ 'survival.event'|say }} was {{ parts|listed }}."
event:
  t.phrase: {yes: the event, no: "{{ t.event }}"}
median_limits:
  result.size:
    missing: the curve stays above a half
    other:
      result.has_interval:
        yes: "{{ result|interval }}"
        no:
          result.has_lower:
            no: no interval
            yes: "{{ t.confidence }} CI {{ result.lower|number(result.style) }} to not reached"
median_in:
  result.size:
    missing: "not reached {{ where }}"
    other: "{{ result|estimate }} ({{ 'survival.median_limits'|say }}) {{ where }}"
medians:
  is_reached:
    yes: "The median time to the event was {{ parts|listed }}."
    no:
      several: {yes: The median time to the event was not reached in any group., no: The median time to the event was not reached.}
height_label:
  t.competing: {yes: "Cumulative incidence by {{ time }}", no: "Without the event at {{ time }}"}
height_value: "{{ result|estimate('%') }}"
height_limits: "{{ result|interval('%') }}"
median_label: Median time
median_value:
  result.size: {missing: not reached, other: "{{ result|estimate }}"}
restricted: >-
  Up to {{ horizon }}, the mean time without the event was {{ 'survival.longer'|say }} {{ t.in_reference }} (difference in restricted mean time
  {{ result|estimate }}, {{ result|interval }}){{ 'survival.inconclusive'|say }}.
inconclusive:
  result.excludes_null: {yes: "", no: ", but there is not enough evidence of a difference"}
longer:
  result.direction: {"1": "longer {{ where }} than", "-1": "shorter {{ where }} than", "0": "the same {{ where }} as"}
limits: "It assumes that those who were censored had the same outlook as those who stayed in follow-up. {{ 'survival.cause_specific'|say }}"
cause_specific:
  t.competing:
    no: ""
    yes:
      t.rows:
        "1": ""
        other: >-
          A cause-specific hazard ratio is about those still free of every event. The cumulative incidences also depend on how fast the competing
          events come.

# The plan.
why_survival: It uses each subject for as long as they were followed, so censoring does not bias it.
why_incidence: With a competing event, it gives the share who really have the event. One minus Kaplan-Meier would overstate that.
why_median_survival: It is the time by which half have had the event. Unlike a mean, it does not need every subject to have had it.
why_log_rank: It compares the groups over the whole of follow-up, and allows for censoring.
why_log_rank_trend: The levels are ordered, so a steady rise or fall can be tested on one degree of freedom.
why_hazard_ratio.cox: It compares how fast the event comes in the groups, and assumes no shape for their curves.
why_rmst_difference: It gives the comparison as a length of time, and holds even where the hazard ratio changes.
why_proportional_hazards: One hazard ratio describes the whole of follow-up only if the ratio stays the same.
paper: >-
  The time to {{ t.event }} was compared by {{ t.exposure }} with {{ method|name }}. The test was {{ 'plan.sides'|say }}, at the {{ t.level }} level.
  {{ 'survival.paper_ratio'|say }}
paper_ratio:
  has_reference:
    yes: "With {{ t.reference }} as the reference, we estimated the {{ t.risk }} ratio by Cox regression, with a two-sided {{ t.confidence }} confidence interval."
    no: ""
paper_curves: "{{ 'survival.paper_estimates'|say }} {{ 'survival.paper_model'|say }} {{ 'survival.paper_unit'|say }}"
paper_estimates:
  t.competing:
    yes: >-
      Cumulative incidence was estimated by the Aalen-Johansen method{{ 'aalen1978'|cited }}, with {{ t.competing|quotes|listed }} as competing, and with log-log confidence
      limits.
    no: >-
      Survival was estimated by the Kaplan-Meier method{{ 'kaplan1958'|cited }}, with Greenwood's variance{{ 'greenwood1926'|cited }} and log-log
      confidence limits, from which the limits of each median were read{{ 'brookmeyer1982'|cited }}.
paper_model:
  compares:
    no: ""
    yes: >-
      Cox regression used Efron's method for ties{{ 'efron1977'|cited }}{{ 'survival.paper_rivals'|say }}. Proportional hazards were checked with Grambsch and Therneau's
      test{{ 'grambsch1994'|cited }}.
paper_rivals:
  t.competing: {yes: ", and it and the log-rank test censored competing events, so both are cause-specific", no: ""}
paper_unit:
  recorded_in:
    yes: "Times in {{ recorded_in }} were converted to {{ t.time_unit }}, with 365.25 days to a year and 12 months to a year."
    no: ""
check_in_paper:
  parts:
    yes: "There was not enough evidence that the hazard ratio changed over time ({{ parts|joined('; ') }})."
    no: ""
check_of_model:
  has_models:
    no: "{{ test.p|p }}"
    yes:
      is_adjusted: {yes: "adjusted, {{ test.p|p }}", no: "crude, {{ test.p|p }}"}

# The working.
heading:
  t.competing: {yes: Cumulative incidence, no: Survival}
how:
  t.competing:
    yes: >-
      At each time, the incidence rises by the share who were still free of every event, times the share of those at risk who then have this one.
      {{ 'survival.first_only'|say }}
    no: >-
      At each time of an event, the curve is multiplied by the share of those at risk who do not have it. A censored subject leaves the number at
      risk, and does not move the curve. {{ 'survival.first_only'|say }}
first_only:
  is_cut: {yes: "{{ 'means.first_only'|say }}", no: ""}
limits_at: "The limits at {{ time }}:"
own_median:
  result.size:
    missing: The curve never falls to a half, so the median is not reached.
    other: >-
      The curve falls to a half at {{ result|estimate }}, which is the median ({{ 'survival.median_limits'|say }}). The limits are the times at which
      the curve's own limits fall to a half.
cox: >-
  The hazard is the rate of the event among those still at risk. Cox's model takes one group's hazard <i>h</i> to be the reference's,
  <math>h_0</math>, times the same ratio at every time. Its coefficient β, the log of that ratio, is found by maximising the partial likelihood.
null_hypothesis:
  t.several_groups:
    yes: "<b><math>H_0</math>:</b> At every time, the {{ t.risk }} of {{ t.event }} is the same in all the groups."
    no: "<b><math>H_0</math>:</b> At every time, the {{ t.risk }} of {{ t.event }} is the same in {{ t.exposed }} and {{ t.reference }} (<nobr>HR = 1</nobr>)."
alternative_hypothesis:
  t.several_groups:
    yes: "<b><math>H_1</math>:</b> It differs between some of them."
    no: "<b><math>H_1</math>:</b> {{ 'tests.differs'|say }} (<nobr>HR {{ alternative|sign }} 1</nobr>)."
null_trend: "<b><math>H_0</math>:</b> The {{ t.risk }} of {{ t.event }} has no trend over the levels of {{ t.exposure }}."
alternative_trend: "<b><math>H_1</math>:</b> There is a trend, either way."
conditions: >-
  <b>Conditions.</b> The subjects must be independent of one another, and censoring must not depend on their outlook; the data cannot show whether
  that is so. The test is a large-sample one, and the fewest events expected in a group are {{ smallest|number('expected') }}. It has little power
  where the curves cross.
check_heading: Does the hazard ratio stay the same?
null_proportional: "<b><math>H_0</math>:</b> The hazards are proportional: their ratio is the same at every time."
alternative_proportional: "<b><math>H_1</math>:</b> The ratio rises or falls with time."
checked:
  rejects:
    yes: So one hazard ratio averages an effect that changes.
    no: That does not show that the ratio is constant, least of all with few events. Look at the curves too.
