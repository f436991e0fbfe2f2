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
