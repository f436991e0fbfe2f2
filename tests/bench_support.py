"""The workbench in a browser, driven as a person would drive it."""

import random
import re
import subprocess
from contextlib import ExitStack, contextmanager

from playwright.sync_api import expect

from support import command

PATIENCE = 60_000


@contextmanager
def workbench_in(browser, folder, *arguments):
    """The command in a process of its own, and a page at the address that it prints."""
    line = command("edit", *arguments, "--port", 0, "--no-browser")
    with ExitStack() as stack:
        process = stack.enter_context(subprocess.Popen(line, stdout=subprocess.PIPE, text=True, cwd=folder))
        stack.callback(process.kill)
        address = re.search(r"http://127\.0\.0\.1:\S+", process.stdout.readline())[0]
        page = stack.enter_context(browser.new_page(viewport={"width": 1360, "height": 900}))
        page.set_default_timeout(PATIENCE)
        yield User(page, address)


class User:
    def __init__(self, page, address):
        self.page = page
        self.address = address
        self.requests = []
        self.faults = []
        page.on("request", lambda request: self.requests.append(request.url))
        page.on("pageerror", self.faults.append)
        page.goto(address)
        self.report = page.frame_locator("#report").locator("body")
        if "?" in address:
            self.waits()

    def waits(self):
        expect(self.page.locator("#editor")).to_have_attribute("aria-busy", "false", timeout=PATIENCE)

    def field(self, label):
        return self.page.get_by_label(label, exact=True).locator("visible=true")

    def types(self, label, text):
        self.field(label).fill(text)
        self.page.keyboard.press("Tab")
        self.waits()

    def selects(self, label, choice):
        self.page.get_by_role("combobox", name=label, exact=True).select_option(label=choice)
        self.waits()

    def answers(self, question, choice):
        self.page.get_by_role("group", name=question).get_by_role("radio", name=re.compile(f"^{choice}")).check()
        self.waits()

    def ticks(self, label):
        self.page.get_by_role("checkbox", name=label).click()
        self.waits()

    def presses(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()
        self.waits()

    def unfolds(self, title):
        self.page.locator("summary", has_text=re.compile(f"^{title}")).click()

    def pastes(self, label, text):
        script = """(field, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            field.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
        }"""
        self.field(label).evaluate(script, text)
        self.waits()

    def downloads(self, name):
        with self.page.expect_download() as download:
            self.page.get_by_role("button", name=name).click()
        return download.value

    def sees(self, words, where=None):
        expect(self.page.locator(where) if where else self.report).to_contain_text(words, timeout=PATIENCE)


def subjects():
    """A trial of 200. Arm 1 has 30 deaths in 100; arms 2 and 3 together have 15 in 96; 4 more have the code 9."""
    draw = random.Random(1)
    cells = [(1, "dead", 30), (1, "alive", 70), (2, "dead", 10), (2, "alive", 40), (3, "dead", 5), (3, "alive", 41)]
    rows = [(arm, status) for arm, status, size in [*cells, (9, "alive", 4)] for _ in range(size)]
    lines = ["id,arm,status,days,age,sex,pressure"]
    for number, (arm, status) in enumerate(rows):
        sex = "" if number % 50 == 7 else "FM"[number % 2]
        pressure = (140 if arm == 1 else 130) + draw.randint(-9, 9)
        lines.append(f"{number},{arm},{status},{draw.randint(5, 400)},{draw.randint(40, 80)},{sex},{pressure}")
    return "\n".join([*lines, ""])
