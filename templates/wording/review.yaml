# A reviewer's sheet, and what a review explores.
about:
  t.pools:
    shares: "A meta-analysis pools the results of several studies. Here each counted the subjects of one group {{ 'review.counted'|say }}."
    other: >-
      A meta-analysis pools the comparisons made within several studies. Here each sets <b>{{ t.exposed }}</b> against the reference,
      <b>{{ t.reference }}</b>, and the outcome is <b>{{ t.event }}</b>.
counted: "{{ 'single.counted'|say(happened=t.phrase, event=t.event) }}"
caption:
  t.pools:
    means: "The subjects, and the mean and SD of {{ t.event }}{{ ' (' ~ t.unit ~ ')' if t.unit }}, in each group of each study."
    published: "Each study's {{ method|quantity }} for {{ t.exposed }} against {{ t.reference }}, with the limits of its 95% confidence interval."
    shares: "The subjects {{ 'review.counted'|say }}, and all subjects, in each study."
study: Study
events: Events/total
head_n: Total
head_events: Events
head_mean: Mean
head_sd: SD
head_estimate: Estimate
head_lower: Lower limit
head_upper: Upper limit
notation:
  t.pools:
    means: >-
      In each study, <math>n_1</math>, <math>m_1</math> and <math>s_1</math> are the size, the mean and the SD in {{ t.exposed }}, and
      <math>n_0</math>, <math>m_0</math> and <math>s_0</math> are those in {{ t.reference }}.
    published: >-
      In each study, <i>E</i> is the estimate, and <i>L</i> and <i>U</i> are its limits, which lie <i>z</i> standard errors to each side. A ratio
      is pooled as its logarithm.
    shares: In each study, <i>a</i> subjects had the event and <i>b</i> did not. A proportion is pooled as its log odds.
studies:
  t.pools:
    means: >-
      The analysis draws on {{ size|count }} studies, which compared {{ t.event }} in {{ t.exposed }} ({{ exposed|count }} in all) and
      {{ t.reference }} ({{ reference|count }}).
    published: "The analysis draws on the published estimates of {{ size|count }} studies, which set {{ t.exposed }} against {{ t.reference }}."
    shares: "The analysis draws on {{ size|count }} studies, with {{ exposed|count }} subjects in all."
estimate:
  method.estimand.id:
    proportion: "the proportion {{ 'review.counted'|say }} was {{ result|estimate('%') }}"
    mean_difference: &means >-
      {{ 'conclusion.measured'|say(lead=method) }} {{ 'conclusion.than'|say }}, a {{ method|quantity }} of {{ result|estimate }}
    hedges_g: *means
    other: "{{ 'conclusion.measured'|say(lead=method) }} {{ 'conclusion.than'|say }}, {{ method|quantity|a }} of {{ result|estimate }}"
in_unit:
  method.estimand.id: {mean_difference: "{{ t.in_unit }}", other: ""}
padded: >-
  In {{ labels|quotes|listed(10) }}, none or all of the subjects had the event, so 0.5 was added to both counts. With rare events or small
  studies, that can pull the pooled proportion towards a half.
axis:
  method.estimand.id:
    proportion: Percentage
    hedges_g: Standardised mean difference (SDs)
    other: "{{ 'measures.quantity_axis'|say(quantity=method|quantity) }}"
fixed_working: The working starts from the weighted mean <i>M</i> and the total weight <i>W</i> above.

# The forest plot.
subtotal: Subtotal
unplaced: "{{ name }}: not known"
spread_row: "Heterogeneity: τ² = {{ 'review.tau2'|say }}; I² = {{ 'review.i2'|say }}{{ 'review.q_row'|say }}"
q_row:
  test: {yes: "; Q({{ test.df }}) = {{ test.statistic|number('statistic') }}, {{ test.p|p }}", no: ""}
between_row: "Between subgroups: Q({{ test.df }}) = {{ test.statistic|number('statistic') }}, {{ test.p|p }}"

# Subgroups and moderators.
differences_heading: Why might the studies differ?
by: "Subgroups of “{{ name }}”"
subgroups_caption: "The {{ method|name }} in each subgroup of “{{ name }}”. A subgroup of one study has that study's own estimate."
studies_heading: Studies
tau2_heading: <math>τ^2</math>
i2_heading: <math>I^2</math>
tau2: "{{ tau2|number('slip') }}"
i2: "{{ i2|percent }}"
quantity:
  method.estimand.id: {proportion: proportion, other: "{{ method|quantity }}"}
subgroups: "{{ 'review.between'|say }} {{ 'review.in_none'|say }}"
between:
  verdict:
    significant: "The {{ 'review.quantity'|say }} differed between the subgroups of “{{ name }}” ({{ test|statistic }}, {{ test.p|p }})."
    untested: "The subgroups of “{{ name }}” could not be compared, as fewer than two have a study that is pooled."
    other: >-
      There was not enough evidence that the {{ 'review.quantity'|say }} differed between the subgroups of “{{ name }}” ({{ test|statistic }},
      {{ test.p|p }}); such a test has little power.
in_none:
  missing: {yes: "That leaves out {{ missing|count }} {{ missing|agree('study', 'studies') }} for which it is not known.", no: ""}
