# Matched sets that are larger than pairs.
design: >-
  In a matched case-control study, each case has controls who are alike in chosen ways. Subjects are compared only within
  their own set, and a set whose members all have the same exposure carries no evidence.
caption: The matched sets, by how many of their cases and of their controls were exposed.
why_cmh: The sets are larger than pairs, so each is taken as a stratum. For pairs this is McNemar's test.
why_pooled: It compares cases with their own controls, and holds however small the sets are.
discordant:
  discordant:
    yes: "Of {{ sets|count }} matched {{ sets|agree('set', 'sets') }}, {{ discordant|count }} had members who differed in their exposure."
    no: "In none of the {{ sets|count }} matched sets did the members differ in their exposure, so nothing can be estimated or tested."
odds_ratio: "{{ 'sets.within'|say }} {{ 'measures.rare'|say if rare }}"
within:
  result.is_at_edge:
    yes: >-
      Within sets, {{ 'conclusion.odds_way'|say }}. The sets all point the same way, so the odds ratio is estimated as {{ result|estimate }}
      ({{ result|interval }}).
    no: "Within sets, {{ 'conclusion.odds_were'|say }} ({{ result|interval }})."
answer_of_none: "No set had members who differed in {{ t.exposure }}, so the study cannot say whether it bears on the outcome {{ t.event }}."
why_general: Each set is taken as a stratum, and one test covers all the levels.
totals: The cases and the controls at each level, over all the sets. The analysis keeps the sets apart.
why_conditional: It compares cases with their own controls and keeps every set whole, as an adjusted model does.
