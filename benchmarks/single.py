"""One report against the libraries that it has to import."""

from collections.abc import Iterator

from measure import EXAMPLE, Row, build, compare, python, ratio


def single() -> Iterator[Row]:
    report, imports = compare(build(EXAMPLE), python("import jinja2, yaml, jsonschema, scipy.special"))
    yield ratio("One HTML report / importing its libraries", report, imports, 1.4)
    yield Row("One HTML report, MB", report.megabytes, 120)
