"""A table that was selected from another."""

import pytest

from support import (
    analysed,
    codes,
    report_text,
    study,
)


def test_selection_shares_account_for_the_odds_ratio():
    listed = [{"id": "all"}, {"selected_from": "all", "counts": [[7, 29], [13, 208]]}]
    source = study([[22, 171], [202, 2389]], measure="odds_ratio", tables=listed)
    whole, part = analysed(source).to_dict()["tables"]
    assert "selection_bias" in codes(part) - codes(whole)
    assert part["results"]["selection_factor"]["estimate"] == pytest.approx(
        (7 / 22 * 208 / 2389) / (29 / 171 * 13 / 202)
    )
    text = report_text(source)
    assert "7 of 22 (31.8%)" in text
    assert (
        text.index("The main result of each table")
        < text.index("The odds ratio in each table")
        < text.index("2.1 Summary")
    )
