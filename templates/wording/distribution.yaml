# A joint distribution.
design: >-
  The table is a probability distribution, not a sample. Each cell is the probability of one level of {{ t.exposure }}
  together with one level of {{ t.outcome }}, and the cells add up to 1.
bars:
  level:
    yes: "The conditional probability of the outcome {{ event }}, given {{ t.exposure }}. Under independence the bars would be alike."
    no: "The conditional distribution of {{ t.outcome }}, given {{ t.exposure }}. Under independence the bars would be alike."
bars_axis: Conditional probability (%)
notation: "Here <i>A</i> stands for a level of {{ t.exposure }}, and <i>B</i> for a level of {{ t.outcome }}."
conclusion:
  independent:
    yes: >-
      {{ 'distribution.variables'|say }} are independent: every joint probability equals the product of its
      marginal probabilities, so knowing one says nothing about the other. {{ 'distribution.example'|say }}
    no: >-
      {{ 'distribution.variables'|say }} are not independent. The probability of {{ 'distribution.cell'|say }} is
      {{ gap.joint|percent(gap.product) }}, where independence would give {{ gap.product|percent(gap.joint) }}.
variables: "The two variables, {{ t.exposure }} and {{ t.outcome }},"
cell:
  is_prose:
    yes: "the cell for {{ group }} that {{ happened }}"
    no: "“{{ row }}” together with “{{ column }}”"
example:
  is_prose:
    yes: "For example, the probability of {{ 'distribution.cell'|say }} is {{ gap.joint|percent }}, just as independence gives."
    no: ""
answer:
  independent:
    yes: "The distribution of {{ t.outcome }} is exactly the same at every level of {{ t.exposure }}, so the two are independent."
    no: >-
      The distribution of {{ t.outcome }} depends on {{ t.exposure }}: the probability of {{ 'distribution.cell'|say }} is
      {{ 'single.way'|say }} than independence would give ({{ gap.joint|percent(gap.product) }} against {{ gap.product|percent(gap.joint) }}).
limits: These are statements about the given probabilities. They say nothing of any sample, or of cause.
