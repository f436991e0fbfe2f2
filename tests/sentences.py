"""Reads a report's sentences, and holds their words against the JSON result and the counts.

None of the code that writes the sentences is used. What the words mean is from docs/methods.md and docs/study-file.md.
A check asserts that a sentence is true, and returns the sense in which it met it, so that a test can ask for both.
"""

import math
import re
from decimal import Decimal
from typing import NamedTuple

import numpy as np

import studyreport

GROUPS = ["Amber", "Birch", "Cedar", "Dahlia", "Elder", "Fennel"]
OUTCOMES = ["Oriole", "Plover", "Quail"]
STRATA = ["Xenon", "Yttrium", "Zinc", "Wolfram", "Vanadium", "Uranium"]

GROUP, OUTCOME, STRATUM = (f"(?:{'|'.join(labels)})" for labels in (GROUPS, OUTCOMES, STRATA))
LABEL = f"(?:{GROUP}|{OUTCOME}|{STRATUM})"
N = r"(?:−?∞|−?\d+(?:,\d{3})*(?:\.\d+)?(?: × 10⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)"
LIMITS = rf"({N})% CI[a-z ,]* ({N})%? to ({N})"
P = rf"\bp (?:= )?((?:[<>] )?{N})"
SHARE = rf"({N}) of ({N}) (?:cases |controls )?\(({N})%\)"
DENIED = r"\bnot\b|\bno\b"
UP = r"higher|more|rises?|rising|above|up|positively"
DOWN = r"lower|fewer|less|falls?|falling|below|down|negatively"
WAY = rf"\b({UP}|{DOWN})\b"

# Each check, and the key words of the sentences that it reads.
PATTERNS = {
    "verdict": rf"^(?!.*trend(?<!against a trend))(.*(?:significant|enough evidence|levels agrees).*?){P}",
    "trend": rf"^(?=There.*trend)(.*(?:significant|enough evidence).*?){P}",
    "bent": r"do not move in one direction",
    "slope": rf"^There is a sig.*?(?:\b(rise|rose|fall|fell)\b.* from \W({GROUP})\W to \W({GROUP})"
    rf"|towards \W({OUTCOME}))",
    "claim": rf"(?:^H₁:|evidence\b.*?\b(?:that|of a))(?!.*the other)[^(;]*?(?:{WAY}|towards \W({OUTCOME}))",
    "decision": rf"{P} is (below|above|equal to) α = ({N})\.(.*)rejected",
    "critical": rf"critical value: .*?= ({N}) (?:is|lies) (not )?(above|below|outside|within) ±?({N})",
    "cause": r"observational|\bcaused?\b(?! only)",
    "estimate": LIMITS,
    "allows": rf"still allows\D*? ({N}) to ({N})",
    "side": rf"interval (?:for the [^:]*? )?(?:already )?(excludes|includes) ({N})",
    "disagree": r"although the test is (not )?significant",
    "difference": rf"({N}) percentage points {WAY}",
    "direction": rf"(?:was|were) {WAY} (?:frequent )?in the \W({GROUP})(?=.*CI)",
    "nnt": rf"there was one {WAY} .* for every ({N}) treated",
    "nnt_through": rf"from one {WAY} for every ({N}), through no difference, to one {WAY} for every ({N})",
    "benefit": r"needed to treat to (benefit|harm)",
    "fraction": r"would (prevent|be attributable)",
    "share": rf"{SHARE} in the \W({GROUP})",
    "holds": rf"({N})% of the \W({GROUP})",
    "made_up": rf"({GROUP})\W group made up {SHARE}(?:, against| and) {SHARE}",
    "ranged": rf"ranged from (?:{N} of {N} \()?({N})\D.*? to (?:{N} of {N} \()?({N})",
    "compared": rf"({GROUP}|each other group).* with .*?({GROUP})",
    "gamma": rf"Gamma, a rank correlation, was ({N}).*shift (towards|away from) \W({OUTCOME}).*({GROUP})",
    "holm": r"After adjustment, (?!.*CI)(.*significant.*)",
    "e_value": rf"E-value is ({N})(?: \(({N}))?",
    "homogeneity": r"^(.*)\bstrata differ\b|differs between the strata",
    "confounding": r"^(?!.*(?:Holm|indicate)).*(more than|within) (?:the )?10%|crude estimate, .*(close|differs|other)",
    "crude": rf"crude estimate, ({N})",
    "simpson": rf"{WAY} common in .*({GROUP}).* overall, yet {WAY}",
    "ties": rf"event is {WAY} common anyway.* estimate {WAY}",
    "rate": rf"({N}) in the \W({GROUP})\W group \(({N}) in ({N}) ",
    "spread": r"(vary between|no clear sign that) the studies",
    "prediction": rf"from ({N}) to ({N})[^(]*\({N}% prediction interval\)(.*)",
    "discordant": rf"({N}) only the case.*? ({N}) only the control|({N}) had the event only.* and ({N}) "
    rf"|({N}) pairs? in which only the case was (?:in|among).*, and ({N}) in which only the control",
    "gap": rf"belonging to the \W({GROUP})\W group: {SHARE} and {SHARE}",
    "sets": rf"Of ({N}) matched sets, ({N})",
    "expected": rf"^(?=.*({OUTCOME}))(?=.*?({N}) of ({N}) subjects).*?: ({N})% .*against ({N})% expected",
    "against_expected": rf"({OUTCOME})\W+ was {WAY} than the expected",
    "independent": rf"are (not )?independent[.:](?:.*({GROUP}).*({OUTCOME}).* ({N})%.* ({N})%)?",
    "accuracy": rf"test was (positive|negative) in ({N}) of ({N}) subjects? (with|without) ",
    "predictive": rf"(?:({N}) of ({N}) subjects?|of those) with a (positive|negative) result (.*?)the condition",
    "right": rf"a (positive|negative) (?:result|one)\D*?(?:({N}) of ({N}) \()?({N})%",
    "likelihood": r"A (positive|negative) result multiplies",
    "lean": rf"was nearer to \W(\w+)\W.*? in ({N})(?: of {N} pairs)?, and .* in ({N})\.",
    "agreed": rf"same rating to ({N}) of ({N}) .*?({N})%.*chance.* ({N})%",
    "chance": r"interval (?:lies )?(above|below|includes) 0, so (.*chance)",
    "selection": rf"({N})(?: points)? here but ({N})|from ({N}) in the source to ({N}) here",
}
ACROSS_SENTENCES = ("decision", "independent", "ties")


