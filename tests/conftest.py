import os
import subprocess
from html import escape
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    phases=[Phase.explicit, Phase.generate],  # Shrinking a failure would take minutes.
    max_examples=int(os.environ.get("EXAMPLES", 20)),
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
pytest.register_assert_rewrite("support")


@pytest.fixture(autouse=True)
def _outside_github_actions(monkeypatch):
    """Else a run of the tests there would annotate and summarise their builds."""
    for name in ("GITHUB_ACTIONS", "GITHUB_STEP_SUMMARY", "GITHUB_WORKSPACE"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs the command in an empty folder. An exception is a bug, so it is not caught."""
    from click.testing import CliRunner

    from studyreport.cli.commands import main

    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture
def errors(tmp_path):
    """The problems in a study given as text."""
    import studyreport

    def problems(text):
        path = tmp_path / "study.yaml"
        path.write_bytes(text.encode() if isinstance(text, str) else text)
        with pytest.raises(studyreport.StudyError) as caught:
            studyreport.load(path)
        return caught.value.problems

    return problems


@pytest.fixture
def loaded(tmp_path):
    """The study in a text."""
    import studyreport

    def load(text):
        path = tmp_path / "study.yaml"
        path.write_bytes(text.encode() if isinstance(text, str) else text)
        return studyreport.load(path)

    return load


@pytest.fixture(scope="session")
def pango():
    from studyreport.render.pdf import has_weasyprint
    from support import missing

    if not has_weasyprint():
        missing("Pango")


@pytest.fixture(scope="session")
def dejavu_config(tmp_path_factory):
    """A fontconfig file that offers DejaVu alone: the widest of the usual fonts, and all that many servers have."""
    from support import missing, tool

    listed = subprocess.run([tool("fc-list"), "--format", "%{file}\n"], capture_output=True, text=True, check=True)
    fonts = {path.name: path for path in map(Path, listed.stdout.splitlines()) if path.name.startswith("DejaVu")}
    if "DejaVuSerif-Bold.ttf" not in fonts:
        missing("DejaVu")
    folder = tmp_path_factory.mktemp("fonts")
    for name, path in fonts.items():
        (folder / name).write_bytes(path.read_bytes())
    aliases = "".join(
        f"<alias><family>{generic}</family><prefer><family>DejaVu {family}</family></prefer></alias>"
        for generic, family in (("serif", "Serif"), ("sans-serif", "Sans"), ("monospace", "Sans Mono"))
    )
    places = f"<dir>{escape(str(folder))}</dir><cachedir>{escape(str(tmp_path_factory.mktemp('cache')))}</cachedir>"
    (config := folder / "fonts.conf").write_text(f"<fontconfig>{places}{aliases}</fontconfig>", "utf-8")
    return str(config)


@pytest.fixture(scope="session")
def browser(dejavu_config):
    from playwright.sync_api import sync_playwright

    from support import tool

    path = tool("chromium", "chromium-browser", "google-chrome")
    environment = {**os.environ, "FONTCONFIG_FILE": dejavu_config}
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=["--disable-gpu"], env=environment)
        yield chromium
        chromium.close()
