// Requests to studyreport, and the messages that tell how they went.

const byId = id => document.getElementById(id);
const GONE = "studyreport does not answer. If it was stopped, start it again: unsaved work is kept.";
const PATIENCE = 400;
let working = 0;

export class Refusal extends Error {}
export class Conflict extends Error {}

export function say(text = "") {
  byId("said").textContent = text;
  byId("refused").textContent = "";
}

export function refuse(error) {
  byId("said").textContent = "";
  byId("refused").textContent = error instanceof Refusal ? error.message : GONE;
}

async function showProgress() {
  if (!working) return;
  const stage = await fetch("progress").then(response => response.json(), () => ({}));
  const bar = byId("busy").querySelector("progress");
  byId("busy").querySelector("span").textContent = `${stage.label || "Working"}…`;
  if (stage.share) bar.value = stage.share;
  else bar.removeAttribute("value");
  byId("busy").hidden = !working;
}

export async function send(address, body) {
  const timer = setInterval(showProgress, PATIENCE);
  working += 1;
  try {
    const response = await fetch(address, {method: "POST", body: body instanceof Blob ? body : JSON.stringify(body)});
    if (response.ok) return response;
    const answer = await response.json();
    throw answer.conflict ? new Conflict() : new Refusal(answer.refusal);
  } finally {
    clearInterval(timer);
    working -= 1;
    if (!working) byId("busy").hidden = true;
  }
}

export const ask = async (address, body) => (await send(address, body)).json();

export function open(file) {
  location.assign(file ? `?${new URLSearchParams({file})}` : "./");
}

// Calls `take` with the path of each data file that is chosen or dropped, once it is in the folder.
export function takeUploads(study, take) {
  async function upload(file) {
    const most = Number(document.body.dataset.mostBytes);
    try {
      if (file.size > most) throw new Refusal(`The file is over ${most / 1e6} MB. Copy it into the folder, and choose it from the list.`);
      await take((await ask(`upload?${new URLSearchParams({name: file.name, file: study()})}`, file)).path);
    } catch (error) {
      refuse(error);
    }
  }
  document.addEventListener("change", ({target}) => {
    if (target.matches("[data-upload]") && target.files.length) upload(target.files[0]).then(() => (target.value = ""));
  });
  for (const kind of ["dragover", "drop"]) {
    document.addEventListener(kind, event => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      if (kind === "drop") upload(event.dataTransfer.files[0]);
    });
  }
}

byId("messages").addEventListener("click", () => say());
