# One group's rate.
design: >-
  One group was followed, and its events <i>O</i> are set against its person-time <i>T</i>: the sum of its members' time at risk. That gives a
  rate, not a risk.
caption: Events and person-time.
heading: The rate and its interval
figure: "{{ 'rates.of'|say|cap }}."
paper: "{{ 'rates.of'|say|cap }} is given {{ t.per|say }}, with two-sided {{ t.confidence }} exact Poisson limits."
rate:
  events:
    yes: >-
      {{ 'rates.of'|say|cap }} was {{ result|estimate }} {{ t.per|say }} ({{ result|interval }}), from {{ events|count }}
      {{ events|agree('event', 'events') }} in {{ time }} {{ t.time_units }}.
    no: >-
      No event was seen in {{ time }} {{ t.time_units }}. The data still allow {{ 'rates.of'|say }} to be as high as {{ result|upper_limit }}
      {{ t.per|say }} ({{ result|interval }}). The rule of three gives {{ rough|number('slip') }} as a rough one-sided 95% upper limit.
answer: "{{ 'rates.of'|say|cap }} is estimated as {{ result|estimate }} {{ t.per|say }} ({{ result|interval }})."
limits: >-
  The interval allows for chance only. It takes events as independent, and the rate as steady over the time followed. With no other group, the
  study cannot say what raises or lowers the rate.
