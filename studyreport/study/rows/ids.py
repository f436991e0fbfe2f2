"""`id`: the column that no two subjects may share."""

from collections import Counter

from studyreport.data.source import Query, Tally
from studyreport.errors import first_few, quote
from studyreport.study.nodes import Faults
from studyreport.study.rows.columns import Column
from studyreport.study.rows.ledger import Ledger

_MOST_NAMED = 5


def query_of_ids(column: Column, ledger: Ledger) -> Query:
    return Query(tuple(each.key for each in (column, *ledger.conditions)), repeats=True)


def refuse_repeats(column: Column, ledger: Ledger, tally: Tally, faults: Faults) -> None:
    """Only among the rows that `where` keeps, so that one visit may be taken from a file of many."""
    times = Counter[str]()
    for (raw, *values), rows in (+tally.rows).items():
        is_kept = all(each.holds(value, 0) for each, value in zip(ledger.conditions, values, strict=True))
        times[column.code(raw)] += rows if is_kept and not column.is_missing(raw) else 0
    if repeated := sorted(name for name, rows in times.items() if rows > 1):
        named = first_few([f"{quote(name)} ({times[name]:,} rows)" for name in repeated], _MOST_NAMED)
        mend = "Each subject needs one row. Remove the repeats, correct the ids, or keep one row of each with 'where'."
        faults.add(column.node, f"the column {quote(column.name)} repeats {named}", mend)
