# The findings on what a data file leaves in doubt. `each` has a sentence of notes.yaml for each column. All are for the author.
possible_codes: >-
  <advice>{{ each|joined(' ') }} Such values may be codes for “not known”, but were analysed as real ones, which can distort the results.
  If they are codes, write {{ first.setting }}{{ ', and likewise for the rest' if several }}. If they are real, write {{ first.denial }}.</advice>
coded_amount: >-
  <advice>{{ each|joined(' ') }} Such a code was analysed as the number itself, though its label gives another amount. It is not missing, so
  write {{ first.setting }}. If the number is meant, write {{ first.denial }}.</advice>
blank_flag: >-
  <advice>{{ each|joined(' ') }} The blanks were taken to be missing, though they may mean “no”. If they do, write
  {{ first.setting }}{{ ', and likewise for the rest' if several }}. If they are missing, write {{ first.denial }}.</advice>
several_answers: >-
  <advice>{{ each|joined(' ') }} Each cell was taken whole, so an answer is not counted where it stands beside another. To count it wherever it
  stands, write {{ first.setting }}{{ ', and likewise for the rest' if several }}. If such a cell is one answer, write {{ first.denial }}.</advice>
bound_as_missing: >-
  <advice>{{ each|joined(' ') }} These are low or high results, not unknown ones, so leaving them out biases the rest. Take them off the list of
  missing values, and group the column with a cut at or past the limit.</advice>
thousands_points: >-
  <advice>{{ each|joined(' ') }} The separator was read as a decimal mark, but the file does not show that it is one. If it parts thousands, write
  {{ first.setting }}. If not, write {{ first.denial }}.</advice>
percent_scale: >-
  <advice>{{ each|joined(' ') }} A percentage may have been held against fractions, or the reverse. If so, write the point as {{ first.setting }}.</advice>
swapped_dates: >-
  <advice>{{ each|joined(' ') }} A spreadsheet that expects the other order leaves just this, with the day and the month swapped in the dates that it
  converted. They were read as they stand. To swap them back, write {{ first.setting }}.</advice>
repeated_time: >-
  <advice>{{ each|joined(' ') }} The rows were added up, which makes the rates too low if they share one population, as causes of death do. If they do,
  name the column that tells them apart, with {{ first.setting }}. If each row has its own, as years do, write {{ first.denial }}.</advice>
dominant_row: >-
  <advice>{{ each|joined(' ') }} If that record is one subject, the rates rest heavily on them, and the intervals are too narrow, since they take
  events to be independent. Check the value. If it is right, also compare the shares of subjects who had any event.</advice>
standard_order: >-
  <advice>The standard is a list, and rows have no order, so it was matched to the strata in this order: {{ labels|quotes|listed }}. If that is
  wrong, so are the standardised rates. Give each of the standard's figures under its stratum's label.</advice>
last_band: >-
  <advice>The age bands are named by their first years, so the last, “{{ label }}”, was given the standard's weight for every age from {{ age }} on.
  To confirm that, call it {{ age }}+. If it ends earlier, name it by both its ends.</advice>
