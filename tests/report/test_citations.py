"""Citations. The expected entries follow the NLM's samples of the Vancouver style, and were written out here."""

import re

import pytest

from report.own_text import fault, rendered
from studyreport.document.prose import Prose, load_wording
from studyreport.language.wording import sentence_names
from studyreport.report.sources import source_of
from support import visible_text

LIBRARY = r"""@string{lancet = "Lancet"}
@Article{Seven, author = {Ab, A. and Bc, B. and Cd, C. and De, D. and Ef, E. and Fg, F. and Gh, G.},
  title = {Seven of us}, journal = lancet, year = 2001, volume = 358, number = 2, pages = {1453--1457},
  doi = {https://doi.org/10.1/a\_b}}
@book{book, author = {{World Health Organization}}, title = {{\'E}tudes of \textit{E. coli} in 95% of R&D},
  publisher = {WHO}, address = {Geneva}, year = {2020}, edition = {2}}
@incollection{part, author = {van der Berg, J{\"o}rg-Peter and O'Neil, AB and others}, title = {Is it <b>so</b>?},
  booktitle = {The book}, editor = {Smith, Ann}, publisher = {Wiley}, year = 2001, pages = {10-19}}
@online{page, author = {{World Health Organization}}, title = {A page}, url = {https://example.org/a_b},
  date = {2020-03-04}}
@article{katz, author = {Katz, D}, title = {Obtaining Confidence Intervals for the Risk Ratio in Cohort Studies},
  journal = {Biometrics}, year = 1978}
@book{twice, title = {One}}
@book{twice, title = {Another}}
@book{untitled, year = 2000}
@book{broken, title = {No end, year = 2000
"""
KEYS = "bibliography: refs.bib\n"
BY_YEAR = """<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
<macro name="who"><names variable="author"><name form="short"/></names></macro>
<macro name="when"><date variable="issued"><date-part name="year"/></date></macro>
<citation><layout prefix="(" suffix=")" delimiter="; ">
<text macro="who"/><text macro="when" prefix=" "/></layout></citation>
<bibliography><sort><key macro="who"/></sort>
<layout><text macro="who"/><text macro="when" prefix=" "/>
<text variable="title" prefix=" " font-style="italic"/></layout>
</bibliography></style>"""


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def paper(text, keys=KEYS, **files):
    """Its text, and each of its references."""
    page = rendered(text, keys=keys, **{"refs_bib": LIBRARY} | files)
    body, _, listed = page.partition('class="list references"')
    return visible_text(body), [visible_text(item) for item in re.findall(r"<li>(.*?)</li>", listed)]


def test_each_kind_of_entry_is_set_in_the_vancouver_style():
    _, references = paper("A [@seven; @book; @part; @page].")
    assert references[:4] == [
        "1. Ab A, Bc B, Cd C, De D, Ef E, Fg F, et al. Seven of us. Lancet. 2001;358(2):1453–7. doi:10.1/a_b",
        "2. World Health Organization. Études of E. coli in 95% of R&D. 2nd ed. Geneva: WHO; 2020.",
        "3. van der Berg JP, O'Neil AB, et al. Is it <b>so</b>? In: Smith A, editor. The book. Wiley; 2001. p. 10–9.",
        "4. World Health Organization. A page. 2020. Available from: https://example.org/a_b",
    ]


def test_the_authors_sources_and_ours_are_numbered_together_as_they_are_first_cited():
    text, references = paper(
        "# Background\nA [@book]. B [@seven; @part; @book].\n# Discussion\nC [see @page, p. 3; @book]."
    )
    assert "A [1]. B [1–3]." in text
    cited = [int(number) for marks in re.findall(r"\[([\d,–]+)\]", text) for number in re.findall(r"\d+", marks)]
    assert list(dict.fromkeys(cited)) == sorted(set(cited))
    assert any("Pearson K." in each for each in references[3:-1])
    assert references[-1].startswith(f"{len(references)}. World Health Organization. A page")
    assert f"C [1,see {len(references)}, p. 3]" in text.replace(", see", ",see")


