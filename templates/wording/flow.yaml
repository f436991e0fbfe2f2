# The flow of participants: the boxes of its diagram, then its text.
caption:
  title:
    yes: "The flow of participants, for “{{ title }}”."
    no: The flow of participants.
people:
  t.design.is_trial: {yes: participants, no: subjects}
description: "Flow diagram. {{ boxes }}."
size: "n = {{ size|count }}"
read: "{{ 'flow.people'|say|cap }} in the data"
failing: "Excluded: did not meet “{{ condition }}”"
unplaced:
  arms:
    yes: "Excluded: eligibility or group not known"
    no:
      unmatched:
        yes: "Excluded: a value was missing, or the matched set was incomplete"
        no: "Excluded: a value was missing"
included:
  analysed: {yes: Analysed, no: Included}
arm: "{{ label }}"
analysed:
  several: {yes: Analysed for the primary outcome, no: Analysed}
left_out:
  unmatched:
    yes: "{{ size|count }} left out for missing data or an incomplete set"
    no: "{{ size|count }} left out for missing data"
who:
  rows.counts_subjects: {yes: "{{ 'flow.people'|say }}", no: records}
see: "(Figure {{ figure }})"
opening:
  figure:
    yes: "{{ 'flow.held'|say }} {{ 'flow.see'|say }}."
    no: "{{ 'flow.held'|say }}."
held:
  is_whole:
    yes: "All {{ rows.read|count }} {{ 'flow.who'|say }} in the data were analysed"
    no:
      rows.filtered:
        yes: "The data held {{ rows.read|count }} {{ 'flow.who'|say }}, of whom {{ rows.filtered|count }} did not meet the criteria"
        no: "The data held {{ rows.read|count }} {{ 'flow.who'|say }}"
gap: "{{ size|count }} for {{ name }}"
missing: >-
  {{ 'flow.further'|say }} {{ rows.excluded|count }} {{ rows.excluded|agree('was', 'were') }} left out for missing data
  ({{ gaps|joined('; ') }}{{ 'flow.overlap'|say }}).
further:
  rows.filtered: {yes: A further, no: "Of these,"}
overlap:
  overlaps: {yes: "; some lacked more than one", no: ""}
varies: >-
  Each comparison leaves out those who lack one of its values, from {{ least|count }} to {{ most|count }}; the table of results gives each
  one's totals.
group:
  side:
    cases: "{{ size|count }} {{ size|agree('case', 'cases') }}"
    controls: "{{ size|count }} {{ size|agree('control', 'controls') }}"
    first: "{{ group }} numbered {{ size|count }}"
    other: "{{ group }} {{ size|count }}"
groups: "{{ 'flow.left'|say }} {{ 'flow.sizes'|say if groups }}"
left:
  is_whole: {yes: "", no: "That left {{ rows.analysed|count }} for analysis."}
sizes:
  t.by_outcome:
    yes: "There were {{ groups|listed }}."
    no: "In all, {{ groups|listed }}."
cases: Cases
controls: Controls
time:
  mean:
    yes: "Follow-up came to {{ time }} {{ t.time_unit }}, a mean of {{ mean|number('slip') }} for each subject."
    no: "Follow-up came to {{ time }} {{ t.time_unit }}."
sets:
  is_sets:
    yes:
      alike:
        yes: "They made {{ size|count }} matched sets of {{ least }}."
        no: "They made {{ size|count }} matched sets of {{ least }} to {{ most }}."
    no: "They made {{ size|count }} matched {{ size|agree('pair', 'pairs') }}."
first: "Those are the numbers for “{{ title }}”."
other:
  conditions:
    yes: "The table “{{ title }}” keeps only those where {{ conditions|listed }}, and analyses {{ rows.analysed|count }}."
    no: "The table “{{ title }}” analyses {{ rows.analysed|count }}."
