// The practice page: it deals versions, says how an answer fared, and opens the working.
// The build puts `marking` before it, whose `judge` gives the verdicts of `studyreport mark`.

const words = JSON.parse(document.body.dataset.words);
const say = (name, value) => words[name].replace("#", () => value);

// Where `mark` would leave it to a person, the student is asked to type it again.
function requestFor({ doubt }, isList, size) {
  if (!isList || !["unreadable", "words"].includes(doubt)) return say(doubt);
  return say("unreadable_list", size);
}

function sayPartly({ missed, isCoarse }, isList) {
  const said = isList ? say("partly_in_one_box", missed.map(({ label }) => label).join("; ")) : say("partly");
  return isCoarse ? `${said} ${say("rest_coarse")}` : said;
}

function sayWrong({ slips, isCoarse }) {
  if (!slips.length) return say(isCoarse ? "coarse" : "wrong");
  const said = say("slip", slips.join(`${words.either} `));
  return isCoarse ? `${said} ${say("also_coarse")}` : said;
}

function sentenceFor(verdict, isList, size) {
  if (verdict.status === "right") return say(verdict.isTakenAsPercent ? "right_as_percent" : "right");
  if (verdict.status === "partly") return sayPartly(verdict, isList);
  if (verdict.status === "wrong") return sayWrong(verdict);
  if (verdict.status === "blank") return say("empty");
  return requestFor(verdict, isList, size);
}

// Each of these returns whether the answer is right, and what to say.
function markNumbers(form, rules) {
  const boxes = [...form.querySelectorAll("input")];
  const filled = boxes.filter((box) => box.value.trim());
  const isList = boxes.length > 1 && filled.length === 1 && filled[0] === boxes[0];
  for (const box of boxes) box.removeAttribute("aria-invalid");
  if (filled.length < boxes.length && !isList) return [false, say(boxes.length > 1 ? "unfilled" : "empty")];
  const verdict = marking.judge(rules, filled.map((box) => box.value));
  const isRight = verdict.status === "right";
  const isAtFault = (at) => (isList ? !isRight : verdict.missed.some(({ place }) => place === at));
  filled.forEach((box, at) => box.setAttribute("aria-invalid", isAtFault(at)));
  return [isRight, sentenceFor(verdict, isList, boxes.length)];
}

function markTicks(form, { options }) {
  const boxes = [...form.querySelectorAll("input")];
  if (!boxes.some((box) => box.checked)) return [false, say("empty")];
  const amiss = boxes.filter((box, at) => box.checked !== options[at].right).length;
  return [!amiss, amiss ? say("ticks_amiss", amiss) : say("right")];
}

function markChoice(form, { options }) {
  if (form.querySelector("input[type=checkbox]")) return markTicks(form, { options });
  const chosen = options[form.querySelector("input:checked")?.value];
  if (!chosen) return [false, say("empty")];
  return [chosen.right, chosen.right ? say("right") : chosen.why ? say("wrong_option", chosen.why) : say("wrong")];
}

function prepare(form) {
  const rules = JSON.parse(form.dataset.rules), verdict = form.querySelector(".verdict");
  const steps = [...form.querySelectorAll(".solution > :not(.working), .solution .step")];
  const show = (count) => {
    for (const step of steps.splice(0, count)) step.hidden = step.parentElement.hidden = false;
    // A button that went away would take the keyboard's place with it.
    for (const button of form.querySelectorAll(".step-on, .reveal")) button.setAttribute("aria-disabled", !steps.length);
  };
  for (const hidden of [...steps, ...form.querySelectorAll(".working")]) hidden.hidden = true;
  form.querySelector(".reveal").addEventListener("click", () => show(steps.length));
  form.querySelector(".step-on")?.addEventListener("click", (event) => {
    event.target.textContent = words.next_step;
    show(steps[0]?.matches(".introduction") ? 2 : 1);
  });
  form.addEventListener("input", () => (verdict.textContent = "", verdict.className = "verdict"));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const [isRight, text] = (rules.options.length ? markChoice : markNumbers)(form, rules);
    verdict.textContent = text;
    verdict.classList.toggle("right", isRight);
  });
}

for (const problem of document.querySelectorAll(".problem")) {
  const versions = problem.querySelectorAll("template"), place = problem.querySelector(".version");
  let at = 0;
  const deal = () => {
    place.replaceChildren(versions[at].content.cloneNode(true));
    place.querySelectorAll("form").forEach(prepare);
    if (versions.length > 1) problem.querySelector(".which").textContent = say("version", `${at + 1}/${versions.length}`);
  };
  problem.querySelector(".again")?.addEventListener("click", () => {
    at = (at + 1) % versions.length;
    deal();
    problem.querySelector("h2").focus();
  });
  deal();
}
