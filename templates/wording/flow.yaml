# The flow of participants: the boxes of its diagram, then its text.
caption:
  title:
    yes: "The flow of participants, for “{{ title }}”."
    no: The flow of participants.
people:
  t.design.is_trial: {yes: participants, no: subjects}
description: "Flow diagram. {{ boxes }}."
size: "n = {{ size|count }}"
assessed: Assessed for eligibility
excluded: "Excluded (n = {{ size|count }})"
not_analysed: "Not analysed (n = {{ size|count }}):"
reason: "{{ reason }} (n = {{ size|count }})"
unmet: "Did not meet “{{ condition }}”"
unjudged: Eligibility not known
no_group: No group recorded
no_place:
  arms:
    yes: Eligibility or group not known
    no: "{{ 'flow.lacking'|say }}"
lacking:
  unmatched: {yes: Missing data or an incomplete set, no: Missing data}
randomised: Randomised
other_groups: "Allocated to another group (n = {{ size|count }})"
allocated: "Allocated to {{ label }}"
included:
  analysed: {yes: Analysed, no: Included}
arm: "{{ label }}"
analysed:
  several: {yes: Analysed for the primary outcome, no: Analysed}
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
unmatched: "Having no counterpart in the pair or set, {{ rows.unmatched|count }} {{ rows.unmatched|agree('was', 'were') }} {{ 'flow.too'|say }} left out."
too:
  rows.excluded: {yes: also, no: ""}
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
enrolled: "Of {{ assessed|count }} assessed for eligibility, {{ rows.read|count }} were enrolled."

# A randomised trial.
trial:
  assessed:
    yes: "Of {{ assessed|count }} assessed for eligibility, {{ size|count }} were randomised {{ 'flow.see'|say }}: {{ arms|listed }}."
    no: "In all, {{ size|count }} participants were randomised {{ 'flow.see'|say }}: {{ arms|listed }}."
to_group: "{{ size|count }} to the “{{ label }}” group"
to_others: "{{ size|count }} to another group, which is not compared here"
trial_analysed:
  reasons:
    yes: "After we left out {{ reasons|listed }}, {{ rows.analysed|count }} were analysed."
    no:
      others: {yes: "All {{ rows.analysed|count }} in the groups compared were analysed.", no: All were analysed.}
not_meeting: "{{ size|count }} who did not meet the criteria"
lacked:
  is_all:
    yes: "{{ size|count }} with missing data ({{ gaps|joined('; ') }}{{ 'flow.overlap'|say }})"
    no: "{{ size|count }} with missing data"
