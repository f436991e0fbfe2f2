"""A study whose text names files, in the working folder."""

import io
from pathlib import Path

from PIL import Image

import studyreport
from support import write

STUDY = """format: 2
design: cohort
exposure: Smoking
outcome: Illness
counts: {Yes: {Yes: 84, No: 2916}, No: {Yes: 87, No: 4913}}
text: paper.md
"""
DRAWING = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100"><rect width="200" height="100" fill="red"/></svg>'
)


def pixels(format="PNG", colour="red", size=(60, 30), **options):
    Image.new("RGB", size, colour).save(saved := io.BytesIO(), format, **options)
    return saved.getvalue()


def saved(markdown, keys="", **files):
    write("s.yaml", STUDY + keys)
    write("paper.md", markdown)
    for name, content in files.items():
        Path(name.replace("_", ".")).write_bytes(content if isinstance(content, bytes) else content.encode())
    return "s.yaml"


def rendered(markdown, format="html", keys="", engine=None, **files):
    analysis = studyreport.analyze(studyreport.load(saved(markdown, keys, **files)))
    return studyreport.render(analysis, format, detail="summary", pdf_engine=engine)


def fault(markdown, keys="", **files):
    try:
        rendered(markdown, keys=keys, **files)
    except studyreport.StudyError as error:
        (problem,) = error.problems
        assert problem.mend
        return problem
    raise AssertionError("it was not refused")
