// Sends each change to studyreport, and shows what comes back. Nothing is worked out or checked here.

import {morph} from "./morph.js";
import {Conflict, Refusal, ask, open, refuse, say, send, takeUploads} from "./requests.js";

const byId = id => document.getElementById(id);
const editor = byId("editor");
const frame = byId("report");
const PAUSE = 120;
const state = {file: editor.dataset.file, revision: 0, table: 0, shown: ""};

let queue = Promise.resolve();
let waiting = 0; // Changes that have been queued, and not yet answered.
let views = 0;
let shownReport = "";
let typing = null; // The control whose latest text has not been sent.
let timer;
const touched = new Set(); // Controls that have been typed in since they were entered.

function showReport(page) {
  if (page === shownReport) return;
  shownReport = page;
  const {document: inner, scrollX, scrollY} = frame.contentWindow;
  const parsed = new DOMParser().parseFromString(page, "text/html");
  for (const link of parsed.querySelectorAll("a:not([href^='#'])")) link.target = "_blank";
  inner.documentElement.replaceWith(parsed.documentElement);
  frame.contentWindow.scrollTo(scrollX, scrollY);
}

async function refresh() {
  const number = ++views;
  editor.ariaBusy = "true";
  const view = await ask("view", state).catch(refuse);
  if (number !== views || waiting || typing) return;
  if (view?.cancelled) return refresh();
  if (view) {
    state.revision = view.revision;
    const parts = new DOMParser().parseFromString(view.editor, "text/html").body.children;
    for (const part of [...parts]) morph(byId(part.id), part, control => touched.has(control));
    showReport(view.report);
  }
  editor.ariaBusy = "false";
}

function answered(answer) {
  Object.assign(state, {file: answer.file, revision: answer.revision});
  history.replaceState(null, "", `?${new URLSearchParams({file: state.file})}`);
  document.title = `${state.file} · studyreport`;
  if (answer.said) say(answer.said);
  if (answer.goes_to) setTimeout(open, 0, answer.goes_to);
  return true;
}

// Changes go one at a time, in order. Resolves to whether this one was made.
function change(action, more = {}) {
  waiting += 1;
  editor.ariaBusy = "true";
  queue = queue.then(async () => {
    try {
      return answered(await ask("change", {...state, action, ...more}));
    } catch (error) {
      if (error instanceof Conflict) byId("conflict").showModal();
      else refuse(error);
      return false;
    } finally {
      waiting -= 1;
      if (!waiting) refresh();
    }
  });
  return queue;
}

function enter(control) {
  say();
  if (control.id === "source") return change("type", {value: control.value});
  const value = control.type === "checkbox" && !control.checked ? "" : control.value;
  return change("fill", {field: control.dataset.field, value});
}

function flush() {
  clearTimeout(timer);
  const control = typing;
  typing = null;
  if (control) enter(control);
}

function act(action) {
  flush();
  // A label is entered when it is left, which a key such as Ctrl+S does not do.
  const active = document.activeElement;
  if (touched.has(active) && ["label", "code"].includes(active.dataset.kind)) enter(active);
  const name = byId("name").value;
  touched.clear();
  say();
  return change(action, {value: name});
}

async function download(format) {
  flush();
  if (byId("bar").dataset.isNew && !(await act("save"))) return;
  await queue;
  const response = await send("download", {...state, value: format});
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function choose(setting, value) {
  editor.dataset[setting] = value;
  for (const button of editor.querySelectorAll(`button[data-${setting}]`)) {
    button.ariaPressed = String(button.dataset[setting] === value);
  }
}

function showLine({line, column}) {
  const source = byId("source");
  const above = source.value.split("\n").slice(0, line - 1);
  const offset = above.reduce((sum, text) => sum + text.length + 1, column - 1);
  choose("pane", "text");
  source.setSelectionRange(offset, offset);
  source.focus();
  source.scrollTop = (line - 3) * parseFloat(getComputedStyle(source).lineHeight);
}

function showWhatIsWrong() {
  choose("side", "edit");
  const pane = byId(editor.dataset.pane);
  const found = pane.querySelector("[aria-invalid], .problem") ?? pane.querySelector(".wanted");
  for (let part = found; part; part = part.parentElement) if (part.matches("details")) part.open = true;
  (found?.matches("fieldset") ? found.querySelector("input") : found)?.focus();
  found?.scrollIntoView({block: "center"});
}

document.addEventListener("input", ({target}) => {
  if (target.matches("input:not([type]), textarea")) touched.add(target);
  if (target.id !== "source" && !["text", "lines"].includes(target.dataset.kind)) return;
  if (typing !== target) flush();
  clearTimeout(timer);
  typing = target;
  editor.ariaBusy = "true";
  timer = setTimeout(flush, PAUSE);
});

document.addEventListener("change", ({target}) => {
  flush();
  const {field, kind, setting} = target.dataset;
  if (setting) {
    state[setting] = setting === "table" ? Number(target.value) : target.value;
    queue.then(refresh);
  } else if (field && !["text", "lines"].includes(kind)) {
    // What was refused stays in a box of several lines, where it may have taken long to type.
    if (kind === "label") touched.delete(target);
    enter(target).then(isMade => isMade && touched.delete(target));
  }
});

document.addEventListener("focusout", ({target}) => {
  flush();
  if (target.id === "source" || ["text", "lines"].includes(target.dataset.kind)) touched.delete(target);
});

document.addEventListener("paste", event => {
  const {field, kind, pastes} = event.target.dataset ?? {};
  const value = event.clipboardData.getData("text/plain");
  if (kind !== "paste" && !(pastes && /[\t\n]/.test(value.trim()))) return;
  event.preventDefault();
  flush();
  touched.delete(event.target);
  say();
  change("paste", {field, value});
});

document.addEventListener("click", ({target}) => {
  const button = target.closest("button");
  if (!button || button.ariaDisabled === "true") return;
  const data = button.dataset;
  if ("closes" in data) byId("conflict").close();
  if (data.action) act(data.action);
  if (data.field) enter(button);
  if (data.download) download(data.download).catch(refuse);
  if (data.pane) choose("pane", data.pane);
  if (data.side) choose("side", data.side);
  if (data.line && state.file.split("/").pop() === data.in) showLine(data);
  if (button.id === "find") showWhatIsWrong();
});

document.addEventListener("keydown", event => {
  const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
  let action = {s: "save", z: event.shiftKey ? "redo" : "undo", y: "redo"}[key];
  if (event.key === "Enter" && event.target.id === "name") action = "save";
  if (event.key === "Escape") say();
  // Within a text that is being typed, the browser's own undo is the finer one.
  if (!action || event.altKey || (action !== "save" && touched.has(event.target))) return;
  event.preventDefault();
  act(action);
});

takeUploads(
  () => state.file,
  value => {
    const field = editor.querySelector("[data-upload]")?.dataset.upload;
    if (!field) throw new Refusal("The file is now in the folder, but this form has no place for one yet.");
    return change("fill", {field, value});
  },
);

addEventListener("beforeunload", event => {
  flush();
  if (waiting > 0 && !document.hidden) event.preventDefault();
});
// The file, or its data, may have been saved by another program.
addEventListener("focus", () => waiting || typing || editor.ariaBusy === "true" || refresh());

if (document.readyState === "complete") refresh();
else addEventListener("load", refresh);
