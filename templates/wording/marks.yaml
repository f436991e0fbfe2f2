# Marks: a student's feedback, the summary of a class, and the list for review.
title: "{{ title }}: feedback for {{ student }}"
points: "{{ points|number('expected') }} of {{ most|number }} {{ most|agree('point', 'points') }}"
total: >-
  <b>{{ 'marks.points'|say }}.</b> {{ 'Still to be marked: ' ~ pending|number ~ pending|agree(' point.', ' points.') if pending }}
written: "You answered “{{ text }}” ·"
answer: <b>The key:</b>
verdict:
  status:
    right: "<b>Right: {{ 'marks.points'|say }}.</b>"
    partly: "<b>Partly right: {{ 'marks.points'|say }}.</b>"
    follows: "<b>Follows from your earlier answer: {{ 'marks.points'|say }}.</b> The step is right, which earns {{ share|given }}."
    wrong: "<b>Not right: {{ 'marks.points'|say }}.</b>"
    blank: "<b>No answer: {{ 'marks.points'|say }}.</b>"
    given: "<b>Marked by your instructor: {{ 'marks.points'|say }}.</b>"
    review: <b>Still to be marked.</b>
cause: "{{ cause if is_choice else 'That is a usual slip: ' ~ cause ~ '.' }}"
causes: "{{ size|agree('A usual slip gives that number too', 'More than one usual slip gives that number') }}: {{ 'marks.either'|say }}."
either: "{{ causes|joined('; or ') }}"
coarse: "It agrees with the answer as far as it goes, but is rounded too coarsely. Give it to {{ 'questions.digits'|say }}."
ticks: Each wrong tick cancels a right one.
comment: "<b>Your instructor writes:</b> {{ text }}"
too_few_digits: rounded too coarsely
chose: "Chose “{{ text }}”"

class_title: "{{ title }}: the class"
class_total: >-
  {{ size|count }} {{ size|agree('response was', 'responses were') }} marked. The mean is {{ mean|number('slip') }} of {{ most|number }}{{
  ', before the parts that a person must mark' if is_open }}.
left_out: "{{ size|count }} more {{ size|agree('was', 'were') }} left out of every figure here, and {{ size|agree('is', 'are') }} listed below."
repeated: "Of those marked, {{ size|count }} are from students with more than one row, and each is counted."
left_out_title: Left out
left_out_row: "<b>{{ student }}.</b> {{ why|say }}"
hardest: "{{ 'The fewest points were earned on ' ~ parts|listed ~ '.' if parts }}"
hard_part: "{{ name }} ({{ share|percent }})"
parts: Each part. “Partly” also counts what follows from an earlier mistake. A person's mark counts as right if it is full, and as wrong if it is 0.
slips: The usual slips and the wrong options, from the commonest.
head_part: Part
head_asks: Asks for
head_right: Right
head_partly: Partly
head_wrong: Wrong
head_blank: Blank
head_review: To mark
head_earned: Earned
head_slip: Slip
head_students: Students

lookalike: >-
  The answers to {{ parts|listed }} fit {{ 'version ' ~ student.id if numbered else 'the sheet of ' ~ student.called }}, and not
  this row's own, by which they were marked. Sheets get mixed up, and numbers can agree by chance: check which sheet this student had.
why:
  cause:
    written: It is answered in words.
    unreadable: "It could not be read as {{ 'a number' if size|agree('one', '') else size ~ ' numbers' }}."
    words: It has words that may matter.
    two_answers: It gives more than one number, and they are not plainly the same answer.
    order: It has the right numbers in another order, and no labels to say which is which.
    date: A spreadsheet may have turned a fraction into a date, and the date into this number.
    edge: The p-value is outside these limits, but they take in numbers that would be accepted.
    may_follow: It is wrong, but may follow from an earlier answer that is still to be marked. Mark that one, and mark again.
    loose: It is true, but only bounds the p-value.
    scale: It would be right on another scale, as with a percentage for a proportion.
    phrasing: Its unit or its form does not suit what was asked for, as with odds for a probability or a percentage for a statistic.
    one_unit: It is partly right if the unit at its end is for the last number alone.
    rounded_down: It is in the accepted range, but is one short of the answer, and so may have been rounded down.
    whole: It is the answer rounded to a whole number.
    no_bracket: It does not name two levels of the table, or one end of it.
    unwritten: Nothing was typed, but it is answered in words, and so may be on paper. If it is not, give it 0.
    no_option: It is not plainly one of the options.
    no_column: The file has no answers to this part.
    bad_mark: The mark that was given is not a number within the part's points.
    no_answers: This row has no answers.
    no_version: This row names no version of the set.
    no_such_answers: The right answers in this row are those of no version of the set.
    unknown: No one student on the roster has this id or this name. Correct the row, and mark again.
    conflict: This row's ids, or its id and its name, are different students'. Correct the row, and mark again.
    other_name: The roster has another name for this id. Correct the row, and mark again.
    repeated: This student has more than one row. Each was marked. Delete from the responses any that is not to count, and mark again.
    absent: This student has no row.
    settled: Your mark was used.
    commented: Your comment was used.
    orphan: What you typed here was kept, but not used. No response is like this one any more.
