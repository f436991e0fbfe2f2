"""`studyreport serve`, in a process of its own and in Chromium."""

import http.client
import re
import subprocess
from contextlib import ExitStack, closing
from pathlib import Path

import pytest
from playwright.sync_api import expect

from studyreport.build.mentions import files_named_in
from studyreport.build.preview import Preview
from studyreport.build.server import LocalServer
from support import COHORT, command, write

PATIENCE = 60_000
ROWS = "smoker,ill\n" + "Yes,Yes\nYes,No\nNo,No\nNo,No\nNo,No\nNo,Yes\n" * 10
FROM_ROWS = "title: From rows\ndesign: cohort\nexposure: smoker\noutcome: ill\ndata: {file: data/rows.csv}\n"


@pytest.fixture
def serve(tmp_path, monkeypatch, browser):
    """Starts the command, and opens its address."""
    monkeypatch.chdir(tmp_path)
    with ExitStack() as stack:

        def start(*arguments):
            line = command("serve", *arguments, "--port", 0)
            process = stack.enter_context(subprocess.Popen(line, stdout=subprocess.PIPE, text=True))
            stack.callback(process.kill)
            said = next(line for line in process.stdout if line.startswith("Serving"))
            page = stack.enter_context(browser.new_page())
            page.goto(re.search(r"http://127\.0\.0\.1:\d+/", said)[0])
            return page

        yield start


@pytest.fixture
def preview(tmp_path):
    write(tmp_path / "reports/deep/a b.html", "<p>A report.</p>")
    with LocalServer(Preview(tmp_path / "reports").app, 0) as server:
        server.start()
        yield server


def get(preview, address, **headers):
    with closing(http.client.HTTPConnection("127.0.0.1", preview.port, timeout=30)) as connection:
        connection.request("GET", address, headers=headers)
        response = connection.getresponse()
        return response.status, response.read().decode()


def shows(page, words, where="body"):
    expect(page.locator(where)).to_contain_text(words, timeout=PATIENCE)


def titled(title):
    return COHORT.replace("Smoking and heart disease", title)


def test_a_page_follows_its_study(serve):
    write("s.yaml")
    page = serve("s.yaml")
    shows(page, "Smoking and heart disease", "h1")
    expect(page.get_by_role("alert")).to_be_hidden()

    write("s.yaml", titled("Saved in place"))
    shows(page, "Saved in place", "h1")
    for title in ("Saved by rename", "And once more"):
        write(".s.yaml.tmp", titled(title))
        Path(".s.yaml.tmp").replace("s.yaml")
        shows(page, title, "h1")

    write("s.yaml", COHORT + "<b>key</b>: 1\n")
    shows(page, "s.yaml:8:1: unknown key '<b>key</b>'", "[role=alert]")
    expect(page.get_by_role("alert")).to_be_visible()
    write("s.yaml", titled("Mended"))
    shows(page, "Mended", "h1")
    expect(page.get_by_role("alert")).to_be_hidden()
    assert "<script" not in Path("reports/s.html").read_text("utf-8")


def test_a_site_follows_new_studies_data_and_templates(serve):
    write("data/rows.csv", ROWS)
    write("own/extra.css", "")
    write("in/a.yaml", COHORT.replace("84", "-84"))
    page = serve("in", "--templates", "own")
    shows(page, "a count cannot be negative", "[role=alert]")

    Path("in/a.yaml").unlink()
    write(
        "in/new/b.yaml", "title: From rows\ndesign: cohort\nexposure: smoker\noutcome: ill\ndata: ../../data/rows.csv"
    )
    shows(page, "Risk ratio 2.00")
    page.get_by_role("link", name="From rows").click()
    write("data/rows.csv", ROWS + "No,No\n" * 20)
    shows(page, "a risk ratio of 3.00")
    write("own/extra.css", "h1 { color: rgb(1, 2, 3) }")
    expect(page.locator("h1")).to_have_css("color", "rgb(1, 2, 3)", timeout=PATIENCE)


@pytest.mark.parametrize("at_first", [{"data/rows.csv": ROWS.replace("ill", "sick")}, {"data/other.csv": ""}, {}])
def test_a_page_follows_the_mend_of_a_data_file_that_was_faulty_or_missing(serve, at_first):
    for name, text in {"s.yaml": FROM_ROWS, **at_first}.items():
        write(name, text)
    page = serve("s.yaml")
    expect(page.get_by_role("alert")).to_be_visible()
    write("data/rows.csv", ROWS)
    shows(page, "From rows", "h1")


def test_a_set_that_fails_still_names_its_roster_its_studies_and_their_data(tmp_path):
    write(tmp_path / "set.yaml", "roster: class.csv\nproblems: [{study: in/s.yaml}, {study: absent.yaml}]")
    write(tmp_path / "in/s.yaml", FROM_ROWS)
    named = {path.relative_to(tmp_path).as_posix() for path in files_named_in(tmp_path / "set.yaml")}
    assert named == {"class.csv", "in/s.yaml", "absent.yaml", "in/data/rows.csv"}


def test_rows_in_place_of_a_name_are_not_watched(tmp_path):
    write(tmp_path / "s.yaml", f"data: {ROWS * 9!r}")
    assert files_named_in(tmp_path / "s.yaml") == set()


def test_errors_stand_above_the_page_and_their_mend_restores_the_place(serve):
    write("s.yaml")
    page = serve("s.yaml")
    page.evaluate("scrollTo(0, 1500)")
    write("s.yaml", COHORT + "key: 1\n")
    expect(page.get_by_role("alert")).to_be_in_viewport(timeout=PATIENCE)
    errors, header = (page.locator(part).bounding_box() for part in ("[role=alert]", "header"))
    assert errors["y"] + errors["height"] <= header["y"]
    write("s.yaml")
    page.wait_for_function("scrollY === 1500", timeout=PATIENCE)


def test_it_listens_on_the_loopback_address_and_answers_only_to_its_names(preview):
    assert preview.socket.getsockname()[0] == "127.0.0.1"
    hosts = {"localhost:8000": 200, "localhost": 200, "127.0.0.1:1": 200, "other.test:8000": 403, "other.test": 403}
    assert {host: get(preview, "/deep/a%20b.html", Host=host)[0] for host in hosts} == hosts


def test_nothing_outside_the_output_folder_is_served(preview, tmp_path):
    for name in ("private.txt", "reports-old/private.txt", "reports/.hidden"):
        write(tmp_path / name, "Not to be served.")
    (tmp_path / "reports/link.txt").symlink_to(tmp_path / "private.txt")
    (tmp_path / "reports/up").symlink_to(tmp_path)
    for address in (
        "/../private.txt",
        "/%2e%2e/private.txt",
        "/deep/..%2f..%2fprivate.txt",
        "/..%5cprivate.txt",
        "/../reports-old/private.txt",
        f"/{tmp_path.as_posix()}/private.txt",
        "/link.txt",
        "/up/private.txt",
        "/.hidden",
        "/deep/",
        "/%00",
    ):
        status, text = get(preview, address)
        assert (status, "Not to be served" in text) == (404, False), address


def test_a_port_in_use_is_an_error(run, preview):
    write("s.yaml")
    done = run("serve", "s.yaml", "--port", preview.port)
    assert (done.exit_code, "cannot use that port" in done.stderr) == (1, True)
