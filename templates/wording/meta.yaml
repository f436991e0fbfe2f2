# A meta-analysis.
caption: "Subjects with the outcome {{ t.event }}, and all subjects, in each group of each study."
forest: "{{ 'meta.forest_of'|say }} {{ 'meta.squares'|say }} {{ 'meta.unpadded'|say if is_padded }}"
unpadded: A study with an empty cell is drawn without the 0.5 that was added to pool it, and has no square if its ratio is 0 or undefined.
forest_of:
  t.pools:
    tables: >-
      The comparison of {{ t.exposed }} with {{ t.reference }}, in each study ({{ methods|variants(' or ') }}) and pooled. Counts are events/total.
    means: "The comparison of {{ t.exposed }} with {{ t.reference }}, in each study and pooled. Counts are subjects."
    published: >-
      The comparison of {{ t.exposed }} with {{ t.reference }}, in each study and pooled. A study's limits are worked out from its standard error,
      and so may differ a little from those published.
    shares: "The proportion {{ 'review.counted'|say }}, in each study (Wilson interval) and pooled."
squares:
  weighted:
    yes: A square's area, and the percentage, show the study's random-effects weight.
    no: ""
forest_heading: "Estimate ({{ t.confidence }} CI) · weight"
row: "{{ method.weights|cap }}"
prediction_row: Prediction interval
notation:
  t.pools:
    tables: "{{ 'meta.notation_of_tables'|say }}"
    other: "{{ 'review.notation'|say }}"
notation_of_tables: >-
  In each study, <i>a</i> and <i>b</i> are the subjects with and without the event in {{ t.exposed }}, and <i>c</i> and
  <i>d</i> are the counts in {{ t.reference }}. The groups hold <math>n_1</math> and <math>n_0</math> of its <i>n</i> subjects, and
  <math>m_1</math> had the event.
