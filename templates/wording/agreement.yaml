# Agreement between two raters.
caption: "Subjects by the two ratings of {{ t.outcome }}."
note: The bold counts are the subjects on whom the two agree.
bars:
  binary:
    yes: "How often each gave the rating “{{ level }}”. Chance agreement comes from these shares."
    no: How each used the levels. Chance agreement comes from these shares.
bars_axis: Share of the ratings (%)
heading: Agreement beyond chance
axis: Kappa (0 is chance, 1 is perfect)
figure: Agreement beyond chance.
about_kappa: Two raters would agree on some subjects by chance alone. Kappa is the share of the remaining room that they fill.
about_kappa.linear: >-
  Each cell earns a credit <i>w</i>: 1, less the distance between its two scores as a share of the greatest distance.
about_kappa.quadratic: "Each cell earns a credit <i>w</i>: 1, less the square of that same share of the greatest distance."
compared:
  t.groups_are_phrased:
    yes: "Two ratings {{ 'agreement.rated'|say }} were compared, by {{ t.exposed }} and by {{ t.reference }}."
    no: "Two ratings {{ 'agreement.rated'|say }} were compared by {{ t.exposure }}: {{ t.first }} and {{ t.second }}."
rated:
  happened:
    yes: "of whether subjects {{ happened }}"
    no: "of the outcome {{ t.outcome }}"
observed: >-
  The two gave the same rating to {{ agreed|count }} of {{ t.total|count }}
  {{ t.total|agree('subject', 'subjects') }} ({{ observed|percent(chance) }}), where chance alone would give {{ chance|percent(observed) }}.
kappa: "{{ 'agreement.kind'|say }} was {{ result|estimate }} ({{ result|interval }}), where 0 is chance and 1 is perfect agreement."
kind:
  method.order:
    yes: "Weighted kappa, with {{ method.variant }} that give near misses partial credit,"
    no: Kappa
answer:
  side:
    above: "The two ratings {{ 'agreement.rated'|say }} agree more than chance would explain {{ 'agreement.sized'|say }}."
    below: "The two ratings {{ 'agreement.rated'|say }} agree less often than chance would explain {{ 'agreement.sized'|say }}."
    across: "There is not enough evidence that the two ratings {{ 'agreement.rated'|say }} agree beyond chance {{ 'agreement.sized'|say }}."
    unsure: >-
      With so few ratings at one level, the data do not settle whether the two ratings {{ 'agreement.rated'|say }} agree beyond chance
      {{ 'agreement.sized'|say }}.
    none: >-
      The two ratings {{ 'agreement.rated'|say }} have a {{ 'agreement.measure'|say }} of {{ result|estimate }}, where 0 is chance and 1 is
      perfect agreement, but there is no interval to show how precise that is.
sized: "({{ 'agreement.measure'|say }} {{ result|estimate }}, {{ result|interval }})"
measure:
  method.order: {yes: weighted kappa, no: kappa}
against_chance:
  side:
    above: The interval lies above 0, so they agree more than chance would explain.
    below: The interval lies below 0, so they agree less often than chance would explain.
    unsure: With so few ratings at one level the interval cannot be trusted, so it does not settle whether they agree beyond chance.
    across: The interval includes 0, so there is not enough evidence of agreement beyond chance.
undefined: Chance alone would give complete agreement, so kappa has no value.
no_spread: The standard error is 0 for this table, so this method gives no limits.
limits: >-
  Agreement is not accuracy: both raters can be wrong together. Kappa also depends on how common each level is, so it may
  differ in other subjects, and its interval is rough in a small sample.
paper: >-
  Agreement on {{ t.outcome }} was measured by Cohen's kappa ({{ methods|variants('; ') }}), with {{ t.confidence }} limits from the
  standard error of Fleiss, Cohen and Everitt. {{ 'agreement.scores'|say if weighted }}
scores: "For the weights, the levels {{ outcome.levels|quotes|listed(100) }} had the scores {{ outcome.scores|listed(100) }}."
why_kappa: It allows for the agreement that chance alone would give, and counts every disagreement alike.
why_kappa.linear: The levels are ordered, so a near miss should count for more than a far one.
why_kappa.quadratic: It forgives near misses more, and is close to an intraclass correlation.
