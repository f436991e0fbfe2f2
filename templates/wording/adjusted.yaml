# Estimates that are adjusted for covariates by a model.
why_wald: It tests the exposure in the model that gives the main measure.
why_trend: The levels are ordered, so a steady rise or fall can be tested on one degree of freedom.
why_check: The adjusted ratio too describes the whole of follow-up only if it stays the same.
why:
  method.estimand.id:
    risk_ratio: >-
      The study adjusts for {{ names|listed }}. A Poisson model gives the ratio itself, and robust standard errors correct it for an outcome
      that is not a count.
    risk_difference: It gives the adjusted comparison in absolute terms.
    rate_ratio: "The study adjusts for {{ names|listed }}. A Poisson model suits events in person-time."
    mean_difference: &linear "The study adjusts for {{ names|listed }}. A linear model compares means with those held fixed."
    slope: *linear
    hazard_ratio: "The study adjusts for {{ names|listed }}. Cox's model compares hazards with those held fixed."
    odds_ratio:
      model:
        conditional: "The study adjusts for {{ names|listed }}. A conditional model does so within the matched sets."
        other: "A logistic model gives the odds ratio with {{ names|listed }} held fixed."
why_crude: It ignores the covariates, and is given for comparison.
paragraph: >-
  With adjustment for {{ names|listed(40) }}, we estimated {{ measures|listed }}, and tested the exposure with {{ test|name }}. The crude
  analysis, of the same records, was as follows.
estimate: >-
  Adjusted for {{ names|listed }}, {{ 'strata.estimate'|say }} ({{ result|interval(result.unit) }}).
  {{ 'measures.rare'|say if rare }}
trend_paragraph: "An adjusted trend over “{{ name }}” was tested by entering its levels as the scores {{ scores|listed(20) }}."
trend:
  rejects:
    yes: >-
      After adjustment, the linear trend from “{{ low }}” to “{{ high }}” is {{ 'adjusted.trend_way'|say }} and statistically significant
      ({{ 'conclusion.evidence'|say(method=none) }}).
    no: >-
      After adjustment, there is not enough evidence of a linear trend from “{{ low }}” to “{{ high }}”
      ({{ 'conclusion.evidence'|say(method=none) }}).
trend_way:
  rises: {yes: upward, no: downward}
contrasts: "These are adjusted for {{ names|listed }}."
crude:
  turns:
    yes: "The crude {{ method|quantity }}, {{ 'adjusted.value'|say }}, points the other way."
    no: "The crude {{ method|quantity }} was {{ 'adjusted.value'|say }}."
value:
  method.unit: {yes: "{{ result|estimate('points') }} points", no: "{{ result|estimate }}"}
failed: The adjusted model could not be fitted soundly to these data, so this result is crude.
only_crude: crude, as the model gives no estimate

# Further cautions about a model. Each has its name for its code, as in findings.yaml.
separation: "{{ 'adjusted.who'|say }} who was analysed {{ 'adjusted.had'|say }}, so no model can be fitted. {{ 'adjusted.gaps'|say if lacking }}"
who:
  everyone: {yes: Everybody, no: Nobody}
had:
  t.by_outcome: {yes: was a case, no: had the event}
collinearity:
  why:
    one_group: >-
      The exposure “{{ name }}” does not vary {{ 'adjusted.among'|say }}, so the model has nothing to
      compare. {{ 'adjusted.gaps'|say if lacking }}
    nearly: "{{ 'adjusted.overlap'|say }} Too little is left to compare, {{ 'adjusted.set_aside'|say }} {{ 'adjusted.if_part'|say(stands=false) }}"
    inflated: >-
      {{ 'adjusted.overlap'|say }} The model's estimate rests on the remainder, and so leans on the form of the model.
      {{ 'adjusted.if_part'|say(stands=true) }}
    few: >-
      {{ 'adjusted.foretells'|say }} With {{ names|agree('it', 'them') }} held fixed, {{ 'adjusted.rests'|say }}, {{ 'adjusted.set_aside'|say }}
      {{ 'adjusted.if_part'|say(stands=false) }}
    exact: "{{ 'adjusted.foretells'|say }} {{ 'adjusted.fitted_exactly'|say }} {{ 'adjusted.if_part'|say(stands=false) }}"

# Parts of those cautions.
certain_level:
  everyone:
    yes: "everybody at the level “{{ label }}” of “{{ name }}” {{ 'adjusted.had'|say }}"
    no: "nobody at the level “{{ label }}” of “{{ name }}” {{ 'adjusted.had'|say }}"
more_certain:
  more: {yes: "There are further such levels ({{ more|count }}).", no: ""}
certain_in:
  is_main: {yes: the model, no: the logistic model}
compared:
  level: {yes: "the level “{{ level }}” of “{{ exposure }}”", no: "“{{ exposure }}”"}
among:
  in_sets: {yes: within the matched sets, no: among those analysed}
overlap: >-
  The {{ names|agree('covariate', 'covariates') }} {{ names|quotes|listed }} {{ names|agree('accounts', 'together account') }} for at least
  {{ percent }}% of the variation in {{ 'adjusted.compared'|say }}, which is called collinearity.