one_subgroup: Fewer than two subgroups have a study that is pooled.
regression_heading: "Meta-regression on “{{ name }}”"
regression: >-
  The estimates <i>y</i> are regressed on “{{ name }}”, <i>x</i>, with weights of <nobr><math>1/(v_i + τ^2)</math></nobr>. <math>S_{xx}</math> and
  <math>S_{xy}</math> are the weighted sums of squares and products about the means.
on_its_scale:
  method.scale:
    ratio: "log {{ method|quantity }}"
    other: log odds
    difference:
      method.unit: {points: "{{ method|quantity }}, as a proportion,", other: "{{ method|quantity }}"}
moderator: "{{ 'review.slope'|say }} {{ 'review.few_for_a_line'|say }}"
slope:
  rejects:
    yes: >-
      Over {{ studies|count }} studies, the {{ 'review.on_its_scale'|say }} was {{ 'review.way'|say }} at higher values of “{{ name }}”, with a
      slope of {{ 'review.sized'|say }}.
    no: >-
      Over {{ studies|count }} studies, there was not enough evidence that the {{ 'review.on_its_scale'|say }} changed with “{{ name }}”; the
      slope was {{ 'review.sized'|say }}.
way:
  slope.direction: {"1": higher, other: lower}
sized: "{{ slope|estimate }} {{ 'review.per'|say }} ({{ slope|interval }}; {{ test.p|p }})"
per:
  unit: {yes: "per unit ({{ unit }})", no: per unit}
few_for_a_line:
  is_few: {yes: "That is fewer than the ten studies that are usually asked for.", no: ""}
no_slope: "There is no slope for “{{ name }}”. {{ reason|say }}"
no_line: A line needs three studies that are pooled, with at least two different values.
on_a_line: The estimates lie exactly on a line, so its slope has no standard error.
observed: Such comparisons between studies are observational, so they cannot show why the results differ.

# Each study's influence, and small studies.
influence_heading: Does one study decide the result?
influence_caption: "The {{ method|name }}, with each study left out in turn."
left_out: Left out
influence: >-
  With each study left out in turn, the {{ method|name }} ranged from {{ lowest|estimate(method.unit) }} to
  {{ highest|estimate(method.unit) }}{{ ' points' if method.is_in_points }}{{ 'review.turning'|say }}.
turning:
  has_spans:
    no: ""
    yes:
      turning:
        no: ", and its interval always {{ 'excluded' if whole.excludes_null else 'included' }} {{ whole.null }}"
        yes: >-
          ; without {{ turning|agree('', 'any one of ') }}{{ turning|quotes|listed(6) }}, its interval
          {{ 'included' if whole.excludes_null else 'excluded' }} {{ whole.null }}
small_heading: Do the small studies differ?
funnel: >-
  A funnel plot: each study's estimate against its standard error. If they shared one true value, about {{ t.confidence }} of the studies
  would lie in the shaded area around their inverse-variance mean. {{ 'review.few_for_a_funnel'|say }}
few_for_a_funnel:
  is_few: {yes: "With fewer than ten studies, its shape says little.", no: ""}
funnel_axis:
  method.estimand.id:
    proportion: Log odds
    other: "{{ 'review.axis'|say }}"
funnel_heading:
  method.scale: {ratio: Standard error of the logarithm, other: Standard error, difference: Standard error}
null_asymmetry: "<b><math>H_0</math>:</b> A study's expected estimate does not depend on its standard error."
alternative_asymmetry: "<b><math>H_1</math>:</b> It does, so the funnel plot is not symmetric."
no_asymmetry: >-
  There was not enough evidence of small-study effects in the funnel plot (Egger's test: {{ test|statistic }}, {{ test.p|p }}), which does not
  show that every study was published.
linked: "A study's {{ 'review.quantity'|say }} enters its own standard error, which can by itself make the funnel plot asymmetric."
equal_sizes: The studies have the same standard error, so Egger's test has nothing to compare.
why_moderators: The study lists numbers with which the studies' results may change.
why_leave_one_out: It shows whether the result rests on any one study.
why_egger: There are ten studies or more, enough to ask whether the small ones differ.

# A paper's methods.
paper_effects:
  t.pools:
    shares: Proportions were pooled on the logit scale.
    published: Each study's standard error was found from the width of its 95% interval, on the log scale for a ratio.
    other: ""
paper: >-
  {{ 'review.paper_subgroups'|say if subgroups }} {{ 'review.paper_moderators'|say if moderators }} {{ 'review.paper_influence'|say if influence }}
  {{ 'review.paper_funnel'|say if funnel }}
paper_subgroups: "Subgroups of {{ subgroups|quotes|listed }} were pooled apart, each with its own <math>τ^2</math>, and compared with a <i>Q</i> test."
paper_moderators: "The estimates were regressed on {{ moderators|quotes|listed }}{{ moderators|agree('', ', each by itself,') }} in a mixed-effects meta-regression."
paper_influence: The random-effects estimate was repeated with each study left out in turn.
paper_funnel:
  egger:
    yes: Small-study effects were examined with a funnel plot and Egger's test.
    no: A funnel plot was drawn, but with fewer than ten studies its asymmetry was not tested.
