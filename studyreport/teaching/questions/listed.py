"""Reads a problem's questions, and checks the names in its texts."""

import re
from collections.abc import Mapping, Sequence
from fractions import Fraction

from studyreport.designs.registry import plan_of, shape_of
from studyreport.errors import Objection, nearest, quote, suggest
from studyreport.labels import folded
from studyreport.methods.method import Method
from studyreport.methods.registry import METHODS
from studyreport.planner.plan import Plan
from studyreport.report.names import Name, names_in
from studyreport.study.model import Data, Table
from studyreport.study.nodes import Entries, Items, Node, Scalar, children
from studyreport.study.text.passages import markdown_of, vet_placeholders
from studyreport.study.variables import text_of
from studyreport.teaching.draw_keys import has_words, vet_as_number
from studyreport.teaching.fields import Fields
from studyreport.teaching.model import Draw, Precision, Question
from studyreport.teaching.questions.answers import NUMERIC
from studyreport.teaching.questions.asks import ABOUT_A_RESULT, TOPICS, resolve
from studyreport.teaching.questions.catalogue import figure_named
from studyreport.teaching.questions.counts import count_named
from studyreport.teaching.questions.formulas import names_in_formula
from studyreport.teaching.questions.live import name_meant, objection_to
from studyreport.teaching.questions.models import model_of
from studyreport.teaching.questions.own import TRUTHS, is_numeric, is_one_number, only_name
from studyreport.teaching.questions.probabilities import event_of
from studyreport.teaching.questions.refusal import Refusal
from studyreport.teaching.questions.scene import drawn_name

_TAKEN_BY = {
    "of": ("probability", "table_probability", "figure_meaning", *ABOUT_A_RESULT),
    "given": ("probability",),
    "either": ("probability",),
    "choices": ("own",),
}


def _labels(node: Node | None) -> list[str]:
    """`Ill`, `[Ate, Ill]` or `{Smoking: Yes}`."""
    if isinstance(node, Entries):
        return [f"{key} {label}" for key, value in node.values.items() for label in _labels(value)]
    return [label for item in children(node) for label in _labels(item)] or [text_of(node)] if node else []


def _choices(node: Node | None, answers: Sequence[str]) -> tuple[str, ...]:
    """A right one is written exactly as its answer is."""
    if node is None:
        (answer,) = answers
        is_truth = folded(answer) in TRUTHS
        return tuple(answer if word == folded(answer) else word.capitalize() for word in TRUTHS) if is_truth else ()
    choices = list(map(markdown_of, children(node)))
    if len(set(map(folded, choices))) < len(choices) or not all(map(str.strip, choices)):
        raise Refusal("each of the 'choices' must say something, and differ from the rest", "Mend the list.")
    for answer in (answer for answer in answers if folded(answer) not in map(folded, choices)):
        raise Refusal(f"the answer {quote(answer)} is not among the choices", suggest(answer, choices, "choices"))
    rights = {folded(answer): answer for answer in answers}
    return tuple(rights.get(folded(choice), choice) for choice in choices)


def question_nodes(fields: Fields, problem: Node) -> Sequence[Node]:
    asked = fields.get(problem, "ask")
    return asked.items if isinstance(asked, Items) else list(filter(None, [asked]))