def value(printed):
    """A printed figure, and half a unit in its last place."""
    plain = printed.translate(str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789", ",")).replace(" × 10", "e")
    if "∞" in plain:
        return float(plain.replace("∞", "inf")), 0
    return float(plain), 0.500001 * 10.0 ** Decimal(plain).as_tuple().exponent


def shows(printed, number, scale=1):
    if number is None:
        return False
    if printed[0] in "<>":
        bound = value(printed[2:])[0]
        return number > bound if printed[0] == ">" else number <= bound
    figure, slack = value(printed)
    return math.isclose(figure, scale * float(number), rel_tol=1e-14, abs_tol=slack)


def is_up(word):
    return bool(re.fullmatch(f"{UP}|rose", word))


def numbers_in(tree):
    if isinstance(tree, dict):
        tree = [branch for key, branch in tree.items() if key not in ("steps", "weights", "cells", "pairs")]
    if isinstance(tree, list):
        return [number for branch in tree for number in numbers_in(branch)]
    return [float(tree)] if type(tree) in (int, float) or tree in ("inf", "-inf") else []


def paragraphs(markdown):
    prose = re.sub(r"\$\$.*?\$\$", "", markdown.split("# References")[0], flags=re.S)
    lines = (re.sub(r"[*\\]|^[->] ", "", line) for line in prose.splitlines() if line and line[0] not in "|#!<")
    return [" ".join(line.split()) for line in lines]


def sentences(paragraph):
    return re.split(r"(?<=\.) (?=[A-Z“])", paragraph)


class Said(NamedTuple):
    text: str
    before: str
    is_conclusion: bool


class Found(NamedTuple):
    method: str
    values: dict
    part: dict


class Reading:
    """The last table of a study: its words, its numbers, and the checks of the one against the other."""

    def __init__(self, source, data=None, detail="worked"):
        analysis = studyreport.analyze(studyreport.load(source, data=data))
        tables = analysis.to_dict()["tables"]
        self.source, self.origin, self.table = source, tables[0], tables[-1]
        page = studyreport.render(analysis, "md", detail=detail)
        if len(tables) > 1:
            page = re.split(rf"(?m)^#+ .*{self.table['title']}$", page, maxsplit=1)[1]
        self.report = paragraphs(page)
        table, self.data = self.table, data
        self.results, self.alpha, self.design = table["results"], table["alpha"], table["design"]
        self.test, self.measure = (self.results.get(table["primary"][kind]) for kind in ("test", "measure"))
        self.main = table["primary"]["measure"]
        if self.design == "paired" and self.main and "measure" not in source:
            self.main = next(method for method in self.results if method.startswith("paired_difference"))
        if any(finding["code"] == "narrow_interval" for finding in table["findings"]):
            self.main, self.test = next(m for m in self.results if m.startswith("mh_")), self.results["cmh"]
        self.counts = np.array(table["counts"], dtype=float)
        self.groups, self.outcomes = table["exposure"]["levels"], table["outcome"]["levels"]
        self.exposed, self.reference = self.groups[0], table["exposure"]["reference"]
        self.codes = {finding["code"] for finding in table["findings"]}
        self.adjusts = table.get("stratify_by", {}).get("role") == "confounder"
        self.parts = [table, *table["contrasts"], *table["strata"]]
        self.found = [Found(*item, part) for part in self.parts for item in part["results"].items()]

    def check(self):
        """Asserts every sentence, and gives the (check, sense) of each that was met."""
        conclusion = " ".join(self.table["conclusion"].split())
        findings = [" ".join(finding["text"].split()) for finding in self.table["findings"]]
        assert conclusion in self.report
        met = self.read(conclusion, True)
        if self.test and self.test["p"] is not None and not self.codes & {"effect_modification"}:
            assert {"verdict", "trend", "bent"} & {name for name, _ in met}, f"No verdict: {conclusion}"
        self.check_figures(conclusion)
        for paragraph in dict.fromkeys([*findings, *self.report]):
            met |= self.read(paragraph, False) if paragraph != conclusion else set()
        return met

    def read(self, paragraph, is_conclusion):
        met, parts = set(), sentences(paragraph)
        said = [Said(text, " ".join(parts[:index]), is_conclusion) for index, text in enumerate(parts)]
        for name, pattern in PATTERNS.items():
            for one in [Said(paragraph, "", is_conclusion)] if name in ACROSS_SENTENCES else said:
                for match in re.finditer(pattern, one.text):
                    try:
                        sense = getattr(self, name)(one, *match.groups())
                    except AssertionError as error:
                        raise AssertionError(f"[{name}] {one.text}\n{self.source}") from error
                    met |= set() if sense is None else {(name, bool(sense))}
        return met

    # The numbers.

    def rejects(self, test):
        return test["p"] <= self.alpha

    def statistic(self, test):
        """One-sided, a χ² is given as its signed root, which lies on the side asked for if p is under a half."""
        if "df" not in test or test["alternative"] == "two-sided" or test["statistic"] < 0:
            return test["statistic"]
        return math.sqrt(test["statistic"]) * (1 if (test["p"] < 0.5) == (test["alternative"] == "greater") else -1)

    def statistics(self):
        return [self.statistic(one.values) for one in self.found if one.values.get("statistic") is not None]

    def result(self, *words):
        """The table's first result whose id has one of these words."""
        return next(values for method, values in self.results.items() if any(word in method for word in words))

    @property
    def base(self):
        """The time that rates are quoted for."""
        return value(re.search(rf"per ({N}) ", " ".join(self.report))[1])[0]

    def scale(self, method):
        if method.startswith("rate_difference"):
            return self.base
        return 100 if re.search("difference|fraction|sensitivity|specificity|pv|proportions", method) else 1

    def with_limits(self, lower, upper):
        levels = [Found(m, level, part) for m, values, part in self.found for level in values.get("levels", [])]
        return [
            one
            for one in self.found + levels
            if shows(lower, one.values.get("lower"), self.scale(one.method))
            and shows(upper, one.values.get("upper"), self.scale(one.method))
        ]

    def quoted(self, text):
        """The result whose interval the text gave last."""
        return self.with_limits(*re.findall(LIMITS, text)[-1][1:])[0]

    def risks(self):
        return self.counts[:, 0] / (self.table.get("time") or self.counts.sum(axis=1))

    def plain(self, method, counts):
        """The crude estimate on a method's scale."""
        if "time" in self.table:
            return self.risks()[0] / self.risks()[1]
        (a, b), (c, d) = np.array(counts, dtype=float)
        if "difference" in method:
            return 100 * (a / (a + b) - c / (c + d))
        with np.errstate(divide="ignore"):
            return a * d / (b * c) if "odds" in method else a / (a + b) / (c / (c + d))

    def covariance(self):
        """Of the two variables' scores, within any strata. Of two unordered levels, the first is the higher."""
        x, y = (np.array(self.table[key]["scores"] or [1, 0]) for key in ("exposure", "outcome"))
        if "time" in self.table:
            return self.counts[:, 0] @ (x - np.average(x, weights=self.table["time"]))
        layers = [np.array(part["counts"]) for part in (self.table["strata"] if self.adjusts else [self.table])]
        return sum(x @ (n - np.outer(n.sum(axis=1), n.sum(axis=0)) / n.sum()) @ y for n in layers)

    def check_figures(self, conclusion):
        """Each figure is in the result, or is a total, a share, an expected count or a rate."""
        n, known = self.counts, [-1, 0, 1, self.alpha, 1 - self.alpha, len(self.table["strata"])]
        known += numbers_in([[part["results"] for part in self.parts], self.table.get("prevalence")])
        known += self.statistics()
        if n.size:
            rows, columns, total = n.sum(axis=1, keepdims=True), n.sum(axis=0, keepdims=True), n.sum()
            with np.errstate(invalid="ignore"):
                shares = (n / rows, n / columns, rows / total, columns / total)
                plain = (n, rows, columns, total, rows * columns / total, *shares)
            known += [number for array in plain for number in np.ravel(array)]
        # These are read, each in its place, by checks of their own.
        known += self.table.get("time", [])
        own = ["crude", "selection", "sets", "agreed", "expected", "lean", *["rate"] * ("time" in self.table)]
        for sentence in (one for one in sentences(conclusion) if "for every" not in one):
            matches = [match for name in own for match in re.finditer(PATTERNS[name], sentence)]
            checked = {figure for match in matches for figure in match.groups()}
            scales = [1, *[100] * ("points" in sentence), *([self.base] if " per " in sentence else [])]
            for figure, percent in re.findall(rf"({N})(%?)", re.sub(r"per [\d,]+|p [<>] [\d.]+", "", sentence)):
                is_known = any(shows(figure, x, scale) for x in known for scale in ([100] if percent else scales))
                assert is_known or figure in checked, f"[figures] {figure} in: {sentence}\n{self.source}"

    # Tests.

    def verdict(self, said, words, p, test=None):
        test = test or self.test
        assert shows(p, test["p"])
        assert bool(re.search(DENIED, words)) != self.rejects(test)
        assert ("one-sided" in said.text) == (test["alternative"] != "two-sided")
        assert all(shows(level, self.alpha, 100) for level in re.findall(rf"({N})% level", said.text))
        for df, statistic in re.findall(rf"(?:\((\d+)\)|\bz) = ({N})", words):
            assert shows(statistic, self.statistic(test))
            assert not df or int(df) == test["df"]
        if "adjust" in words:
            assert self.adjusts
        return self.rejects(test)

    def trend(self, said, words, p):
        return self.verdict(said, words, p, self.result("trend", "linear_by", "cmh_correlation", "cmh_row_means"))

    def slope(self, said, way, start, end, towards):
        rises = self.covariance() > 0
        if towards:
            named = re.findall(GROUP, said.text)
            assert named == ([self.reference, self.exposed] if len(self.groups) == 2 else self.ends(self.groups))
            assert towards == self.outcomes[-1 if rises else 0]
        else:
            assert [start, end] == self.ends(self.groups if start in self.groups else self.outcomes)
            assert is_up(way) == rises
        return rises

    @staticmethod
    def ends(levels):
        return [levels[0], levels[-1]]

    def bent(self, said):
        lines, scores = (self.counts.T, [1, 0]) if len(self.groups) == 2 else (self.counts, None)
        if not self.adjusts:
            scores = scores or self.table["outcome"]["scores"] or [1, 0]
            steps = np.diff(self.risks() if "time" in self.table else lines @ scores / lines.sum(axis=1))
            assert steps.min() < 0 < steps.max()
        return True

    def gamma(self, said, figure, way, top, high):
        assert (way == "away from") == (self.results["gamma"]["estimate"] < 0)
        assert shows(figure, self.results["gamma"]["estimate"])
        assert [top, high] == [self.outcomes[-1], self.groups[-1 if len(self.groups) > 2 else 0]]
        return self.results["gamma"]["estimate"] > 0

    def lean(self, said, top, first, second):
        assert top == (self.outcomes if self.design == "paired" else self.groups)[-1]
        assert [value(first)[0], value(second)[0]] == [np.tril(self.counts, -1).sum(), np.triu(self.counts, 1).sum()]
        return True

    def claim(self, said, way, towards):
        if towards:
            assert towards == self.outcomes[-1 if self.table["alternative"] == "greater" else 0]
            return self.table["alternative"] == "greater"
        assert self.table["alternative"] == ("greater" if is_up(way) else "less")
        assert re.findall(GROUP, said.text)[:1] in ([], [self.exposed])
        return is_up(way)

    def decision(self, said, p, side, alpha, words):
        rejects = not re.search(DENIED, words)
        assert rejects in {self.rejects(one.values) for one in self.found if shows(p, one.values.get("p"))}
        assert shows(alpha, self.alpha)
        assert (side != "above") == rejects
        for _, denied, place, _ in re.findall(PATTERNS["critical"], said.text):
            assert (not denied and place != "within") == rejects
        return rejects

    def critical(self, said, statistic, denied, place, critical):
        assert any(shows(statistic, known) for known in self.statistics())
        x, limit = value(statistic)[0], value(critical)[0]
        holds = {"above": x > limit, "below": x < limit, "outside": abs(x) > limit, "within": abs(x) < limit}[place]
        assert holds != bool(denied)
        return not denied and place != "within"

    def cause(self, said):
        if not said.is_conclusion:
            return None
        is_claimed = not re.search(DENIED, said.text)
        assert is_claimed == (self.design == "trial")
        assert not is_claimed or "There is a significant trend" in said.before or self.rejects(self.test)
        return True

    def holm(self, said, words):
        pairs = self.results["pairwise_holm"]["pairs"]
        differing = [pair["levels"] for pair in pairs if pair["adjusted_p"] <= self.alpha]
        assert bool(re.search(DENIED, words)) != bool(differing)
        if counted := re.search(r"(\d+) of the (\d+)", words):
            assert list(map(int, counted.groups())) == [len(differing), len(pairs)]
        elif counted := re.search(r"all (\d+) pairs", words):
            assert int(counted[1]) == len(differing) == len(pairs)
        else:
            assert re.findall(GROUP, words) == [level for pair in differing for level in pair]
        return bool(differing)

    # Measures.

    def estimate(self, said, confidence, lower, upper):
        """An interval is one result's, which has the estimate, the scale and the groups that stand beside it."""
        assert shows(confidence, 1 - self.alpha, 100)
        if re.search(PATTERNS["nnt"], said.text):
            return None  # It is in whole people, and has a check of its own.
        if said.text.startswith("Number needed to treat:"):
            whole = [math.ceil(round(self.results["nnt"][key], 9)) for key in ("estimate", "lower")]
            assert [value(each)[0] for each in (re.findall(N, said.text)[0], lower)] == whole
            return None
        if "per person-year:" in said.text:  # The summary's figure is for one unit of time, as in the JSON result.
            assert all(map(shows, (lower, upper), (self.measure["lower"], self.measure["upper"])))
            return None
        fitting = [one for one in self.with_limits(lower, upper) if self.fits(one, said, lower, upper)]
        assert fitting
        main = self.main or ""
        is_first = said.is_conclusion and not re.search(LIMITS, said.before)
        if is_first and re.search("ratio|difference|kappa", main) and all("label" not in f.part for f in fitting):
            assert main in [one.method for one in fitting]
        method, values, _ = fitting[0]
        return float(values["estimate"]) > ("ratio" in method)

    def fits(self, one, said, lower, upper):
        method, values, part = one
        text, scale = said.text, self.scale(method)
        lead, tail = re.search(rf"(.*)CI[a-z ,]* {lower}%? to {upper}(.*)", text).groups()
        estimate = float(values["estimate"])
        is_unsigned = re.search(f"{PATTERNS['difference']}|^The rate is", text)
        sizes = [estimate, -estimate] if is_unsigned else [estimate]
        figures = re.findall(N, lead + (said.before if method == "nnt" else ""))
        if not any(shows(figure, size, scale) for figure in figures for size in sizes):
            return False
        if "ratio" in method and "odds" in text and "odds" not in method:
            return False
        if "odds" in method and "odds" not in (text + said.before).lower():
            return False
        named = list(dict.fromkeys(re.findall(GROUP, text)))
        if listed := re.match(rf"\) in (?:the )?\W?({LABEL})", re.sub("^ points", "", tail)):
            return listed[1] == part.get("label") and self.reference in named
        if self.design in ("diagnostic", "agreement", "one-way") or len(named) < 2:
            return True
        return named == [part["label"] if part.get("label") in self.groups else self.exposed, self.reference]

    def allows(self, said, lower, upper):
        one = self.with_limits(lower, upper)[0]
        assert one == self.lead()
        assert not self.excludes(one)
        return True

    @staticmethod
    def excludes(one):
        return not float(one.values["lower"]) <= ("ratio" in one.method) <= float(one.values["upper"])

    def lead(self):
        """The main measure; or, where that is built on a ratio or a difference, the one in the conclusion."""
        if re.search("ratio|difference|kappa", self.main):
            return Found(self.main, self.results[self.main], self.table)
        return self.with_limits(*re.search(LIMITS, self.table["conclusion"]).groups()[1:])[0]

    def side(self, said, word, null):
        if said.text.startswith("An interval excludes"):
            trend = next(name for name in ("cmh_correlation", "rate_trend", "trend") if name in self.results)
            assert self.results[trend]["p"] > 0.5
            assert any(self.excludes(one) for one in self.found if "ratio" in one.method and "lower" in one.values)
            return None
        is_own = "although" not in said.text and "E-value" not in said.before and re.search(LIMITS, said.before)
        one = self.quoted(said.before) if is_own else self.named(said) if "although" in said.text else self.lead()
        assert int(null) == ("ratio" in one.method)
        assert (word == "excludes") == self.excludes(one)
        return word == "excludes"

    def disagree(self, said, denied):
        if "interval for" not in said.text:
            return None
        one = self.named(said)
        assert one.method == "gamma" or bool(denied) != self.rejects(self.test)
        assert bool(denied) == self.excludes(one)
        return not denied

    def named(self, said):
        """The first result of the measure that a sentence names."""
        name = re.search(r"interval for the (.*?) (?:ex|in)cludes", said.text)[1].replace("prevalence", "risk")
        prefixes = {"Mantel": "mh_", "random": "random_", "matched": "matched_", "Peto": "peto_"}
        prefix = next((start for word, start in prefixes.items() if word in name), "")
        family = prefix + "_".join(name.removesuffix(" coefficient").split()[-2:])
        return next(one for one in self.found if one.method.startswith(family))

    def difference(self, said, size, way):
        estimate = self.quoted(said.text).values["estimate"]
        assert is_up(way) == (estimate > 0)
        assert shows(size, abs(estimate), 100)
        return is_up(way)

    def direction(self, said, way, group):
        one = self.quoted(said.text)
        assert group == (one.part["label"] if one.part.get("label") in self.groups else self.exposed)
        assert is_up(way) == (float(one.values["estimate"]) > ("ratio" in one.method))
        return is_up(way)

    def nnt(self, said, way, people):
        first, second = self.risks()
        assert is_up(way) == (first > second)
        assert value(people)[0] == math.ceil(round(1 / abs(first - second), 9))
        assert re.findall(GROUP, said.text) == self.groups
        for limits in re.findall(LIMITS, said.text):
            assert [value(end)[0] for end in limits[1:]] == [
                math.ceil(self.results["nnt"][k]) for k in ("lower", "upper")
            ]
        return first > second

    def nnt_through(self, said, way, nearest, other_way, farthest):
        difference = self.result("risk_difference")
        for word, people in ((way, nearest), (other_way, farthest)):
            assert value(people)[0] == math.ceil(1 / abs(difference["upper" if is_up(word) else "lower"]))
        return True

    def benefit(self, said, word):
        first, second = self.risks()
        assert (word == "benefit") == ((first > second) == self.source["outcome"].get("favourable", False))
        return word == "benefit"

    def fraction(self, said, word):
        first, second = self.risks()
        assert (word == "prevent") == (first < second)
        return first < second

    def e_value(self, said, estimate, limit):
        assert shows(estimate, self.results["e_value"]["estimate"])
        assert not limit or shows(limit, self.results["e_value"]["limit"])
        return True

    # Counts.

    def is_share(self, printed, count, size):
        part, whole, percent = printed
        return [value(part)[0], value(whole)[0]] == [count, size] and shows(percent, count / size, 100)

    def share(self, said, part, whole, percent, group):
        index = self.groups.index(group)
        level = self.outcomes.index(re.findall(OUTCOME, said.before + said.text)[-1])
        line = self.counts.sum(axis=1 - index) if self.design == "paired" else self.counts[index]
        assert len(self.outcomes) > 2 or level == 0
        assert self.is_share((part, whole, percent), line[level], line.sum())
        assert "risk" not in said.text or self.design != "cross-sectional"
        return True

    def holds(self, said, percent, group):
        if not (stratum := re.search(rf"stratum \W({STRATUM})\W holds", said.text)):
            return None
        index = self.groups.index(group)
        there = next(part["counts"] for part in self.table["strata"] if part["label"] == stratum[1])
        among = slice(1 if said.text.startswith("Among controls") else 0, None)
        assert shows(percent, sum(there[index][among]) / self.counts[index, among].sum(), 100)
        return True

    def made_up(self, said, group, *figures):
        """The cases, who are those with the event, come first."""
        assert re.findall(OUTCOME, said.before + said.text) == self.outcomes[:1]
        assert len(self.groups) > 2 or group == self.exposed
        return self.gap(said, group, *figures)

    def ranged(self, said, lowest, highest):
        if re.search(LIMITS, said.text):
            first, last = (self.with_limits(*m[1:])[0].values["estimate"] for m in re.findall(LIMITS, said.text))
            assert float(first) <= float(last)
        else:
            scale = self.base if "time" in self.table else 100
            assert shows(lowest, self.risks().min(), scale)
            assert shows(highest, self.risks().max(), scale)
        return True

    def compared(self, said, group, reference):
        if not said.text.startswith("Here"):
            return None
        assert group == (self.exposed if len(self.groups) == 2 else "each other group")
        assert reference == self.reference
        return True

    # Strata, rates and studies.

    def homogeneity(self, said, words):
        differ = not re.search(DENIED, words or "")
        if len(self.groups) == 2:
            assert differ == self.rejects(self.result("homogeneity", "breslow_day"))
        assert differ == bool(self.codes & {"effect_modification", "subgroups_differ", "strata_differ"})
        return differ

    def confounding(self, said, threshold, word):
        if "selected_from" in self.table:
            method = self.table["primary"]["measure"]
            after, before = (self.plain(method, table["counts"]) for table in (self.table, self.origin))
            change = abs(after / before - 1)
        else:
            change = float(self.results["change_in_estimate"]["estimate"])
            assert all(shows(figure, change, 100) for figure in re.findall(rf"by ({N})%", said.before + said.text))
        if word == "other":
            method = self.table["primary"]["measure"]
            null = "ratio" in method
            assert (self.plain(method, self.counts) > null) != (self.measure["estimate"] > null)
            return None
        assert (threshold == "more than" or word == "differs") == (change > 0.1)
        return change > 0.1

    def crude(self, said, figure):
        assert shows(figure, self.plain(self.table["primary"]["measure"], self.counts))
        return True

    def simpson(self, said, overall, group, within):
        first, second = self.risks()
        assert group == self.exposed
        assert is_up(overall) == (first > second) != is_up(within)
        return first > second

    def ties(self, said, common, push):
        label = re.search(STRATUM, said.text)[0]
        there = np.array(next(part["counts"] for part in self.table["strata"] if part["label"] == label))[1]
        elsewhere = self.counts[1] - there
        assert is_up(common) == is_up(push) == (there[0] / there.sum() > elsewhere[0] / elsewhere.sum())
        return is_up(push)

    def rate(self, said, figure, group, events, time):
        index = self.groups.index(group)
        assert shows(figure, self.risks()[index], self.base)
        assert shows(events, self.counts[index, 0])
        assert shows(time, self.table["time"][index])
        return True

    def spread(self, said, words):
        random, test = self.result("random"), self.result("homogeneity")
        differ = not re.search(DENIED, words)
        assert differ == (self.rejects(test) or random["i2"] > 0.5)
        assert shows(re.search(P, said.text)[1], test["p"])
        assert shows(re.search(rf"I² = ({N})", said.text)[1], random["i2"], 100)
        assert shows(re.search(rf"τ² = ({N})", said.text)[1], random["tau2"])
        return differ

    def prediction(self, said, lower, upper, rest):
        is_ratio, random = "ratio" in self.table["primary"]["measure"], self.result("random")
        low, high = random["prediction_lower"], random["prediction_upper"]
        assert shows(lower, low, 1 if is_ratio else 100)
        assert shows(upper, high, 1 if is_ratio else 100)
        assert ("includes" in rest) == (low <= is_ratio <= high)
        return "includes" in rest

    # The other designs.

    def discordant(self, said, *figures):
        assert [value(figure)[0] for figure in figures if figure] == [
            self.counts[0, 1],
            self.counts[1, 0],
        ]
        assert re.findall(GROUP, said.text) in ([], self.groups[:1], self.groups)
        return True

    def gap(self, said, group, *figures):
        index = self.groups.index(group)
        is_matched = self.design == "matched-case-control" and self.data is None
        cases, controls = (self.counts.sum(axis=1), self.counts.sum(axis=0)) if is_matched else self.counts.T
        assert self.is_share(figures[:3], cases[index], cases.sum())
        assert self.is_share(figures[3:], controls[index], controls.sum())
        return True

    def sets(self, said, total, differing):
        kinds = self.data.groupby("set")[self.table["exposure"]["name"]].nunique()
        assert shows(total, len(kinds))
        assert shows(differing, (kinds > 1).sum())
        return True

    def expected_share(self, level):
        weights = self.source.get("expected", [1] * len(self.outcomes))
        return weights[self.outcomes.index(level)] / sum(weights)

    def expected(self, said, level, part, whole, observed, expected):
        assert self.is_share((part, whole, observed), self.counts[0, self.outcomes.index(level)], self.counts.sum())
        assert shows(expected, self.expected_share(level), 100)
        return True

    def against_expected(self, said, level, way):
        observed = self.counts[0, self.outcomes.index(level)] / self.counts.sum()
        assert is_up(way) == (observed > self.expected_share(level))
        return is_up(way)

    def independent(self, said, denied, group, outcome, joint, product):
        cells = np.array(self.table["distributions"]["joint"])
        products = np.outer(cells.sum(axis=1), cells.sum(axis=0))
        assert bool(denied) != np.allclose(cells, products, rtol=0, atol=1e-9)
        if denied:
            place = self.groups.index(group), self.outcomes.index(outcome)
            assert shows(joint, cells[place], 100)
            assert shows(product, products[place], 100)
        return not denied

    def is_about(self, said, *methods):
        return any(one.method in methods for one in self.with_limits(*re.search(LIMITS, said.text).groups()[1:]))

    def accuracy(self, said, result, right, whole, among):
        column = int(among == "without")
        assert (result == "positive") == (among == "with") == ("sensitivity" in said.text)
        assert shows(right, self.counts[column, column])
        assert shows(whole, self.counts[:, column].sum())
        assert self.is_about(said, "specificity" if column else "sensitivity")
        return among == "with"

    def is_right_in(self, result, right, whole):
        row = int(result == "negative")
        return right is None or (shows(right, self.counts[row, row]) and shows(whole, self.counts[row].sum()))

    def predictive(self, said, right, whole, result, words):
        is_positive = result == "positive"
        assert is_positive != bool(re.search(DENIED, words))
        assert self.is_right_in(result, right, whole)
        assert self.is_about(said, ("ppv" if is_positive else "npv") + (".bayes" if "would" in words else ""))
        return is_positive

    def right(self, said, result, right, whole, percent):
        if "right" not in said.text:
            return None
        assert self.is_right_in(result, right, whole)
        method = ("ppv" if result == "positive" else "npv") + (".bayes" if "prevalence" in self.table else "")
        assert shows(percent, self.results[method]["estimate"], 100)
        return result == "positive"

    def likelihood(self, said, result):
        assert "no interval" in said.text or self.is_about(said, f"lr_{result}")
        return result == "positive"

    def agreed(self, said, agreed, total, observed, chance):
        n = self.counts
        assert re.findall(GROUP, said.before) == self.groups
        assert shows(agreed, n.trace())
        assert shows(total, n.sum())
        assert shows(observed, n.trace() / n.sum(), 100)
        assert shows(chance, n.sum(axis=0) @ n.sum(axis=1) / n.sum() ** 2, 100)
        return True

    def chance(self, said, side, words):
        lower, upper = self.measure["lower"], self.measure["upper"]
        assert side == ("above" if lower > 0 else "below" if upper < 0 else "includes")
        if side == "includes":
            assert re.search(DENIED, words)
            return None
        assert is_up(re.search(WAY, words)[0]) == (lower > 0)
        return lower > 0

    def selection(self, said, after, before, source, here):
        method = self.table["primary"]["measure"] if after else "odds"
        assert shows(after or here, self.plain(method, self.counts))
        assert shows(before or source, self.plain(method, self.origin["counts"]))
        return True
