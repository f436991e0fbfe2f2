# The epidemic curve.
section: Dates of onset
month:
  number:
    {1: January, 2: February, 3: March, 4: April, 5: May, 6: June, 7: July, 8: August, 9: September, 10: October, 11: November, 12: December}
short_month:
  number: {1: Jan, 2: Feb, 3: Mar, 4: Apr, 5: May, 6: Jun, 7: Jul, 8: Aug, 9: Sep, 10: Oct, 11: Nov, 12: Dec}
day: "{{ day }} {{ month|say }} {{ year }}"
day_tick: "{{ day }} {{ short|say }}"
month_tick: "{{ short|say }} {{ year }}"
year_tick: "{{ year }}"
length:
  is_one: {yes: "one {{ period }}", no: "{{ periods }} {{ period }}s"}
from_monday:
  period: {week: ", from a Monday", other: ""}
methods: "Cases were counted by their dates of onset, in intervals of {{ 'epidemic.length'|say }}{{ 'epidemic.from_monday'|say }}."
dated:
  undated:
    yes: "the {{ size|count }} {{ size|agree('case', 'cases') }} with a known date"
    no: "the {{ size|count }} {{ size|agree('case', 'cases') }}"
undated:
  undated: {yes: "The date was not known for {{ undated|count }} more.", no: ""}
span:
  is_one_day:
    yes: "Onset was on {{ first|say }} in {{ 'epidemic.dated'|say }} (Figure {{ figure }}). {{ 'epidemic.undated'|say }}"
    no: >-
      Among {{ 'epidemic.dated'|say }}, onset ranged from {{ first|say }} to {{ last|say }} (Figure {{ figure }}), and half had begun by
      {{ middle|say }}. {{ 'epidemic.undated'|say }}
when:
  is_one:
    yes:
      period:
        day: "on {{ peaks|listed }}"
        other: "in the {{ period }}{{ peaks|agree('', 's') }} from {{ peaks|listed }}"
    no: "in the {{ periods }} {{ period }}s from {{ peaks|joined(' and again from ') }}"
peak: "The peak was {{ most|count }} {{ most|agree('case', 'cases') }}, {{ 'epidemic.when'|say }}."
heading: Number of cases
not_known: Not known
axis:
  period:
    day:
      is_one: {yes: "Date of onset, {{ years|joined('–') }}", no: &first "Date of onset (first day of the interval), {{ years|joined('–') }}"}
    week: *first
    other: "{{ period|cap }} of onset"
stacked:
  by: {yes: "and by {{ by }}", no: ""}
caption: >-
  Epidemic curve of {{ t.event }}: {{ size|count }} {{ size|agree('case', 'cases') }} by date of onset{{ 'epidemic.stacked'|say|spaced }}.
  Each bar is {{ 'epidemic.length'|say }}{{ 'epidemic.from_monday'|say }}.
description: "Epidemic curve. {{ bars }}."
