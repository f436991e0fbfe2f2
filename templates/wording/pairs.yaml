# Matched and paired designs.
comparison:
  t.by_outcome:
    yes:
      binary:
        yes: "Here the comparison is of <b>{{ t.exposed }}</b>, the exposed, with <b>{{ t.reference }}</b>."
        no: "Here cases and their controls are compared over the levels of {{ t.exposure }}."
    no:
      binary:
        yes: "Here the comparison is of <b>{{ t.first }}</b> with <b>{{ t.second }}</b>, the reference, and the event counted is <b>{{ t.event }}</b>."
        no: "Here the comparison is of <b>{{ t.first }}</b> with <b>{{ t.second }}</b>, the reference."
caption: "Pairs, by {{ t.exposure ~ ' in the case and in the control' if t.by_outcome else 'the outcome in each record' }}."
note: Discordant pairs are in bold.
discordant: >-
  Of the {{ pairs|count }} pairs, {{ concordant|count }} {{ concordant|agree('is', 'are') }}
  <b>concordant</b>: both members have the same {{ 'exposure' if t.by_outcome else 'outcome' }}, so they say nothing about
  which member is more likely to have it. The evidence lies in the <b>discordant</b> pairs, of which there
  {{ discordant|agree('is', 'are') }} {{ discordant|count ~ 'pairs.kinds'|say if discordant else 'none' }}.
kinds:
  binary:
    no: ", off the diagonal"
    yes:
      t.by_outcome:
        yes: ": in {{ b|count }} only the case was exposed, and in {{ c|count }} only the control"
        no: ": {{ b|count }} had the event only {{ t.at_first }}, and {{ c|count }} only {{ t.at_second }}"
bars:
  binary:
    no: "The distribution of {{ t.exposure if t.by_outcome else t.outcome }} for each member of the pairs."
    yes:
      t.by_outcome:
        yes: "The share of the cases and of the controls made up by {{ t.exposed }}."
        no: "The proportion with {{ t.event }} in each record."
bars_axis: Share of the pairs (%)
notation: >-
  In the working, <nobr><i>b</i> = {{ c.b.value }}</nobr> and <nobr><i>c</i> = {{ c.c.value }}</nobr> are the discordant pairs
  in the first and the second row, <nobr><i>a</i> = {{ c.a.value }}</nobr> and <nobr><i>d</i> = {{ c.d.value }}</nobr> are the
  concordant ones, and <nobr><i>n</i> = {{ c.n.value }}</nobr>. The row totals are <math>n_1</math> and <math>n_0</math>,
  and the column totals <math>m_1</math> and <math>m_0</math>.
null_two:
  t.by_outcome:
    yes: "<b><math>H_0</math>:</b> A case is as likely as their control to be exposed (<nobr><math>π_b = π_c</math></nobr>)."
    no: >-
      <b><math>H_0</math>:</b> The proportion with {{ t.event }} is the same {{ t.at_first }} as {{ t.at_second }}
      (<nobr><math>π_b = π_c</math></nobr>).
alternative_two:
  alternative:
    two-sided: "<b><math>H_1</math>:</b> One kind of discordant pair is more likely than the other (<nobr><math>π_b ≠ π_c</math></nobr>)."
    greater: >-
      <b><math>H_1</math>:</b> {{ 'The case is more likely to be exposed' if t.by_outcome else 'It is higher ' ~ t.at_first }}
      (<nobr><math>π_b &gt; π_c</math></nobr>).
    less: >-
      <b><math>H_1</math>:</b> {{ 'The case is less likely to be exposed' if t.by_outcome else 'It is lower ' ~ t.at_first }}
      (<nobr><math>π_b &lt; π_c</math></nobr>).
null_stuart_maxwell: >-
  <b><math>H_0</math>:</b> Both members of a pair have the same distribution (<nobr><math>π_{i+} = π_{+i}</math></nobr> for
  every level).
alternative_stuart_maxwell: "<b><math>H_1</math>:</b> Some level is more likely for one member than for the other."
null_bowker: >-
  <b><math>H_0</math>:</b> The table is symmetric about its diagonal (<nobr><math>π_{ij} = π_{ji}</math></nobr> for every
  two levels).
alternative_bowker: "<b><math>H_1</math>:</b> For some two levels, one order is more likely than the other."
conditions:
  exact:
    yes: <b>Conditions.</b> The pairs must be independent of one another. An exact test needs no minimum of discordant pairs.
    no: >-
      <b>Conditions.</b> The pairs must be independent of one another. A large-sample test needs about 25 discordant pairs, and there
      {{ discordant|agree('is', 'are') }} {{ discordant|count }}.
outcomes_axis: Discordant pairs of the first kind, b
shares:
  t.by_outcome:
    yes: >-
      Of {{ pairs|count }} matched pairs, there {{ b|agree('was', 'were') }} {{ b|count }} in which only the case was {{ 'in' if t.exposed_is_group else 'among' }}
      {{ t.exposed }}, and {{ c|count }} in which only the control was.
    no: >-
      In {{ pairs|count }} pairs of records, {{ 'pairs.proportion'|say }} was {{ second|percent(first) }} {{ t.at_second }} and
      {{ first|percent(second) }} {{ t.at_first }}.
proportion:
  t.form:
    level: "the proportion with “{{ t.label }}” for {{ t.outcome }}"
    answer: "the proportion answering yes to “{{ t.name }}”"
    other: "the proportion with {{ t.event }}"
matched_odds_ratio:
  result.is_at_edge:
    yes: >-
      All the discordant pairs point the same way, so the matched odds ratio is estimated as {{ result|estimate }}
      ({{ result|interval }}). {{ 'measures.rare'|say if rare }}
    no: "Within pairs, {{ 'pairs.odds_were'|say if t.paired else 'conclusion.odds_were'|say }} ({{ result|interval }}). {{ 'measures.rare'|say if rare }}"
odds_were: "the odds ratio of {{ t.event }}, for {{ t.first }} against {{ t.second }}, was {{ result|estimate }}"
paired_difference: >-
  The difference, {{ t.first }} minus {{ t.second }}, was {{ result|estimate('points') }} percentage points
  ({{ result|interval('points') }}).
lean:
  t.by_outcome:
    yes: >-
      Of {{ pairs|count }} pairs, {{ t.exposure }} was nearer to “{{ top }}” for the case in {{ lean.first|count }}, and for the control in
      {{ lean.second|count }}.
    no: >-
      {{ t.outcome|cap }} {{ t.was }} nearer to “{{ top }}” {{ t.at_first }} than {{ t.at_second }} in {{ lean.first|count }} of
      {{ pairs|count }} pairs, and further from it in {{ lean.second|count }}.
largest_gap:
  alike:
    yes: "Both members of the pairs had the same distribution of {{ t.exposure if t.by_outcome else t.outcome }}."
    no:
      t.by_outcome:
        yes: >-
          The largest gap was at the level “{{ level }}” of {{ t.exposure }}: {{ first|percent(second) }} of the cases and
          {{ second|percent(first) }} of the controls.
        no: >-
          The largest gap was at the level “{{ level }}” of {{ t.outcome }}: {{ first|percent(second) }} {{ t.at_first }} and
          {{ second|percent(first) }} {{ t.at_second }}.
no_discordant: >-
  In {{ pairs|agree('the only pair', 'all ' ~ pairs|count ~ ' pairs') }} the two members were alike. With no discordant
  pair, no odds ratio can be estimated and there is not enough evidence of a difference; that does not show that there is none.
cause: "A paired comparison alone {{ 'does not show what caused the' if rejects else 'would not show the cause of a' }} difference."