agreement_heading: Do the studies agree?
null_homogeneity: "<b><math>H_0</math>:</b> The true {{ quantity }} is the same in every study."
alternative_homogeneity: "<b><math>H_1</math>:</b> It differs between some of them."
q_is_cochrans: "{{ 'meta.called_q'|say }} has little power with few studies, so it does not decide between the models."
called_q:
  t.pools: {tables: In a meta-analysis this statistic is called Cochran's <i>Q</i>. It, other: The test}
random_working: >-
  The working starts from the <i>k</i> studies' estimates <math>y_i</math>, variances <math>v_i</math> and weights
  <math>w_i</math> above, with their total weight <i>W</i> and <i>Q</i>. It adds the variance between studies, <math>τ^2</math>, to each one's own.
studies:
  t.pools:
    tables: "{{ 'meta.studies_of_tables'|say }}"
    other: "{{ 'review.studies'|say }}"
studies_of_tables: >-
  {{ 'conclusion.compared'|say(who='Subjects', opens=true) }} The analysis draws on {{ size|count }} {{ size|agree('study', 'studies') }}, which set {{ t.exposed }}
  ({{ exposed|count }} in all) against {{ t.reference }} ({{ reference|count }}) and counted those
  {{ 'single.counted'|say(happened=t.phrase, event=t.event) }}.
pooled: "{{ 'meta.basis'|say }}, {{ 'meta.estimate'|say }} ({{ method.weights }} estimate; {{ result|interval(method.unit) }})."
basis:
  several:
    no: With only one study that allows a comparison
    yes:
      random:
        no:
          t.design.compares: {yes: If the studies share one effect, no: If the studies share one proportion}
        yes:
          is_partial:
            yes: "On average over the {{ size|count }} studies that allow a comparison"
            no: "On average over the {{ size|count }} studies"
estimate:
  t.pools:
    tables: "{{ 'strata.estimate'|say }}"
    other: "{{ 'review.estimate'|say }}"
figures: >-
  <nobr><math>I^2</math> = {{ i2|percent }}</nobr>; <nobr><i>Q</i>({{ test.df }}) = {{ test.statistic|number('statistic') }}</nobr>,
  {{ test.p|p }}
spread: "{{ 'meta.signs'|say }} (<nobr><math>τ^2</math> = {{ tau2|number('slip') }}</nobr>; {{ 'meta.figures'|say }})."
signs:
  differ:
    yes: There are signs that the results vary between the studies
    no: There is no clear sign that the studies differ beyond chance
no_forecast: The prediction interval is too wide to say anything of what a new study would find.
prediction: >-
  {{ 'meta.new_study'|say }}, the true {{ 'meta.forecast'|say }} ({{ t.confidence }} prediction interval){{ 'meta.reach'|say }}.
new_study:
  is_aside:
    yes: "By the random-effects model, whose mean is {{ result|estimate(method.unit) }}, in a new study"
    no: In a new study
forecast:
  method.scale:
    ratio: "ratio could be anywhere from {{ result|limits }}"
    other: "proportion could be anywhere from {{ result|limits('%') }}"
    difference:
      result.unit:
        points: "difference could be anywhere from {{ result|limits('points') }} points"
        other: "{{ method|quantity }} could be anywhere from {{ result|limits }}{{ 'review.in_unit'|say|spaced }}"
reach:
  t.design.compares:
    no: ""
    yes:
      result.excludes_null: {yes: "", no: ", a range that includes {{ result.null }}"}
answer: "{{ 'meta.basis'|say }}, {{ 'conclusion.way_found'|say }} ({{ 'conclusion.sized'|say }}){{ 'conclusion.strength'|say }}."
varies: >-
  The studies' results appear to vary (<nobr><math>I^2</math> = {{ i2|percent }}</nobr>), so that figure may not hold in any one setting.
too_narrow: These limits are narrower than the common-effect ones, so nothing in this report rests on them.
other_test: The planned test has the same standard error as the Hartung-Knapp limits, which are too narrow. The common effect is tested instead.
cause: The result speaks to cause only as far as the studies themselves do.
limits: >-
  The analysis allows for chance only. It does not allow for bias within the studies, or for studies that were never
  published or found.
nothing: No study holds two groups and two outcomes, so there is nothing to pool.
one_study: Fewer than two studies allow a comparison, so the variance between studies cannot be estimated.
identical: The studies' estimates are identical, so the Hartung-Knapp standard error is 0 and it gives no limits.
has_own_test: The main measure is a Mantel-Haenszel estimate, whose own test is the Cochran-Mantel-Haenszel test.
null_hypothesis:
  mean:
    yes: >-
      <b><math>H_0</math>:</b> On average over studies like these, {{ 'meta.no_effect'|say }} (<nobr>μ = 0</nobr>, where μ is the mean log
      ratio or difference).
    no: "<b><math>H_0</math>:</b> In every study, {{ 'meta.no_effect'|say }} (<nobr>μ = 0</nobr>, where μ is the common log ratio or difference)."
no_effect: "the {{ t.risk }} of the outcome {{ t.event }} is the same in {{ t.exposed }} and {{ t.reference }}"
alternative_hypothesis: >-
  <b><math>H_1</math>:</b> {{ 'tests.differs'|say }} (<nobr>μ {{ alternative|sign }} 0</nobr>).
conditions: >-
  <b>Conditions.</b> The studies must be independent, with no subject in two of them; the tables cannot show whether that
  is so. In all, {{ size|count }} of them {{ size|agree('allows', 'allow') }} a comparison{{ 'meta.too_few'|say }}.
too_few:
  few: {yes: ", too few to say much about how they vary", no: ""}
paper: >-
  {{ 'review.paper_effects'|say }} {{ 'meta.paper_narrow'|say if narrow }} {{ 'meta.paper_spread'|say if several }} {{ 'meta.paper_test'|say if is_tested }}
  {{ 'meta.paper_padded'|say if padded }} {{ 'meta.paper_left_out'|say if left_out }}
paper_padded:
  t.pools:
    tables: For inverse-variance weights, 0.5 was added to each cell of a study with an empty one.
    other: Where none or all of a study's subjects had the event, 0.5 was added to both counts.
paper_left_out: Studies that allowed no comparison were left out of the tests and of the inverse-variance estimates.
paper_narrow: The Hartung-Knapp interval was narrower than the common-effect one, so the {{ 'meta.common'|say }} estimate was taken as the result.
paper_spread: Heterogeneity was described by Cochran's <i>Q</i>, <math>I^2</math> and <math>τ^2</math>.
paper_test:
  method.builds_on:
    yes: "The effect was tested against its standard error, {{ 'plan.sides'|say }}, at the {{ t.level }} level."
    no: "The effect was tested with {{ method|name }}, {{ 'plan.sides'|say }}, at the {{ t.level }} level."
why_pooled_effect: It uses the main estimate's own standard error, so the test and the interval agree.
why_cmh: It is the test that belongs to a Mantel-Haenszel estimate.
why_asked: The study asks for it. It assumes that the studies share one effect.
why_random: >-
  Studies differ in their subjects and methods, so their true effects may differ. This estimates the mean of those effects.
  {{ 'meta.why_likelihood'|say if by_likelihood }}
why_likelihood: Its interval allows for the uncertainty of their variance.
why_common:
  t.pools:
    tables: It assumes that the studies share one effect, and needs no correction for empty cells.
    other: It assumes that the studies share one true value, and is given for comparison.
common:
  t.pools: {tables: Mantel-Haenszel, other: fixed-effect}
why_q: It shows whether the studies differ by more than chance.
