# A joint distribution.
design: >-
  The table is a probability distribution, not a sample. Each cell is the probability of one level of {{ t.exposure }}
  together with one level of {{ t.outcome }}, and the cells add up to 1.
bars: >-
  The conditional {{ 'probability of “' ~ level ~ '”' if level else 'distribution of ' ~ t.outcome }}, given
  {{ t.exposure }}. Under independence the bars would be alike.
bars_axis: Conditional probability (%)
notation: "Here <i>A</i> stands for a level of {{ t.exposure }}, and <i>B</i> for a level of {{ t.outcome }}."
conclusion:
  independent:
    yes: >-
      The two variables, {{ t.exposure }} and {{ t.outcome }}, are independent: every joint probability equals the product of its
      marginal probabilities, so knowing one says nothing about the other.
    no: >-
      The two variables, {{ t.exposure }} and {{ t.outcome }}, are not independent. The probability of “{{ row }}” together with
      “{{ column }}” is {{ gap.joint|percent(gap.product) }}, where independence would give {{ gap.product|percent(gap.joint) }}.
limits: These are statements about the given probabilities. They say nothing of any sample, or of cause.
