"""The settings of a Word file."""

import io
import zipfile
from xml.etree import ElementTree

import pytest

import studyreport
from render.awkward import SMOKING
from support import analysed

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


@pytest.fixture(scope="module")
def settings():
    with zipfile.ZipFile(io.BytesIO(studyreport.render(analysed(SMOKING), "docx", detail="summary"))) as file:
        return ElementTree.fromstring(file.read("word/settings.xml"))


def test_it_does_not_open_in_compatibility_mode(settings):
    values = {setting.get(f"{W}name"): setting.get(f"{W}val") for setting in settings.iter(f"{W}compatSetting")}
    assert values["compatibilityMode"] == "15"


def test_its_zoom_has_a_percent(settings):
    assert settings.find(f"{W}zoom").attrib == {f"{W}percent": "100"}
