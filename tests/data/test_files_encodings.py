"""Western text just works. Other code pages are refused until they are named."""

import pytest

from studyreport.data import delimited, open_file
from studyreport.data.source import DataError, FileOptions, Key, Query
from studyreport.encoding import encoding_of

FOREIGN = {
    "gbk": ["男 女", "是 否", "有 无", "阳性 阴性"],
    "shift_jis": ["男 女", "有 無", "はい いいえ", "○ ×"],
    "cp949": ["남 여", "유 무", "예 아니오"],
    "big5": ["男 女", "是 否", "高 低"],
    "cp1251": ["м ж", "М Ж", "да нет", "A Б"],
    "cp1253": ["Α Θ", "Ναι Όχι"],
    "cp1250": ["mężczyzna kobieta", "Łódź Kraków", "kuřák nekuřák", "férfi nő", "léčba placebo"],
    "cp1254": ["Kadın Erkek", "yaşlı genç"],
    "mac_roman": ["Zürich Bern", "männlich weiblich", "Sí No", "décédé vivant", "Não Sim", "niño niña"],
    "cp850": ["männlich weiblich", "décédé vivant"],
}
WESTERN = [
    *("Zürich Genève", "Größe süß", "Sí ¿Qué?", "décédé créée", "à è", "Não Conceição", "Århus Køge", "Ø Å", "år øl"),
    *("Jyväskylä määrä", "Ísafjörður Þórshöfn", "cœur œdème", "Città Forlì", "µg °C", "18–39 £5", "1º 2ª", "m² m³"),
    *("women’s “other”", "½ ±", "Müller Šimek"),
]


def saved(folder, labels, encoding, plain_rows=0):
    text = "id,label\n" + "0,plain and rather long\n" * plain_rows + "".join(f"1,{x}\n" for x in labels.split() * 2)
    (folder / "d.csv").write_bytes(text.encode(encoding))
    return folder / "d.csv"


def labels_in(path, encoding=""):
    (tally,) = open_file(path, FileOptions(encoding=encoding), ["label"]).count([Query((Key(1),))])
    return {label for (label,) in tally.rows}


@pytest.mark.parametrize(("encoding", "labels"), [(name, labels) for name in FOREIGN for labels in FOREIGN[name]])
def test_another_code_page_is_refused_until_it_is_named(tmp_path, encoding, labels):
    path = saved(tmp_path, labels, encoding)
    with pytest.raises(DataError) as caught:
        labels_in(path)
    assert caught.value.about == "encoding"
    assert labels_in(path, encoding) == set(labels.split())


@pytest.mark.parametrize("labels", WESTERN)
def test_western_text(tmp_path, labels):
    assert labels_in(saved(tmp_path, labels, "cp1252")) == set(labels.split())


def test_a_code_page_that_shows_late_in_a_large_file(tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "count_rows", None)
    path = saved(tmp_path, "男 女", "gbk", plain_rows=50_000)
    with pytest.raises(DataError) as caught:
        labels_in(path)
    assert "'男' in gbk" in caught.value.mend
    assert labels_in(path, "gbk") == {"plain and rather long", "男", "女"}


@pytest.mark.parametrize(("actual", "stated"), [("cp1252", "utf-8"), ("utf-8-sig", "cp1252"), ("utf-8", "klingon")])
def test_a_wrong_encoding_is_refused(tmp_path, actual, stated):
    with pytest.raises(DataError) as caught:
        labels_in(saved(tmp_path, "Zürich Bern", actual), stated)
    assert caught.value.about == "encoding"


def test_a_study_file_in_another_code_page_is_not_taken_for_western():
    assert encoding_of("levels: [男, 女]".encode("gbk")) == "utf-8"
    assert encoding_of("levels: [Sí, No]".encode("cp1252")) == "cp1252"
