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
caption:
  t.by_outcome:
    yes: "Pairs, by {{ t.exposure }} in the case and in the control."
    no: "Pairs, by {{ t.outcome }} in each record."
note: Discordant pairs are in bold.
discordant: >-
  Of the {{ pairs|count }} {{ pairs|agree('pair', 'pairs') }}, {{ concordant|count }} {{ concordant|agree('is', 'are') }}
  <b>concordant</b>: both members have the same {{ 'pairs.recorded'|say }}, so they say nothing about
  which member is more likely to have it. The evidence lies in the <b>discordant</b> pairs, of which there {{ 'pairs.how_many'|say }}.
recorded:
  t.by_outcome: {yes: exposure, no: outcome}
variable:
  t.by_outcome: {yes: "{{ t.exposure }}", no: "{{ t.outcome }}"}
how_many:
  discordant:
    yes: "{{ discordant|agree('is', 'are') }} {{ discordant|count }}{{ 'pairs.kinds'|say }}"
    no: are none
kinds:
  binary:
    no: ", off the diagonal"
    yes:
      t.by_outcome:
        yes: ": in {{ b|count }} only the case was exposed, and in {{ c|count }} only the control"
        no: ": {{ b|count }} had the event only {{ t.at_first }}, and {{ c|count }} only {{ t.at_second }}"
bars:
  binary:
    no: "The distribution of {{ 'pairs.variable'|say }} for each member of the pairs."
    yes:
      t.by_outcome:
        yes: "The share of the cases and of the controls made up by {{ t.exposed }}."
        no: "The proportion with the outcome {{ t.event }} in each record."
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
      <b><math>H_0</math>:</b> The proportion with the outcome {{ t.event }} is the same {{ t.at_first }} as {{ t.at_second }}
      (<nobr><math>π_b = π_c</math></nobr>).
alternative_two:
  alternative:
    two-sided: "<b><math>H_1</math>:</b> One kind of discordant pair is more likely than the other (<nobr><math>π_b ≠ π_c</math></nobr>)."
    other: "<b><math>H_1</math>:</b> {{ 'pairs.one_side'|say }} (<nobr><math>π_b {{ alternative|sign }} π_c</math></nobr>)."
one_side:
  t.by_outcome:
    no: "It is {{ 'tests.way'|say }} {{ t.at_first }}"
    yes:
      alternative:
        greater: The case is more likely to be exposed
        less: The case is less likely to be exposed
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
      There {{ b|agree('was', 'were') }} {{ b|count }} {{ b|agree('pair', 'pairs') }} in which only the
      case was {{ 'pairs.member'|say }}, and {{ c|count }} in which only the control was.
    no:
      t.phrase:
        yes: >-
          {{ 'pairs.in_a_comparison'|say }}, {{ first_count|count }} of {{ pairs|count }} {{ pairs|agree('subject', 'subjects') }}
          ({{ first|percent(second) }}) {{ t.phrase }} {{ t.at_first }}, against {{ 'pairs.second_share'|say }}.
        no: >-
          {{ 'pairs.in_a_comparison'|say }}, {{ 'pairs.proportion'|say }} was {{ 'pairs.first_share'|say }}, against
          {{ 'pairs.second_share'|say }}.
member: "{{ t.in_exposed }}"
in_a_comparison:
  t.groups_are_phrased:
    yes: In a paired comparison
    no: "In a paired comparison by {{ t.exposure }}"
first_share:
  t.by_outcome:
    yes: "{{ first_count|count }} of {{ pairs|count }} {{ pairs|agree('case', 'cases') }} ({{ first|percent(second) }})"
    no: "{{ first_count|count }} of {{ pairs|count }} ({{ first|percent(second) }}) {{ t.at_first }}"
second_share:
  t.by_outcome:
    yes: "{{ second_count|count }} of {{ pairs|count }} {{ pairs|agree('control', 'controls') }} ({{ second|percent(first) }})"
    no: "{{ second_count|count }} of {{ pairs|count }} ({{ second|percent(first) }}) {{ t.at_second }}"
proportion: "the proportion {{ 'single.counted'|say(happened=t.phrase, event=t.event) }}"
matched_odds_ratio:
  result.size:
    missing: "{{ result.reason|say }}"
    other: "{{ 'pairs.within'|say }} {{ 'measures.rare'|say if rare }}"