class QuestionReader:
    """`table` gains whatever methods the questions need."""

    def __init__(
        self, fields: Fields, problem: Entries, table: Table[Data] | None, precision: Precision | None
    ) -> None:
        self.fields = fields
        self.problem = problem
        self.table = table
        self.precision = precision
        self.nodes = question_nodes(fields, problem)
        self.draws: Mapping[str, Draw] = {}
        self.operands: list[str] = []

    @property
    def plan(self) -> Plan[Data] | None:
        return plan_of(self.table) if self.table else None

    def questions(self) -> list[Question]:
        found = []
        plan = self.plan
        usual = shape_of(plan.table).teaching.asks(plan) if plan and not self.nodes else ()
        for node in self.nodes or [Scalar(self.problem.place, name) for name in usual]:
            try:
                if not self.fields.refused.intersection([node, *children(node)]):
                    found.append(self._question(node))
            except Refusal as refusal:
                if self.nodes:
                    self.fields.faults.add(self.fields.get(node, "ask") or node, refusal.message, refusal.mend)
        return self._with_secrets_kept(found)

    def _question(self, node: Node) -> Question:
        get = self.fields.get
        written = text_of(node) or text_of(self.fields.get(node, "ask"))
        wording, answer, explanation = (markdown_of(get(node, key)) for key in ("question", "answer", "explanation"))
        formula = text_of(get(node, "formula"))
        ticks = tuple(map(markdown_of, children(get(node, "answer") or Items(""))))
        if ticks and not get(node, "choices"):
            raise Refusal("a list of answers needs 'choices' to tick", "Add them, or give one answer in quotes.")
        drawn = self.draws.get(drawn_name(only_name(answer))) if not get(node, "choices") else None
        if sum(map(bool, (written, answer or ticks, formula))) != 1 or not (written or wording):
            mend = "As in {ask: risk_ratio, points: 2}"
            raise Refusal("a question needs 'ask', or else both 'question' and 'answer', or a 'formula' for that", mend)
        if formula and get(node, "choices"):
            raise Refusal("a question with a 'formula' takes no 'choices'", "Remove one.")
        answer = answer.capitalize() if folded(answer) in TRUTHS and not get(node, "choices") else answer
        if written:
            question = self._asked(node, written)
        else:
            question = Question("", "own", choices=_choices(get(node, "choices"), ticks or [answer]), ticks=ticks)
        if drawn and has_words(drawn):
            question = question._replace(is_of_words=True)
        elif drawn:
            formula, answer = only_name(answer), ""
        for key in (key for key, topics in _TAKEN_BY.items() if get(node, key) and question.topic not in topics):
            raise Refusal(f"this question takes no {quote(key)}", "Remove it.")
        points, lines, tolerance = (self.fields.number(node, key) for key in ("points", "lines", "tolerance"))
        question = question._replace(
            points=Fraction(1) if points is None else points,
            wording=wording,
            answer=answer,
            formula=formula,
            explanation=explanation,
            tolerance=None if tolerance is None else float(tolerance),
            lines=None if lines is None else int(lines),
            precision=self.fields.precision(node, self.precision),
            blame=self.fields.faults.at(node, "", ""),
        )
        for name in names_in_formula(formula) if formula else ():
            if name in self.draws:
                vet_as_number(name, self.draws[name])
            elif objection := self.objection_to_operand(name):
                is_cut = re.search(rf"\b{re.escape(name)}-\w|\w-{re.escape(name)}\b", formula)
                hint = "Put a name with a hyphen in quotes. " if is_cut and self.table else ""
                raise Refusal(objection[0], hint + objection[1])
        for key in (key for key in ("tolerance", "decimals", "significant") if get(node, key)):
            if not (question.topic in NUMERIC or (question.topic == "own" and is_numeric(self.plan, question))):
                raise Refusal(f"{quote(key)} is for an answer that is a number", "Remove it.")
        return question

    def _objection_to(self, name: str) -> Objection:
        found = objection_to(self.plan, name)
        if found and (guess := nearest(name, self.draws)):
            return f"nothing is called {quote(name)}", f"Did you mean {quote(guess)}?"
        return found

    def objection_to_operand(self, written: str) -> Objection:
        """Of a name that is not drawn. It notes the name, since the key will need its result."""
        name = name_meant(plan, written) if (plan := self.plan) else written
        if objection := self._objection_to(name):
            return objection
        if plan and not is_one_number(plan, name):
            return f"{quote(name)} is not one number", "Name a group, or one limit."
        self.operands.append(name)
        return None

    def _asked(self, node: Node, written: str) -> Question:
        if self.table is None:
            mend = "Give the problem a 'study', or write your own 'question' and 'answer'."
            raise Refusal(f"{quote(written)} needs a study to be asked of", mend)
        of, either, given = (_labels(self.fields.get(node, key)) for key in ("of", "either", "given"))
        topic, name, self.table = resolve(written, self.table, "".join(of[:1]))
        if topic == "probability":
            return Question(written, topic, event=event_of(self.table, of, either, given))
        if topic == "table_probability" and of and not ((name := " ".join(of)).isdecimal() and len(name) < 14):
            raise Refusal("here 'of' is the count in the table's first cell", "As in {ask: table_probability, of: 0}")
        if topic == "table" and folded(text_of(self.fields.get(self.problem, "show"))) != "story":
            raise Refusal("the worksheet would show the table that it asks for", "Add 'show: story' to the problem.")
        return Question(written, topic, name)

    def _results(self, questions: Sequence[Question]) -> list[Name]:
        known = names_in(plan) if (plan := self.plan) else {}
        return [known[question.name] for question in questions if question.topic == "result"]

    def _with_secrets_kept(self, questions: list[Question]) -> list[Question]:
        """A question must not print the number, or name the test, that another part asks for."""
        known = names_in(plan) if (plan := self.plan) else {}
        answers = self._results(questions)

        def is_secret(name: Name) -> bool:
            if name.method and name.method.kind != "measure":
                return any(one.method == name.method for one in answers) or "decision" in (q.topic for q in questions)
            parts = ("interval", "lower", "upper") if name.part == "interval" else ("", "estimate")
            return any(one.method == name.method and one.part in parts for one in answers)

        def is_blind(question: Question) -> bool:
            if question.topic == "meaning":
                return is_secret(known[question.name])
            if question.topic == "estimate_to_report":
                return any(one.method and one.method.kind == "measure" for one in answers)
            return any(other.topic == "test" for other in questions)

        return [question._replace(is_blind=is_blind(question)) for question in questions]

    def methods(self, questions: Sequence[Question]) -> frozenset[Method]:
        """Those that the questions and the texts need. It checks the names in the texts on the way."""
        plan = self.plan
        get = self.fields.get
        faults = self.fields.faults
        known = names_in(plan) if plan else {}
        answers = {name.method for name in self._results(questions)}
        needed = {*answers, *(known[q.name].method for q in questions if q.topic in ABOUT_A_RESULT and q.name in known)}
        needed |= {METHODS[q.name] for q in questions if q.topic == "listing"}
        if plan and any(q.topic.startswith("figure") or q.topic == "estimate_to_report" for q in questions):
            needed |= set(plan.methods("measure"))
        secrets = {"conclusion", *(q.name for q in questions if q.topic == "figure")}

        def in_the_key(name: str) -> Objection:
            if drawn_name(name) in self.draws:
                return None
            if folded(name) in known:
                needed.add(known[folded(name)].method)
            elif plan:
                needed.update(plan.methods("measure"))
            return self._objection_to(name)

        def on_the_sheet(name: str) -> Objection:
            is_answer = folded(name) in known and known[folded(name)].method in answers
            is_secret = folded(name) in secrets or (is_answer and not (plan and figure_named(plan, name)))
            if is_secret and drawn_name(name) not in self.draws:
                return f"{quote(name)} would put an answer on the worksheet", "Remove it, or do not ask for it."
            return in_the_key(name)

        for name in self.operands:
            in_the_key(name)
        vet_placeholders(get(self.problem, "prompt"), faults, on_the_sheet)
        for node in self.nodes:
            vet_placeholders(get(node, "question"), faults, on_the_sheet)
            texts = children(listed) if (listed := get(node, "choices")) else [get(node, "answer")]
            for text in (*texts, get(node, "explanation")):
                vet_placeholders(text, faults, in_the_key)
        return frozenset(filter(None, needed))

    def needs_data(self, questions: Sequence[Question]) -> bool:
        """Whether any part needs more than the table of a fitted model."""
        plan = self.plan
        if plan is None or model_of(plan.table) is None:
            return True
        known = names_in(plan)
        named = (question.name.removesuffix(".interval") for question in questions if question.name not in TOPICS)
        for name in filter(None, (*named, *self.operands)):
            figure = figure_named(plan, name)
            method = known[name].method if name in known and figure is None else None
            is_crude = plan.crude is not None and method is not None and method.id in plan.crude.choices
            if is_crude or (figure and not figure.is_modelled) or count_named(plan.table, name):
                return True
        return any(question.topic in ("expected_counts", "probability", "groups") for question in questions)
