"""Agreement between two raters."""

from support import assert_known, example, ratings, table_of


def test_kappa():
    # vcd 1.4 Kappa, with equal-spacing and Fleiss-Cohen weights.
    known = {
        "kappa": [0.1293302540, -0.005120399013, 0.2637809071],
        "kappa.linear": [0.2373806276, 0.083883431991, 0.3908778231],
        "kappa.quadratic": [0.3320455862, 0.141345947423, 0.5227452251],
    }
    assert_known(example("couples-agreement"), known)
    assert table_of(ratings([[90, 4], [5, 1]]))["findings"][0]["code"] == "dominant_level"
    assert table_of(ratings([[9, 0], [0, 0]]))["results"]["kappa"]["estimate"] is None


def test_raters_who_disagree_one_way_are_said_to():
    assert "in 30 of 30 subjects" in table_of(ratings([[40, 0], [30, 130]]))["conclusion"]
    assert "lean" not in table_of(ratings([[40, 14], [16, 130]]))["conclusion"]