within:
  result.is_at_edge:
    yes: >-
      Within pairs, {{ 'conclusion.odds_way'|say }}. All the discordant pairs point the same way, so the matched odds ratio is estimated as
      {{ result|estimate }} ({{ result|interval }}).
    no: "Within pairs, {{ 'pairs.odds_were'|say }} ({{ result|interval }})."
odds_were: "{{ 'conclusion.odds_way'|say }}: {{ method|name|a }} of {{ result|estimate }}"
paired_difference: >-
  The proportion was {{ 'conclusion.than'|say }}: a difference of {{ result|estimate('points') }} percentage points
  ({{ result|interval('points') }}).
compared:
  t.by_outcome:
    yes: "In {{ 'pairs.size'|say }}, cases, who {{ 'pairs.had'|say }}, were compared {{ 'pairs.by'|say }} with their controls."
    no: "The outcome {{ t.outcome }} was compared {{ 'pairs.by'|say }} in {{ 'pairs.size'|say }} of records."
had:
  t.phrase: {yes: "{{ t.phrase }}", no: "had the outcome {{ t.event }}"}
exposed: "In all, {{ t.exposed }} made up {{ 'pairs.both_shares'|say }}."
by:
  t.groups_are_phrased: {yes: "", no: "by {{ t.exposure }}"}
size: "{{ pairs|count }} {{ pairs|agree('pair', 'pairs') }}"
lean:
  t.by_outcome:
    yes: >-
      Of {{ 'pairs.size'|say }}, the exposure was nearer to “{{ top }}” for the case in {{ lean.first|count }}, and for the control in
      {{ lean.second|count }}.
    no: >-
      The outcome was nearer to “{{ top }}” {{ t.at_first }} than {{ t.at_second }} in {{ lean.first|count }} of
      {{ 'pairs.size'|say }}, and further from it in {{ lean.second|count }}.
largest_gap:
  alike:
    yes: "Both members of the pairs had the same distribution: {{ 'pairs.share_of'|say }} was {{ 'pairs.both_shares'|say }}."
    no: "The largest gap was in {{ 'pairs.share_of'|say }}: {{ 'pairs.both_shares'|say }}."
share_of:
  t.by_outcome:
    yes: "the share belonging to {{ group }}"
    no:
      happened: {yes: "the share who {{ happened }}", no: "the share at the level “{{ level }}”"}
both_shares: "{{ 'pairs.first_share'|say }} and {{ 'pairs.second_share'|say }}"
no_discordant: >-
  In {{ pairs|agree('the only pair', 'all ' ~ pairs|count ~ ' pairs') }} the two members were alike. With no discordant
  pair, no odds ratio can be estimated and there is not enough evidence of a difference; that does not show that there is none.
cause:
  rejects:
    yes: A paired comparison alone does not show what caused the difference.
    no: A paired comparison alone would not show the cause of a difference.
answer: >-
  {{ 'pairs.proportion'|say|cap }} was {{ 'conclusion.than'|say(result=estimate) }} ({{ 'conclusion.sized'|say }}){{ 'conclusion.strength'|say }}.
answer_of_levels: >-
  There is {{ 'single.enough'|say }} evidence that the distribution of {{ 'pairs.variable'|say }} differs between {{ 'pairs.members'|say }}
  ({{ 'conclusion.p'|say }}); {{ 'pairs.leaning'|say }}.
members:
  t.by_outcome: {yes: cases and their controls, no: the two records}
leaning:
  way:
    "0": "{{ 'pairs.share_of'|say }} was {{ first|percent }} for both"
    other: >-
      the largest gap is in {{ 'pairs.share_of'|say }}, which was {{ 'single.way'|say }} {{ 'pairs.sides'|say }}
      ({{ first|percent(second) }} against {{ second|percent(first) }})
sides:
  t.by_outcome: {yes: among cases than among controls, no: "{{ t.at_first }} than {{ t.at_second }}"}
answer_of_none: >-
  No pair differed in {{ 'pairs.variable'|say }}, so there is not enough evidence of a difference between {{ 'pairs.members'|say }}, and no odds
  ratio can be estimated.
