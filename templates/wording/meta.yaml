# A meta-analysis.
caption: "Subjects with {{ t.event }}, and all subjects, in each group of each study."
forest: >-
  {{ t.exposed|cap }} against {{ t.reference }}, in each study ({{ methods|variants(' or ') }}) and pooled.
  {{ "A square's area, and the percentage, show the study's random-effects weight." if weighted }}
forest_heading: "Estimate ({{ t.confidence }} CI) · weight"
row: "{{ method.weights|cap }}"
prediction_row: Prediction interval
notation: >-
  In each study, <i>a</i> and <i>b</i> are the subjects with and without the event in {{ t.exposed }}, and <i>c</i> and
  <i>d</i> are the counts in {{ t.reference }}. The groups hold <math>n_1</math> and <math>n_0</math> of its <i>n</i> subjects, and
  <math>m_1</math> had the event.
agreement_heading: Do the studies agree?
null_homogeneity: "<b><math>H_0</math>:</b> The true {{ quantity }} is the same in every study."
alternative_homogeneity: "<b><math>H_1</math>:</b> It differs between some of them."
q_is_cochrans: >-
  In a meta-analysis this statistic is called Cochran's <i>Q</i>. It has little power with few studies, so it does not
  decide between the models.
random_working: >-
  The working starts from the <i>k</i> studies' estimates <math>y_i</math>, variances <math>v_i</math> and weights
  <math>w_i</math> above, with their total weight <i>W</i> and <i>Q</i>. It adds the variance between studies, <math>τ^2</math>, to each one's own.
pooled: >-
  {{ 'On average over the ' ~ size|count ~ ' studies' if random else 'If the studies share one effect' if several else
  'With only one study that allows a comparison' }}, {{ 'meta.estimate'|say }}
  ({{ method|name }}; {{ result|interval(result.unit) }}).
estimate:
  result.unit:
    points: "{{ 'strata.difference'|say }}"
    other:
      result.is_at_edge:
        yes: "the ratio for {{ t.exposed }} against {{ t.reference }} is estimated as {{ result|estimate }}"
        no: "{{ 'strata.ratio'|say }}"
figures: >-
  <nobr><math>I^2</math> = {{ i2|percent }}</nobr>; <nobr><i>Q</i>({{ test.df }}) = {{ test.statistic|number('statistic') }}</nobr>,
  {{ test.p|p }}
spread: >-
  {{ 'There are signs that the results vary between the studies' if differ else 'There is no clear sign that the studies differ beyond chance' }}
  (<nobr><math>τ^2</math> = {{ tau2|number('slip') }}</nobr>; {{ 'meta.figures'|say }}).
no_forecast: The prediction interval is too wide to say anything of what a new study would find.
prediction: >-
  In a new study, the true {{ 'difference' if result.unit else 'ratio' }} could be anywhere from
  {{ result|limits(result.unit) }}{{ ' points' if result.unit }} ({{ t.confidence }} prediction
  interval){{ ', a range that includes ' ~ result.null if not result.excludes_null }}.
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
null_hypothesis: >-
  <b><math>H_0</math>:</b> {{ 'On average over studies like these' if mean else 'In every study' }}, the {{ t.risk }} of {{ t.event }} is
  the same in {{ t.exposed }} and {{ t.reference }} (<nobr>μ = 0</nobr>, where μ is the
  {{ 'mean' if mean else 'common' }} log ratio or difference).
alternative_hypothesis: >-
  <b><math>H_1</math>:</b> {{ 'tests.differs'|say }} (<nobr>μ {{ alternative|sign }} 0</nobr>).
conditions: >-
  <b>Conditions.</b> The studies must be independent, with no subject in two of them; the tables cannot show whether that
  is so. In all, {{ size|count }} of them {{ size|agree('allows', 'allow') }} a comparison{{ ', too few to say much about how they vary' if few }}.
paper: >-
  {{ 'meta.paper_narrow'|say if narrow }} {{ 'meta.paper_spread'|say if several }} {{ 'meta.paper_test'|say if test.p }}
  {{ 'For inverse-variance weights, 0.5 was added to each cell of a study with an empty one.' if padded }}
  {{ 'Studies that allowed no comparison were left out of the tests and of the inverse-variance estimates.' if left_out }}
paper_narrow: The Hartung-Knapp interval was narrower than the common-effect one, so the Mantel-Haenszel estimate was taken as the result.
paper_spread: Heterogeneity was described by Cochran's <i>Q</i>, <math>I^2</math> and <math>τ^2</math>.
paper_test: >-
  The effect was tested {{ 'against its standard error' if method.builds_on else 'with ' ~ method|name }},
  {{ 'plan.sides'|say }}, at the {{ t.level }} level.
why_pooled_effect: It uses the main estimate's own standard error, so the test and the interval agree.
why_cmh: It is the test that belongs to a Mantel-Haenszel estimate.
why_asked: The study asks for it. It assumes that the studies share one effect.
why_random: >-
  Studies differ in their subjects and methods, so their true effects may differ. This estimates the mean of those effects.
  {{ 'Its interval allows for the uncertainty of their variance.' if by_likelihood }}
why_common: It assumes that the studies share one effect, and needs no correction for empty cells.
why_q: It shows whether the studies differ by more than chance.
