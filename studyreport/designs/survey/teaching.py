"""A sample with weights or clusters, in a problem set. The sheet gives its totals, and the variances of the design."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from studyreport.designs.common.resampling import picked_from
from studyreport.designs.common.sampling import Stream
from studyreport.designs.common.shape import Slips, Teaching
from studyreport.designs.survey.data import Surveyed
from studyreport.designs.survey.sections import framing
from studyreport.designs.survey.telling import meaning
from studyreport.document import amounts
from studyreport.document.writer import Writer, cell
from studyreport.language.wording import Message
from studyreport.methods.method import Method
from studyreport.study.model import Table
from studyreport.study.sampled import Scheme, Total
from studyreport.working.numbers import Style

Row = tuple[Total, tuple[float, ...]]
"""With its covariates."""
_WEIGHT = Style(digits=6, whole=15)


def _rows(data: Surveyed) -> Iterator[Row]:
    numbers = data.sampled.numbers
    own = len(Total._fields)
    width = own + len(data.sampled.covariates)
    for start in range(0, len(numbers), width):
        yield Total(*numbers[start : start + own]), tuple(numbers[start + own : start + width])


def _holding(data: Surveyed, rows: Iterable[Row], scheme: Scheme) -> Surveyed:
    numbers = array("d", [number for total, covariates in rows for number in (*total, *covariates)])
    return replace(data, sampled=replace(data.sampled, scheme=scheme, numbers=numbers), cache={}, whole=None)


def _write_given(writer: Writer, data: Surveyed) -> None:
    is_weighted = bool(data.sampled.scheme.weight)
    names = ["size", *(["weight"] if is_weighted else []), "total"]
    head = [
        cell(data.groups.name),
        *(writer.words(f"questions.sampled_{name}", is_number=data.units) for name in names),
    ]
    body = []
    for label, own in zip(data.sides[0].levels, data.sums, strict=True):
        figures = {"size": own.size, "weight": own.weight, "total": own.mean * own.weight}
        body.append([cell(label), *(cell(amounts.number(figures[name], _WEIGHT)) for name in names)])
    writer.table("", [head], body, "l" + "r" * len(names))


def _of_other_clusters(data: Surveyed, stream: Stream) -> Iterator[Row]:
    """Each gives way to one of its stratum that has the same groups."""
    clusters = defaultdict[float, list[Row]](list)
    for row in _rows(data):
        clusters[row[0].cluster].append(row)
    alike = defaultdict[object, list[float]](list)
    for cluster, rows in sorted(clusters.items()):
        alike[rows[0][0].stratum, frozenset(total.group for total, _ in rows)].append(cluster)
    for pool in alike.values():
        for cluster, other in zip(pool, picked_from([(each, 1) for each in pool], len(pool), stream), strict=True):
            yield from ((total._replace(cluster=cluster), covariates) for total, covariates in clusters[other])


def _of_other_subjects(data: Surveyed, stream: Stream) -> Iterator[Row]:
    """Each group of each stratum keeps its size."""
    alike = defaultdict[object, list[Row]](list)
    for row in sorted(_rows(data)):
        alike[row[0].stratum, row[0].group].append(row)
    for rows in alike.values():
        sizes = [int(total.size) for total, _ in rows]
        for (total, covariates), size in zip(rows, stream.multinomial(sum(sizes), sizes), strict=True):
            if size:
                growth = size / total.size
                yield (
                    total._replace(size=size, weight=total.weight * growth, squares=total.squares * growth),
                    covariates,
                )


def _redrawn(data: Surveyed, _: int, stream: Stream) -> Surveyed:
    scheme = data.sampled.scheme
    return _holding(data, (_of_other_clusters if scheme.cluster else _of_other_subjects)(data, stream), scheme)


def _slips(table: Table[Surveyed], method: Method) -> Slips:
    data = table.data
    if not data.sampled.scheme.cluster or method.adjusted or method.kind == "follow-up":
        return
    rows = [(total._replace(cluster=0, squares=total.weight**2 / total.size), rest) for total, rest in _rows(data)]
    sizes = Counter[float]()
    for total, _ in rows:
        sizes[total.stratum] += int(total.size)
    counts = tuple(max(2, sizes[stratum]) for stratum in range(len(data.sampled.scheme.clusters)))
    yield (
        "clusters_ignored",
        method.run(table.of(_holding(data, rows, data.sampled.scheme._replace(cluster="", clusters=counts)))),
    )


TEACHING = Teaching[Surveyed](
    _write_given,
    lambda _: ("measure", "interval", "design_effect", "interpretation"),
    _redrawn,
    framing,
    meaning,
    slips=_slips,
    has_own_size=lambda _: False,
    premises=lambda _: [Message("survey.not_simple"), Message("survey.scheme")],
)
