# What a name in the author's text is replaced with.
n: "{{ value|count }}"
alpha: "{{ t.alpha|number }}"
test: "{{ 'conclusion.evidence'|say(test=result) }}"
p: "{{ result.p|p_number if bare else result.p|p }}"
statistic: "{{ result.statistic|number('statistic') }}"
df: "{{ result.df|degrees }}"
measure: >-
  {{ result|estimate(unit) }}{{ ' percentage points' if method.is_in_points }}{{ ' ' ~ t.per|say if method.is_rate }}
  {{ '(' ~ 'labels.interval'|say ~ ')' if result.has_interval }}
estimate: "{{ result|bare_estimate(unit) }}"
lower: "{{ result|lower_limit(unit) }}"
upper: "{{ result|upper_limit(unit) }}"
interval: "{{ 'labels.limits'|say }}"
count: "{{ value|count }}"
figure: "{{ value|number(style) }}"
smd: "{{ value|number('ratio') }}"
share: "{{ value|percent }}"
