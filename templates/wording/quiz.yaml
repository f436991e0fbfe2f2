# The practice page. Its script puts a number or a cause where a sentence has #.
subtitle: Practice
about: Your answers stay on this page; nothing is sent or saved.
no_script: This page needs JavaScript.
answer: Your answer
check: Check
step: Show a step
next_step: Next step
reveal: Show the answer
compare: Compare with a model answer
new_numbers: New numbers
version: "Numbers #"
right: Right.
right_as_percent: Right, taken as a percentage. The question asks for a proportion.
wrong: Not right. Try again, or open the working.
partly: "Partly right: the boxes with a dashed border are not."
partly_in_one_box: "Partly right. Look again at: #."
slip: "Not right. That is a usual slip: #."
wrong_option: "Not right. #"
ticks_amiss: "Not right yet. Boxes to change: #."
empty: Give an answer first.
unfilled: Fill in every box, or type the whole answer in the first.
unreadable: That could not be read. Type one number, such as 1.25.
unreadable_list: "That could not be read as # numbers. Type each in its own box."
words: Some of that was not understood. Type it again with the number alone.
phrasing: That unit or form does not suit what is asked for. Type it again as a plain number.
two_answers: That gives more than one answer. Type only the one that you mean.
order: It is not clear which number is which. Type each in its own box.
one_unit: It is not clear which numbers that unit is for. Type each in its own box.
date: That looks like a spreadsheet's count of days. Type the number itself.
loose: That is true, but give the number itself, or the neighbouring levels of a table.
edge: That is too close to call. Give the number itself.
scale: Check the scale. The question says whether it wants a proportion, a percentage or a rate.
rounded_down: That is one short. Keep more digits on the way, and round up at the end.
whole: Give it with its decimals, not as a whole number.
coarse: Not quite. It is rounded too coarsely, so give more digits.
also_coarse: Or it may be rounded too coarsely.
rest_coarse: What is not right is rounded too coarsely, so give more digits.
either: "; or"
