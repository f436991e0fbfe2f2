"""Studies that are hard to set on a page."""

import itertools

from support import study

SMOKING = study([[84, 2916], [87, 4913]])
HOSTILE = '</style></title><script>alert(1)</script><b>"{{ 7*7 }}" {% raw %} &amp; \\'
CLINICS = [
    *("Rheumatological", "Gynaecological", "Neuropsychiatric", "Maxillofacial", "Cardiothoracic"),
    *("Haemodialysis", "Immunodeficiency", "Gastroenterology", "Ophthalmology", "Endocrinology"),
]
REFERRALS = [[1203 + 811 * column for column in range(10)], [9377 - 643 * column for column in range(10)]]
AWKWARD = {
    "long labels": SMOKING
    | {
        "title": "Pneumonoultramicroscopicsilicovolcanoconiosis" * 3,
        "exposure": {"name": "喫煙の有無", "levels": ["Smoked twenty or more a day for over ten years " * 3, "x" * 90]},
    },
    "huge counts": study([[10**12, 3], [999_999_999_999, 10**11]], "trial", methods="all"),
    "wide": study([[3 + column * row for column in range(14)] for row in range(1, 4)], "cross-sectional"),
    "long headings": study(
        REFERRALS,
        "cross-sectional",
        exposure={"name": "Region", "levels": ["North", "South"]},
        outcome={"name": "Clinic", "levels": CLINICS},
    ),
}


def crowded(label, largest):
    """A study of each layout, with every label made from `label` and counts near `largest`."""
    names = (f"{label}{number}" for number in itertools.count())
    numbers = itertools.count(largest, -(largest // 97))

    def variable(size):
        return {"name": next(names), "levels": [next(names) for _ in range(size)]}

    def grid(rows, columns):
        return [[next(numbers) for _ in range(columns)] for _ in range(rows)]

    def two_way(design, rows, columns, **keys):
        return {"design": design, "exposure": variable(rows), "outcome": variable(columns), **keys}

    def strata(columns):
        return {"stratify_by": next(names), "strata": {next(names): grid(2, columns) for _ in range(2)}}

    shifts = variable(2)
    rates = {level: {"events": next(numbers), "time": 100.5 * largest} for level in shifts["levels"]}
    foods = [{"exposure": variable(2), "counts": grid(2, 2)} for _ in range(2)]
    return {
        "two-way": two_way("cross-sectional", 2, 6, counts=grid(2, 6)),
        "strata": two_way("cohort", 2, 6, **strata(6)),
        "meta-analysis": two_way("meta-analysis", 2, 2, **strata(2)),
        "pairs": two_way("agreement", 2, 5, pairs=grid(5, 5)),
        "rates": {"design": "cohort", "exposure": shifts, "outcome": next(names), "counts": rates},
        "attack rates": {"design": "cohort", "outcome": variable(2), "tables": foods},
    }