def test_a_work_that_both_cite_is_listed_once():
    text, references = paper("A [@katz].")
    assert sum("Katz D" in each for each in references) == 1
    assert "the risk ratio (log interval) [1]" in text


def test_a_style_of_authors_and_years_tells_two_works_of_one_year_apart():
    text, references = paper("A [@book], B [@page].", KEYS + "csl: own.csl\n", own_csl=BY_YEAR)
    assert "A (World Health Organization 2020a), B (World Health Organization 2020b)." in text
    assert references == sorted(references, key=str.casefold)
    assert "World Health Organization 2020b A page" in references


def test_a_raised_number_clings_to_its_word():
    raised = re.sub(
        "(?s)<citation>.*</citation>",
        '<citation><layout vertical-align="sup"><text variable="citation-number"/></layout></citation>',
        BY_YEAR,
    )
    page = rendered("Word [@book].", keys=KEYS + "csl: own.csl\n", refs_bib=LIBRARY, own_csl=raised)
    assert re.search(r"Word<sup>\d+</sup>\.", page)


def test_an_address_in_brackets_is_no_citation():
    assert "[write to me@example.org]" in paper("[write to me@example.org]")[0]


@pytest.mark.parametrize(
    ("key", "file", "line", "words"),
    [
        ("sevn", "paper.md", 2, "Did you mean 'Seven'?"),
        ("twice", "refs.bib", 14, "two entries have the key"),
        ("untitled", "refs.bib", 15, "has no title"),
        ("broken", "refs.bib", 16, "cannot be read"),
    ],
)
def test_a_fault_is_an_error_where_it_can_be_mended(key, file, line, words):
    problem = fault(f"Fine [@book].\nNot [@{key}].", KEYS, refs_bib=LIBRARY)
    assert (problem.file, problem.line, words in str(problem)) == (file, line, True)


@pytest.mark.parametrize(
    ("style", "words"),
    [
        ("<html></html>", "is not a CSL style"),
        (BY_YEAR.replace("in-text", "note"), "cites in footnotes"),
        (
            BY_YEAR.replace("<macro", '<info><link rel="independent-parent" href="x/apa"/></info><macro', 1),
            "style, apa",
        ),
        (BY_YEAR.replace('macro="who"', 'macro="nobody"'), "this style cannot be used"),
    ],
)
def test_a_style_that_cannot_be_used_is_an_error_at_its_key(style, words):
    problem = fault("A [@book].", KEYS + "csl: own.csl\n", refs_bib=LIBRARY, own_csl=style)
    assert (problem.file, problem.line, words in problem.message) == ("s.yaml", 8, True)


@pytest.mark.parametrize("key", sentence_names("references"))
def test_each_source_of_a_method_is_read_into_its_parts(key):
    source = source_of(Prose(load_wording(None)), key)
    assert source["issued"] == {"date-parts": [[int(re.search(r"\d{4}", key)[0])]]}
    assert source["author"][0]["family"].casefold().replace("é", "e").startswith(key[:3])
    assert source.get("volume") or source.get("publisher") or source.get("genre")


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        (r"title = {Age \textless 5 and TGF-\textbeta{} &amp; more}", "1. Age < 5 and TGF-β & more."),
        ("title = {T}, author = {Smith JA, van Dyk B}", "1. Smith JA, van Dyk B. T."),
        ("title = {T}, author = {Smith JA and Ann Lee}", "1. Smith JA, Lee A. T."),
        ("title = {T}, journal = {J}, year = 2018, volume = 8, art_number = {e12}", "1. T. J. 2018;8:e12."),
    ],
)
def test_an_entry_as_a_database_exports_it_loses_nothing(fields, expected):
    assert paper("A [@a].", refs_bib=f"@article{{a, {fields}}}")[1][0] == expected


def test_a_titles_formulas_are_raised_and_lowered():
    page = rendered("A [@a].", keys=KEYS, refs_bib="@article{a, title = {CO$_2$ and Ca$^{2+}$}}")
    assert "CO<sub>2</sub> and Ca<sup>2+</sup>" in page


def test_a_page_is_parted_from_the_next_source():
    assert "A [1, p. 103; 2]." in paper("A [@book, p. 103; @page].")[0]
