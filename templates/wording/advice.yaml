# What the terminal tells a paper's author.
unnamed: >-
  the paper calls {{ names|agree('this column by its', 'these columns by their') }} raw {{ names|agree('name', 'names') }}: {{ names|joined(', ') }}.
  Give {{ names|agree('it', 'each') }} a name, as in {name: Its name in the paper, column: {{ names|first }}{{ '}' }}{{ 'advice.in_rules'|say }}
in_rules:
  has_rules: {yes: "; or, for one of 'where' or 'derive', under data: {names: ...}", no: ""}
time_unit: "the times have no unit. Add one, as in time_unit: days"
baseline_tests: in a randomised trial, a difference at baseline is due to chance, and CONSORT advises against testing it.
onsets_of_others: >-
  {{ size|count }} who {{ size|agree('is not a case has', 'are not cases have') }} a date of onset. The epidemic curve leaves them out.
abstract: "the abstract lacks your {{ parts|listed }}. Write that under text: {abstract: {background: ..., conclusions: ...}}"
title: the paper has no title of yours. Add one under “title”.
unread: "a part of the text is left as it was typed: {{ why }}. Format 2 says where."
coded: >-
  the paper calls the groups of {{ names|quotes|listed }} “1” and “0”. Give them labels, as in levels: {Exposed: 1, Unexposed: 0}
crude_names: >-
  your text gives {{ names|joined(', ') }}, which {{ names|agree('is', 'are') }} crude, while the paper's result is adjusted. Call
  {{ names|agree('it', 'them') }} crude, or use an adjusted result such as “measure”.
stray: "line {{ at.line }} of {{ at.file }} has {{ at.message }}, which is printed as it was typed. {{ 'advice.instead'|say }}"
instead:
  kind:
    html: HTML stays text, and so does a comment. Write m^2^, CO~2~, *italic* or **bold**.
    tex: TeX is read only between dollar signs, and a citation is written as [@key].
    braces: A live result has two braces on each side, on one line.
    footnote: Write a footnote as [^1], with its text on a line of its own.
    key: A citation stands in square brackets, as in Smith found [@key].
    references: Cite your sources as [@key], so that they join those of the methods in one list.
    other: ""
