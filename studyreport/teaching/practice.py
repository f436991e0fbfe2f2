"""The versions of the practice page, none of which is on a worksheet."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from studyreport.errors import StudyError, quote
from studyreport.notices import notify
from studyreport.study.text.passages import PLACEHOLDER
from studyreport.teaching import limits
from studyreport.teaching.model import Exercise, ProblemSet, Student
from studyreport.teaching.pitfalls import fixed_counts
from studyreport.teaching.questions.own import only_name
from studyreport.teaching.sheets import Sheet
from studyreport.teaching.solved import Solved
from studyreport.teaching.varying import obstacle_to_varying
from studyreport.teaching.versions import Dealer, signature_of


def _with_new_numbers(problem_set: ProblemSet, index: int, sheets: Sequence[Sheet]) -> Iterator[Solved]:
    """As many as can be drawn, up to the number that is wanted. A problem that does not vary is made to."""
    problem = problem_set.problems[index]
    problems = list(problem_set.problems)
    table = problem.table
    can_vary = table and not obstacle_to_varying(table, is_resized=False) and table.data.total <= limits.VARIED_TOTAL
    if table and not problem.totals and can_vary:
        problems[index] = replace(problem, totals=(table.data.total,) * 2)
    elif not (problem.totals or (problem.variables.draws and table is None)):
        return
    dealer = Dealer(replace(problem_set, problems=tuple(problems)), index, sheets[0].prose)
    taken = {signature_of(sheet.problems[index].scene) for sheet in sheets}
    for number in range(problem_set.practice_versions):
        try:
            solved = dealer.deal(Student(f"practice {number + 1}", redraw="practice"), taken)
        except StudyError:
            return
        taken.add(signature_of(solved.scene))
        yield solved


def _would_go_stale(problem: Exercise, versions: Sequence[Solved]) -> bool:
    """Of a problem that was written for fixed numbers: whether its own texts may rest on them."""
    has_own_number = any(
        any(map(str.isdigit, question.answer)) and not only_name(question.answer) for question in problem.questions
    )
    is_told = problem.is_story and "{{" not in problem.prompt
    assert problem.table
    if not problem.table.data.given:
        texts = [problem.prompt, *(f"{question.wording} {question.formula}" for question in problem.questions)]
        is_told = is_told or any(map(str.isdigit, PLACEHOLDER.sub("", " ".join(texts))))
    return has_own_number or is_told or any(fixed_counts(problem, [s.analysis.data for s in versions if s.analysis]))


def practice_versions(problem_set: ProblemSet, sheets: Sequence[Sheet]) -> list[list[Solved]]:
    """For each problem that the page can have."""
    found = []
    for index, problem in enumerate(problem_set.problems):
        versions = [] if problem.practice is False else list(_with_new_numbers(problem_set, index, sheets))
        if versions and problem.table and not problem.totals and _would_go_stale(problem, versions):
            versions = []
        if not versions and problem.practice:
            versions = [Solved(problem_set, problem, Student("practice"), sheets[0].problems[index].scene)]
        if versions:
            found.append(versions)
        elif problem.practice is None:
            notify(
                f"the practice page leaves out problem {index + 1}, {quote(problem.title)}: it can get no new numbers, "
                "so the page would show the worksheet's answers. Give it 'practice: true' if that is fine."
            )
    if not found:
        mend = "Let a problem vary, or give one 'practice: true' to show it as the worksheet has it."
        raise StudyError(
            [replace(problem_set.problems[0].prompt_blame, message="no problem can go on the practice page", mend=mend)]
        )
    return found
