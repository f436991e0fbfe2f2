# Hypotheses, conditions and decisions.
null_two:
  t.by_outcome:
    yes: "<b><math>H_0</math>:</b> The odds of {{ t.event }} are the same in {{ t.exposed }} and {{ t.reference }} (<nobr>OR = 1</nobr>)."
    no: >-
      <b><math>H_0</math>:</b> The {{ t.risk }} of {{ t.event }} is the same in {{ t.exposed }} and {{ t.reference }}
      (<nobr><math>π_1 = π_0</math></nobr>).
alternative_two:
  t.by_outcome:
    yes:
      alternative:
        two-sided: "<b><math>H_1</math>:</b> The odds differ between the groups (<nobr>OR ≠ 1</nobr>)."
        other: >-
          <b><math>H_1</math>:</b> The odds are {{ 'tests.way'|say }} in {{ t.exposed }}
          (<nobr>OR {{ alternative|sign }} 1</nobr>).
    no: "<b><math>H_1</math>:</b> {{ 'tests.differs'|say }} (<nobr><math>π_1 {{ alternative|sign }} π_0</math></nobr>)."
way:
  alternative: {greater: higher, less: lower}
differs:
  alternative:
    two-sided: It differs between the groups
    other: "It is {{ 'tests.way'|say }} in {{ t.exposed }}"
null_many: >-
  <b><math>H_0</math>:</b> There is independence between {{ t.exposure }} and {{ t.outcome }}: each cell's probability is
  the product of its row's and its column's (<nobr><math>π_{ij} = π_{i+} × π_{+j}</math></nobr>).
alternative_many: >-
  <b><math>H_1</math>:</b> They are associated (<nobr><math>π_{ij} ≠ π_{i+} × π_{+j}</math></nobr> in some cell).
null_trend:
  along:
    both: "<b><math>H_0</math>:</b> The scores of {{ t.exposure }} and {{ t.outcome }} are uncorrelated (<nobr>ρ = 0</nobr>)."
    exposure: >-
      <b><math>H_0</math>:</b> {{ 'tests.trending'|say|cap }} has no linear trend over the levels of {{ t.exposure }}
      (slope <nobr>β = 0</nobr>).
    outcome: >-
      <b><math>H_0</math>:</b> {{ 'tests.trending'|say|cap }} has no linear trend over the levels of {{ t.outcome }}
      (slope <nobr>β = 0</nobr>).
alternative_trend:
  alternative:
    two-sided:
      along:
        both: "<b><math>H_1</math>:</b> The scores are correlated (<nobr>ρ ≠ 0</nobr>)."
        other: "<b><math>H_1</math>:</b> There is a linear trend, either way (<nobr>β ≠ 0</nobr>)."
    other:
      along:
        both: "<b><math>H_1</math>:</b> From “{{ low }}” to “{{ high }}”, {{ t.outcome }} tends towards “{{ sought }}”."
        outcome: "<b><math>H_1</math>:</b> In {{ t.exposed }}, {{ t.outcome }} tends towards “{{ sought }}”."
        exposure: "<b><math>H_1</math>:</b> {{ 'tests.trending'|say|cap }} {{ 'rises' if seeks_rise else 'falls' }} from “{{ low }}” to “{{ high }}”."
null_departure: "<b><math>H_0</math>:</b> A straight line over the scores accounts for all of the association."
alternative_departure: "<b><math>H_1</math>:</b> Some levels depart from that line."
trending:
  along:
    outcome: "the share belonging to {{ t.exposed }}"
    other:
      t.by_outcome:
        yes: "the share belonging to {{ t.cases }}"
        no: "the {{ t.risk }} of {{ t.event }}"
conditions: >-
  <b>Conditions.</b> The subjects must be independent of one another, and each counted once; the table cannot show
  whether that is so. {{ sparseness|say }}, {{ 'tests.enough'|say }}.
enough:
  exact:
    yes: but an exact test needs no minimum
    no:
      large:
        yes: which is enough for a large-sample test
        no: "{{ 'tests.unreliable'|say }}"
