# The estimate within subgroups.
heading: Subgroups
by: "By {{ name }}"
why: It asks whether the main measure differs between the levels of each variable. The overall estimate stays the result.
paragraph: >-
  The {{ 'subgroups.measure'|say }} for {{ t.event }} was also estimated within subgroups of {{ names|listed(40) }}, with
  Woolf's test of interaction{{ 'woolf1955'|cited }} on that scale.
adjusted_paragraph: >-
  The adjusted {{ method|quantity }} for {{ t.event }} was also estimated within subgroups of {{ names|listed(40) }}, by adding
  {{ names|agree('that variable', 'each variable in turn') }} and its interaction with the exposure to the model. The interaction was tested on that scale.
adjusted_figure: >-
  The adjusted {{ method|quantity }} for {{ t.event }}, comparing {{ t.exposed }} with {{ t.reference }}, by subgroup. Counts are
  {{ 'subgroups.counts'|say }}.
null_interaction: "<b><math>H_0</math>:</b> With the covariates held fixed, the {{ quantity }} is the same in every subgroup."
alternative_interaction: "<b><math>H_1</math>:</b> It differs between some of them."
measure:
  is_adjusted: {yes: "crude {{ method|quantity }}", no: "{{ method|quantity }}"}
variable:
  p: {yes: "{{ name }} (interaction {{ p|p }})", no: "{{ name }}"}
differs: "The {{ method|quantity }} differed by {{ names|listed }}; as a subgroup finding, that needs confirming."
alike: >-
  There was not enough evidence that the {{ method|quantity }} differed by {{ names|joined(' or by ') }}; such tests have little power.
untested: "Too few subgroups of {{ names|listed }} allowed a comparison for a test of interaction."
gap: "{{ size|count }} for {{ name }}"
gaps: "Those who lacked a value are left out of that variable's subgroups: {{ gaps|listed }}."
p: "Interaction {{ p|p }}"
overall:
  is_adjusted: {yes: "Overall, crude", no: Overall}
counts:
  t.design.frequency:
    rate: "events/{{ t.time_unit }}"
    mean: of subjects
    other:
      t.by_outcome: {yes: cases/controls, no: events/total}
figure: >-
  The {{ 'subgroups.measure'|say }} for {{ t.event }}, comparing {{ t.exposed }} with {{ t.reference }}, by {{ 'subgroups.part'|say }}.
  Counts are {{ 'subgroups.counts'|say }}.
part:
  of_strata: {yes: stratum, no: subgroup}