foretells: >-
  The {{ names|agree('covariate', 'covariates') }} {{ names|quotes|listed }} {{ names|agree('goes', 'go') }} closely with
  {{ 'adjusted.compared'|say }}, which is called collinearity.
carriers:
  kind:
    sets: "{{ carriers|agree('one matched set', carriers ~ ' matched sets') }}"
    rates:
      is_of_time: {yes: a very small part of the person-time, no: "{{ carriers|agree('one event', carriers ~ ' events') }}"}
    other: "{{ carriers|agree('one subject', carriers ~ ' subjects') }}"
rests: "the estimate for {{ 'adjusted.compared'|say }} rests mainly on {{ 'adjusted.carriers'|say }}"
fitted_exactly: >-
  The estimate for {{ 'adjusted.compared'|say }}, in the model with {{ covariates|quotes|listed }}, rests on subjects whom that model fits almost
  exactly, as when all of a group had the event. Its robust standard error is then too small, {{ 'adjusted.set_aside'|say }}
set_aside:
  is_main:
    yes: so the model gives no estimate.
    no:
      is_poisson:
        yes: so the Poisson model gives no estimate; the main one does not come from it.
        no: so the logistic model gives no estimate; the main one does not come from it.
if_part: >-
  <advice>If {{ names|agree('it', 'one') }} measures the exposure or follows from it, take it out of “adjust_for”. If it is a confounder,
  {{ 'adjusted.if_confounder'|say }}</advice>
if_confounder:
  stands:
    yes: keep it.
    no: these data cannot tell its effect from that of the exposure, and the crude result holds both.
gaps: >-
  Records that lack {{ lacking|quotes|joined(' or ') }} were left out. <advice>A covariate that is recorded only for one group or one outcome selects the
  records, and does not belong under “adjust_for”.</advice>
limits:
  t.design.assignment:
    random: >-
      The analysis allows for chance and for the covariates. It assumes that the assignment was truly random, that the covariates were
      measured before it, and that the outcome was recorded alike in every group.
    unstated: >-
      The analysis allows for chance and for the covariates. It assumes that they were measured before the assignment, and that the outcome
      was recorded alike in every group. Unless the assignment was random, the groups may also differ in other ways.
    other: >-
      The analysis allows for chance and for the covariates, as they were measured and modelled. Other confounding may remain, as may
      bias in how the subjects were chosen or their data recorded.
heading: Adjusted analysis
introduction: >-
  The model holds {{ t.exposure }} and the covariates: {{ names|listed(40) }}. It is fitted by {{ 'adjusted.criterion'|say }} to the same
  {{ total|count }} records as the crude analysis. It takes each number's effect as a straight line on the model's scale, and the exposure's as
  the same for everyone.
criterion:
  t.outcome_is: {number: least squares, time: maximum partial likelihood, event: maximum likelihood}
model:
  model:
    linear: >-
      The mean μ is a sum of terms. Each <i>x</i> is a number, or is 1 for those at a level and 0 for the rest. The values are taken to have one SD
      about it.
    cox: >-
      The log of the hazard <i>h</i> is a sum of terms. The baseline <math>h_0</math> drops out when each event is compared only with those then at
      risk. Each <i>x</i> is a number, or is 1 for those at a level and 0 for the rest.
    logistic: >-
      The log of the odds, logit <i>p</i>, is a sum of terms. Each <i>x</i> is a number, or is 1 for those at a level and 0 for the rest.
    conditional: >-
      The log of the odds, logit <i>p</i>, is a sum of terms. Each set has its own <math>α_s</math>, which drops out when cases are compared
      only with their own controls. Each <i>x</i> is a number, or is 1 for those at a level and 0 for the rest.
    poisson:
      kind:
        rates: The log of the rate λ is a sum of terms. Each <i>x</i> is a number, or is 1 for those at a level and 0 for the rest.
        other: >-
          The log of the {{ t.risk }} <i>p</i> is a sum of terms. Each <i>x</i> is a number, or is 1 for those at a level and 0 for the rest.
          The standard errors are the sandwich (HC0) ones.
part: "{{ levels|joined(' against ') }}"
null_hypothesis: "<b><math>H_0</math>:</b> With the covariates held fixed, there is no association with {{ t.exposure }} (<nobr><math>β = 0</math></nobr>)."
alternative_hypothesis: "<b><math>H_1</math>:</b> There is one (<nobr><math>β {{ alternative|sign }} 0</math></nobr>)."
null_trend: "<b><math>H_0</math>:</b> With the covariates held fixed, there is no linear trend over the levels of {{ t.exposure }}."
alternative_trend: "<b><math>H_1</math>:</b> There is one, either way."
comparison: >-
  The {{ method|quantity }}{{ 'adjusted.in_points'|say }} {{ 'adjusted.against'|say }}, before and after adjustment, with
  {{ t.confidence }} confidence intervals.
against:
  t.is_per_unit: {yes: "{{ 'per_unit.for_each'|say }}", no: "against {{ t.reference }}"}
in_points:
  method.unit: {yes: ", in percentage points,", no: ""}
