"""What the workbench refuses. Every request goes to a server that the test itself has started."""

import http.client
import json
from contextlib import closing

import pytest

from studyreport.build.server import LocalServer
from studyreport.workbench import uploads
from studyreport.workbench.app import Workbench
from support import COHORT, write

PRIVATE = "smoker,hidden_column\n" + "Yes,Yes\nYes,No\nNo,No\nNo,Yes\n" * 5
FROM_ROWS = "format: 2\ndesign: cohort\nexposure: smoker\noutcome: hidden_column\ndata: {}\n"


@pytest.fixture
def folder(tmp_path):
    write(tmp_path / "private.csv", PRIVATE)
    write(tmp_path / "private.yaml", COHORT)
    write(tmp_path / "in/s.yaml", COHORT)
    for name in ("private.csv", "private.yaml"):
        (tmp_path / "in" / f"link-{name}").symlink_to(tmp_path / name)
    (tmp_path / "in/up").symlink_to(tmp_path)
    return tmp_path / "in"


@pytest.fixture
def server(folder):
    with LocalServer(Workbench(folder).app, 0, "secret") as server:
        server.start()
        yield server


@pytest.fixture
def ask(server):
    def request(address, body=None, **headers):
        own = {"Origin": f"http://127.0.0.1:{server.port}"} if body is not None else {}
        sent = {name.replace("_", "-"): value for name, value in (own | headers).items() if value is not None}
        content = json.dumps(body) if isinstance(body, dict) else body
        with closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection:
            connection.request("GET" if body is None else "POST", address, content, sent)
            response = connection.getresponse()
            return response.status, response.read().decode()

    return request


def test_it_listens_on_the_loopback_address_and_its_address_holds_the_secret(server):
    assert server.socket.getsockname()[0] == "127.0.0.1"
    assert server.address == f"http://127.0.0.1:{server.port}/secret/"


@pytest.mark.parametrize("address", ["", "frame", "progress", "assets/editor.js", "?file=s.yaml"])
def test_every_page_needs_the_secret(ask, address):
    statuses = [ask(f"{root}/{address}")[0] for root in ("/secret", "", "/secre", "/secret2", "/%C3%A9")]
    assert statuses == [200, 403, 403, 403, 403]


@pytest.mark.parametrize("address", ["begin", "change", "view", "download", "upload?name=a.csv"])
def test_every_action_needs_the_secret_the_host_and_the_origin(ask, address):
    body = {"file": "s.yaml"}
    assert ask(f"/secret/{address}", body)[0] in (200, 400)
    assert ask(f"/{address}", body)[0] == 403
    assert ask(f"/secret/{address}", body, Host="other.test", Origin="http://other.test")[0] == 403
    for origin in (None, "null", "http://other.test", "http://127.0.0.1:1"):
        assert ask(f"/secret/{address}", body, Origin=origin)[0] == 403


@pytest.mark.parametrize("name", ["../private.yaml", "link-private.yaml", "up/private.yaml", "{}/private.yaml", "a\0"])
def test_no_study_outside_the_folder_is_opened(ask, name, tmp_path):
    status, text = ask("/secret/view", {"file": name.format(tmp_path)})
    assert (status, "not in this folder" in text) == (400, True)


@pytest.mark.parametrize("name", ["../private.csv", "link-private.csv", "up/private.csv", "{}/private.csv"])
def test_no_data_outside_the_folder_are_read(ask, folder, name):
    write(folder / "d.yaml", FROM_ROWS.format(name.format(folder.parent)))
    view = json.loads(ask("/secret/view", {"file": "d.yaml"})[1])
    assert "outside the folder" in view["editor"]
    assert (view["report"], "20 rows" in view["editor"]) == ("", False)


@pytest.mark.parametrize(
    "keys", ["problems: [{study: ../private.yaml}]", "roster: ../private.csv\nproblems: [{study: s.yaml}]"]
)
def test_a_set_reads_nothing_outside_the_folder(ask, folder, keys):
    write(folder / "set.yaml", keys)
    view = json.loads(ask("/secret/view", {"file": "set.yaml"})[1])
    assert ("outside the folder" in view["editor"], view["report"]) == (True, "")


def test_links_that_lead_out_are_not_listed(ask):
    page = ask("/secret/")[1]
    assert ("s.yaml" in page, "private" in page) == (True, False)


@pytest.mark.parametrize("name", ["../out.yaml", "up/out.yaml", "link-private.yaml", ".hidden.yaml"])
def test_nothing_is_saved_outside_the_folder(ask, name, tmp_path):
    assert ask("/secret/change", {"file": "s.yaml", "action": "save", "value": name})[0] == 400
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in", "private.csv", "private.yaml"]


def test_unsaved_work_is_not_written_through_a_link(ask, folder, tmp_path):
    (folder / ".studyreport-unsaved").symlink_to(tmp_path)
    assert ask("/secret/change", {"file": "s.yaml", "action": "type", "value": "a: 1"})[0] == 200
    assert list(tmp_path.glob("*.json")) == []


def test_an_upload_stays_in_the_folder_and_replaces_nothing(ask, folder):
    sent = [("..%2F..%2Fa.csv", b"1"), ("a.csv", b"1"), ("a.csv", b"2"), ("link-private.csv", b"3")]
    paths = [json.loads(ask(f"/secret/upload?name={name}", content)[1])["path"] for name, content in sent]
    assert paths == ["a.csv", "a.csv", "a-2.csv", "link-private-2.csv"]
    assert ((folder / "a.csv").read_text(), (folder.parent / "private.csv").read_text()) == ("1", PRIVATE)


def test_only_data_files_are_uploaded(ask):
    status, text = ask("/secret/upload?name=sitecustomize.py", b"1")
    assert (status, "is not a data file" in text) == (400, True)


@pytest.mark.parametrize("body", [b"x" * 11, [b"x" * 6] * 2], ids=["of a stated size", "in chunks"])
def test_an_upload_past_the_limit_leaves_nothing(ask, folder, monkeypatch, body):
    monkeypatch.setattr(uploads, "MOST_BYTES", 10)
    before = set(folder.iterdir())
    status, text = ask("/secret/upload?name=a.csv", body)
    assert (status, "over the limit of 10 bytes" in text, set(folder.iterdir())) == (400, True, before)


@pytest.mark.parametrize("body", [b"[", b"[]", {"file": 1}, {"other": ""}, {"file": "s.yaml", "action": "none"}])
def test_a_malformed_request_is_refused(ask, body):
    assert ask("/secret/change", body)[0] == 400


def test_a_change_to_an_older_revision_is_refused(ask):
    typed = {"file": "s.yaml", "action": "type", "revision": 0}
    assert [ask("/secret/change", typed | {"value": text})[0] for text in ("a: 1", "b: 2")] == [200, 400]


def test_a_file_that_is_no_study_is_an_error_of_the_command(run):
    write("notes.md", "")
    done = run("edit", "notes.md", "--no-browser")
    assert (done.exit_code, "is not a study file" in done.stderr) == (1, True)
