"""The names in a problem's own texts: results, figures and counts."""

from studyreport.document.prose import Prose
from studyreport.document.writer import Writer
from studyreport.errors import Objection, nearest, quote
from studyreport.labels import folded
from studyreport.language.wording import Text, plain_text, verbatim
from studyreport.planner.analysis import TableAnalysis
from studyreport.planner.plan import Plan
from studyreport.report.live import result_text
from studyreport.report.names import absent_result, objection_in
from studyreport.report.passages import Markdown
from studyreport.study.model import Data, Table
from studyreport.teaching.questions.by_hand import names_of
from studyreport.teaching.questions.catalogue import figure_named, figures_of
from studyreport.teaching.questions.counts import Count, count_named, count_names
from studyreport.teaching.questions.everyday import usual_name
from studyreport.teaching.questions.scene import Scene, drawn_name

_AS_COUNTS = {"sensitivity": "a.column_percent", "specificity": "d.column_percent", "ppv": "a.row_percent"}
_AS_COUNTS |= {"npv": "d.row_percent", "risk.exposed": "a.row_percent", "risk.reference": "c.row_percent"}
_AS_COUNTS |= {"risk.overall": "m1.percent", "exposure.cases": "a.column_percent"}
_AS_COUNTS |= {"exposure.controls": "b.column_percent"}


def told_count(table: Table[Data], name: str) -> Count | None:
    """In a story, a share such as the sensitivity has the digits that it takes to get its count back."""
    return count_named(table, _AS_COUNTS.get(folded(name).removesuffix(".estimate"), name))


def _of_the_study(prose: Prose, analysis: TableAnalysis[Data], name: str, before: str) -> Text:
    if figure := figure_named(analysis.plan, name):
        answer = figure.answer(prose, "estimate")
        # Without `per`, the author cannot know what amount of time a version's rate is for.
        is_open = any(value.per > 1 for value in answer.values) and not analysis.data.phrases().get("states_per")
        return prose.text("answers.with_unit", rate=plain_text(answer.short)) if is_open else answer.short
    if found := names_of(analysis.plan).get(folded(name)):
        return result_text(prose, analysis, found, before)
    count = count_named(analysis.table, name)
    assert count
    return verbatim(count.text)


def _markdown(scene: Scene, source: str, is_story: bool) -> Markdown:
    def fill(name: str, before: str) -> Text:
        if drawn := scene.drawn.get(drawn_name(name)):
            return verbatim(drawn.text)
        assert scene.analysis
        is_share = is_story and folded(name).removesuffix(".estimate") in _AS_COUNTS
        if is_share and (told := told_count(scene.analysis.table, name)):
            return verbatim(told.text)
        return _of_the_study(scene.prose, scene.analysis, name, before)

    return Markdown(source, fill, *scene.dialect)


def write_text(writer: Writer, scene: Scene, source: str, is_story: bool = False) -> None:
    _markdown(scene, source, is_story).write(writer)


def in_a_line(scene: Scene, source: str) -> Text:
    """A leading 1. or - is then text, not a list."""
    return _markdown(scene, " ".join(source.split()), False).in_a_line()


def objection_to(plan: Plan[Data] | None, name: str) -> Objection:
    if plan is None:
        return f"{quote(name)} needs a study to come from", "Give the problem a 'study', or give the name under 'draw'."
    found = objection_in(plan, folded(name))
    if not found or figure_named(plan, name) or count_named(plan.table, name):
        return None
    counts = count_names(plan.data)
    if counts and not absent_result(plan, folded(name)):
        guess = nearest(name, [*counts, *names_of(plan), *figures_of(plan)])
        both = "If both variables have the label, put its variable first."
        return found[0], f"Did you mean {quote(guess)}?" if guess else f"The counts are {', '.join(counts)}. {both}"
    if not counts and not absent_result(plan, folded(name)) and (guess := nearest(name, figures_of(plan))):
        return found[0], f"Did you mean {quote(guess)}?"
    return found


def name_meant(plan: Plan[Data], written: str) -> str:
    """A formula takes the everyday names too, after the table's own labels."""
    usual = usual_name(written, plan)
    return usual if objection_to(plan, written) and not objection_to(plan, usual) else written