unreliable: which is too small for a large-sample test, so its <i>p</i>-value is unreliable
decision: >-
  <b>Decision.</b> {{ 'tests.by_critical_value'|say if not test.is_exact }} {{ test.p|p_value }} is {{ 'tests.beside_alpha'|say }}
  <nobr>α = {{ t.alpha|number }}</nobr>. So the null hypothesis is {{ 'tests.not'|say }} rejected.
beside_alpha:
  is_tied:
    yes: equal to
    no:
      rejects: {yes: below, no: above}
not:
  rejects: {yes: "", no: not}
by_critical_value: "By the critical value: {{ test|statistic }} {{ 'tests.beside_critical'|say }}. By the <i>p</i>-value:"
beside_critical:
  is_level:
    yes: just reaches it
    no:
      test.has_two_tails:
        yes:
          rejects: {yes: "lies outside ±{{ test|critical }}", no: "lies within ±{{ test|critical }}"}
        no:
          test.alternative:
            less: "is {{ 'tests.not'|say }} below {{ test|critical }}"
            other: "is {{ 'tests.not'|say }} above {{ test|critical }}"
observed: "Observed {{ value }}"
critical: "Critical {{ value }}"
curve_axis:
  test.is_normal:
    yes: z
    no:
      test.distribution:
        F: "F on {{ test.df }} and {{ test.df2|degrees }} degrees of freedom"
        t: "t on {{ test.df|degrees }} {{ test.df|agree('degree', 'degrees') }} of freedom"
        other: "χ² on {{ test.df }} {{ test.df|agree('degree', 'degrees') }} of freedom"
curve: >-
  The distribution of the statistic if the null hypothesis holds. The shaded rejection region holds {{ t.level }} of it.
outcomes: >-
  The probability of each possible count if the null hypothesis holds. The dark bars count towards the <i>p</i>-value.
outcomes_axis: Count in cell a
adjusted_residuals:
  large:
    yes: >-
      {{ large }} of the {{ cells|length }} residuals {{ large|agree('lies', 'lie') }} beyond ±2, the usual mark of a cell that departs
      from independence. Among many cells, about one in twenty would do so by chance.
    no: No residual lies beyond ±2. Among many cells, about one in twenty would do so by chance.
pairwise_holm:
  differ:
    none: "After adjustment, no pair differs significantly at the {{ t.level }} level."
    all: "After adjustment, all {{ pairs|length }} pairs differ significantly at the {{ t.level }} level."
    many: "After adjustment, the first {{ names|length }} of the {{ pairs|length }} pairs differ significantly at the {{ t.level }} level."
    few: "After adjustment, the difference is significant at the {{ t.level }} level for {{ names|listed }}."
cross_check: >-
  Software and textbooks follow different conventions, so another source may print another figure for the same table.
  Of those compared here, this report uses the one in bold. {{ 'tests.split'|say }}
split:
  split:
    no: ""
    yes:
      t.outcome_is:
        number: "Here the tests fall on different sides of the {{ t.level }} level, so the verdict depends on what is assumed."
        other: "Here the conventions fall on different sides of the {{ t.level }} level, so the evidence is borderline."
other_tests: The usual tests for this table.
bracket:
  low:
    yes:
      high: {yes: "<nobr>{{ low }} &lt; <i>p</i> &lt; {{ high }}</nobr>", no: "<nobr><i>p</i> &gt; {{ low }}</nobr>"}
    no: "<nobr><i>p</i> &lt; {{ high }}</nobr>"
tabled:
  family:
    normal: Critical values of <i>z</i>.
    t: Critical values of <i>t</i>.
    chi-square: Critical values of χ².
    F: "Critical values of <i>F</i>, with {{ df|degrees }} {{ df|agree('degree', 'degrees') }} of freedom in the numerator."
tabled_levels:
  two_tails: {yes: Area in both tails, no: Area in one tail}
tabled_row:
  family: {normal: "", F: "df, denominator", other: df}
tabled_z: <i>z</i>
looked_up: "With only a table, one finds {{ bracket|say }}."
