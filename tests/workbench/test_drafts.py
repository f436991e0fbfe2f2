"""Saving, and the work behind each view."""

import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from bench_support import subjects
from studyreport.data.delimited import Delimited
from studyreport.data.duck import _fetch
from studyreport.errors import StudyError
from studyreport.progress import progress
from studyreport.workbench.bench import Bench
from studyreport.workbench.draft import Conflict, Draft
from studyreport.workbench.worker import Worker
from support import write

TEXT = "# café\u00a0audit\ntitle: One\ndesign: cohort\n"


def finished(work):
    """In a thread of its own, since a browser's driver may have a loop running in this one."""
    with ThreadPoolExecutor() as pool:
        return pool.submit(asyncio.run, work).result()


def draft_of(path, data):
    path.write_bytes(data)
    return Draft(path, data)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_file_is_saved_as_it_was_encoded(tmp_path, encoding, ending):
    draft = draft_of(tmp_path / "s.yaml", TEXT.replace("\n", ending).encode(encoding))
    draft.change(draft.text.replace("One", "Two") + "alpha: 0.1\n")
    draft.save(draft.path)
    assert draft.path.read_bytes() == (TEXT.replace("One", "Two") + "alpha: 0.1\n").replace("\n", ending).encode(
        encoding
    )
    assert draft.is_saved


def test_a_letter_that_the_encoding_lacks_makes_the_file_unicode(tmp_path):
    draft = draft_of(tmp_path / "s.yaml", TEXT.encode("cp1252"))
    draft.change(draft.text.replace("One", "χ"))
    draft.save(draft.path)
    assert "title: χ" in draft.path.read_text("utf-8")


def test_leave_to_overwrite_is_for_one_version_only(tmp_path):
    draft = draft_of(tmp_path / "s.yaml", b"a: 1\n")
    draft.change("a: mine\n")
    for theirs in ("a: 2\n", "a: 3\n"):
        write(draft.path, theirs)
        with pytest.raises(Conflict):
            draft.save(draft.path, overwrites=True)
    draft.take_the_file()
    assert draft.text == "a: 3\n"
    draft.undo()
    assert draft.text == "a: mine\n"


def test_another_name_never_replaces_a_file(tmp_path):
    write(tmp_path / "other.yaml", "b: 1\n")
    with pytest.raises(StudyError, match="already a file"):
        draft_of(tmp_path / "s.yaml", b"a: 1\n").save(tmp_path / "other.yaml")


def test_a_draft_follows_its_file_only_while_nothing_is_unsaved(tmp_path):
    draft = draft_of(tmp_path / "s.yaml", b"a: 1\n")
    write(draft.path, "a: 2\n")
    draft.follow_the_file()
    assert draft.text == "a: 2\n"
    draft.change("a: mine\n")
    write(draft.path, "a: 3\n")
    draft.follow_the_file()
    assert draft.text == "a: mine\n"


def test_a_label_or_a_phrase_does_not_read_the_rows_again_but_new_rows_are_read(tmp_path, monkeypatch):
    """With 100 more survivors in arm 1, 15/96 over 30/200 is 1.04."""
    text = "format: 2\ndesign: cohort\ndata: {file: rows.csv, missing: {arm: 9}}\ndescribe: [age]\nadjust_for: []\n"
    text += "exposure: {name: Arm, column: arm, levels: {Old: 1, New: [2, 3]}, reference: Old}\n"
    text += "outcome: {name: Death, column: status, event: dead, phrases: {dead: died}}\n"
    write(tmp_path / "rows.csv", subjects())
    write(tmp_path / "s.yaml", text)
    passes = []
    count = Delimited.count
    monkeypatch.setattr(Delimited, "count", lambda *arguments: passes.append(1) or count(*arguments))
    bench = Bench(tmp_path)
    worker = Worker(tmp_path)
    opened = bench.open("s.yaml")

    def result():
        return finished(worker.run(lambda: bench.look(opened, 0, "")[0].result))

    first = result()
    passes.clear()
    opened.type(text.replace("New", "Drug").replace("died", "were lost").replace("Arm", "Treatment"))
    assert (result(), passes) == (first.replace("New", "Drug"), [])
    write(tmp_path / "rows.csv", subjects() + "".join(f"{n},1,alive,9,50,F,130\n" for n in range(200, 300)))
    assert result().startswith("Risk ratio 1.04")


def endless_in_python():
    with progress("Counting") as update:
        while True:
            update(0.5)


def endless_in_duckdb():
    import duckdb

    return list(_fetch(duckdb.connect(), "SELECT sum(hash(range)) FROM range(100000000000000)", "rows"))


@pytest.mark.parametrize(("job", "label"), [(endless_in_python, "Counting"), (endless_in_duckdb, "Reading rows")])
def test_long_work_shows_its_progress_and_an_edit_cancels_it(tmp_path, job, label):
    worker = Worker(tmp_path)

    async def both():
        long = asyncio.create_task(worker.unless_edited(job))
        while worker.stage.label != label:
            await asyncio.sleep(0.01)
        return await worker.edit(lambda: "edited"), await long

    assert finished(asyncio.wait_for(both(), 60)) == ("edited", None)


def test_an_edit_does_not_cancel_a_download(tmp_path):
    worker = Worker(tmp_path)
    edited = threading.Event()

    def download():
        edited.wait(60)
        with progress("Setting the pages"):
            return "pages"

    async def both():
        tasks = [asyncio.create_task(each) for each in (worker.run(download), worker.edit(lambda: "edited"))]
        await asyncio.sleep(0)
        edited.set()
        return await asyncio.gather(*tasks)

    assert finished(both()) == ["pages", "edited"]
