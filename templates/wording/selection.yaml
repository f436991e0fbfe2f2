# A table that was selected from another.
introduction: >-
  These subjects are a selected part of the table “{{ source }}”. If the share selected depended on the exposure alone, or
  on the outcome alone, the odds ratio would be unchanged. It changes when the two act together on selection.
shares: "The subjects selected from each cell of “{{ source }}”."
part: "{{ part|count }} of {{ whole|count }}"
factor: >-
  The selection multiplies the odds ratio by {{ result|estimate }}, which takes it from {{ before|number('ratio') }} in the
  source to {{ after|number('ratio') }} here.
verdict:
  material:
    yes: >-
      The main estimate moves by more than 10%. That is selection bias, known as Berkson's bias when the selection is admission to
      hospital: the change comes from who was selected, not from the variables themselves.
    no: "The main estimate moves by {{ change|percent(0.1) }}, within the 10% that is taken as material."
diagram: >-
  Selection depends on both {{ t.exposure }} and {{ t.outcome }}, so it is a collider. Looking only at the selected ties the
  two together.
