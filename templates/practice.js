// Marks the practice page. It reads fewer forms of a number than `studyreport mark` does, and those in the same way.
// What it does not understand as a whole, it asks for again. The build puts `marking` before it.

const words = JSON.parse(document.body.dataset.words);
const tinyP = Number(document.body.dataset.tinyP);
const say = (name, value) => words[name].replace("#", () => value);
const LONGEST = 200;
const DIGITS = String.raw`[-+]?(?:∞|[.,]?\d(?:[\d.,' ]*\d)?(?:e[-+]?\d{1,3})?)`;

// The number that the digits mean with a decimal point, or with a decimal comma. NaN if they mean none.
function numberIn(digits, hasComma) {
  const [point, thousands] = hasComma ? [",", /[.' ]/g] : [".", /[,' ]/g];
  const power = String.raw`(e[-+]?\d+)?$`;
  const grouped = new RegExp(String.raw`^[-+]?[1-9]\d{0,2}(${thousands.source}\d{3})+([${point}]\d+)?${power}`);
  const plain = new RegExp(String.raw`^[-+]?(∞|(0|[1-9]\d*)?[.${point}]\d+|0|[1-9]\d*)${power}`);
  if (grouped.test(digits)) return Number(digits.replace(thousands, "").replace(",", "."));
  return plain.test(digits) ? Number(digits.replace(",", ".").replace("∞", "Infinity")) : NaN;
}

function spelled(typed) {
  return typed
    .replace(/(\d)([⁺⁻⁰¹²³⁴-⁹])/g, "$1^$2").normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim()
    .replace(/[−–—‐‑]/g, "-").replace(/≤|<=/g, "<").replace(/≥|>=/g, ">").replace(/(\d)·(?=\d)/g, "$1.")
    .replace(/(\d) ?[x×*] ?10 ?(?:\^|\*\*|(?=-))\(?([-+]?\d+)\)?/g, "$1e$2")
    .replace(/\binf(inity|inite)?\b/g, "∞").replace(/[ .]+$/, "");
}

// Without the name of what was asked for, nor the arithmetic that leads up to it.
function lastPart(text, writing) {
  const name = String.raw`(?:${writing.names})(?:(?: ?\(\d+\))? ?[=:≈] ?| (?![-+])|(?=[<>]))`;
  const rest = text.replace(new RegExp(`^(?:${name}|[=≈] ?)?(?:${marking.working})*(?:~ ?)?`), "");
  const unsigned = writing.has_two_signs ? rest.replace(/^(±|\+\/?-) ?/, "") : rest;
  return writing.is_signed ? unsigned.replace(/^- (?=[\d.])/, "-") : unsigned;
}

// What it is said to lie above and below, if it is only bounded.
function bracketIn(text, rest) {
  const end = (digits) => [false, true].map((hasComma) => numberIn(digits, hasComma)).find((number) => !isNaN(number));
  const form = (pattern, within) => new RegExp(`^${pattern.replaceAll("#", `(${DIGITS})`)}$`).exec(within);
  const below = form("< ?#", rest);
  const above = form("> ?#", rest);
  const rising = form("# ?< ?p ?< ?#", text);
  const falling = form("# ?> ?p ?> ?#", text);
  const between = form("between # and #", rest);
  if (below) return [-Infinity, end(below[1])];
  if (above) return [end(above[1]), Infinity];
  if (rising) return [end(rising[1]), end(rising[2])];
  if (falling) return [end(falling[2]), end(falling[1])];
  return between && [end(between[1]), end(between[2])].sort((a, b) => a - b);
}

function onScale({ number, base, isPercent }, value, ownBase) {
  if (value.form === "percent") return base ? (number * 100) / base : number;
  if (isPercent) return (number * ownBase) / 100;
  return base ? (number * ownBase * value.per) / base : number;
}

// Each amount that it could be: 1,250 is one and a quarter, or over a thousand; 3/100 a fraction, or a rate per 100.
function amountsIn(text, value) {
  const unit = value.units ? `(?: (?:${value.units})s?)?` : "";
  const found = new RegExp(`^(${DIGITS})(?:(?: ?/ ?|:)(${DIGITS}))?(?: ?(%)| per (${DIGITS})${unit})?$`).exec(text);
  const suits = (phrasing) => value.phrasings.includes(phrasing);
  if (!found || (text.includes(":") && !suits("odds"))) return [];
  const [, top, bottom, percent, per] = found;
  return [false, true].flatMap((hasComma) => {
    const [number, over, base] = [top, bottom ?? "1", per ?? "1"].map((digits) => numberIn(digits, hasComma));
    if (isNaN(number / over) || !(over > 0 && base > 0)) return [];
    const amounts = [{ number: number / over, base: per && base, isPercent: Boolean(percent) }];
    if (!per && /^10+$/.test(String(over))) amounts.push({ number, base: over, isPercent: Boolean(percent) });
    return amounts.filter((amount) => (!amount.isPercent || suits("percent")) && (!amount.base || suits("per")));
  });
}

function read(typed, value, writing) {
  if (typed.length > LONGEST) return { readings: [] };
  const text = spelled(typed);
  const rest = lastPart(text, writing);
  const readings = amountsIn(rest, value).flatMap((amount) =>
    [1, ...value.bases].map((ownBase) => ({
      number: onScale(amount, value, ownBase),
      asTyped: amount.number,
      isBare: !amount.isPercent && !amount.base,
      mayBePerUnit: /\/|\de-/.test(rest),
    })),
  );
  return { readings, bracket: bracketIn(text, rest) };
}

function holds(range, number) {
  const [low, high] = range.map(Number);
  return number === low || (low - Math.abs(low) * 1e-12 <= number && number <= high + Math.abs(high) * 1e-12);
}

function judgedBracket([above, below], value) {
  const [low, high] = value.range;
  if (value.form !== "p" || !(above < below)) return "unreadable";
  if (above <= 0 && below <= tinyP) {
    if (low > 0) return "wrong";
    return below === tinyP || value.number <= below ? "right" : "edge";
  }
  if (value.number < above || value.number > below) return low >= below || high <= above ? "wrong" : "edge";
  const isNarrow = !marking.usualLevels.some((level) => above < level && level < below);
  const isLevel = (end) => !isFinite(end) || marking.levels.includes(end);
  return isNarrow && isLevel(above) && isLevel(below) ? "right" : "loose";
}

// Where `mark` would leave a wrong number to a person.
function doubtOf({ number, asTyped, isBare, mayBePerUnit }, value) {
  const isRight = (other) => holds(value.range, other);
  const scales = mayBePerUnit ? [...value.other_scales, value.per] : value.other_scales;
  if (isBare && scales.some((scale) => isRight(number * scale))) return "scale";
  if (!value.is_own) return "";
  if (!isBare && !value.bases.length && isRight(asTyped)) return "scale";
  return number > 1 && number % 1 === 0 && Math.abs(number - value.number) < 1 ? "whole" : "";
}

function judged({ readings, bracket }, value) {
  if (bracket) return judgedBracket(bracket, value);
  if (!readings.length) return "unreadable";
  const right = readings.find(({ number }) => holds(value.range, number));
  if (right) return right.number === value.rounded_down ? "rounded_down" : "right";
  const isPercent = ({ number, isBare }) => isBare && Math.abs(number) > 1 && holds(value.range, number / 100);
  if (value.form === "share" && readings.some(isPercent)) return "right_as_percent";
  return readings.map((reading) => doubtOf(reading, value)).find(Boolean) ?? "wrong";
}

// 8.0 may be 8.02 rounded, but 1.60 is not 1.65.
function isCoarse(typed, { readings }, value) {
  if (value.form === "count") return false;
  const padded = typed.match(/\d*[.,]\d*0(?!\d)/g)?.pop() ?? "";
  const fewest = padded.replace(/\D/g, "").replace(/^0+/, "").length;
  const precisions = [1, 2, 3, 4, 5].filter((digits) => digits >= fewest);
  const roundings = precisions.map((digits) => Number(Number(value.number).toPrecision(digits)));
  return readings.some(({ number }) => number && roundings.some((rounded) => holds([rounded, rounded], number)));
}

// Both of these return whether the answer is right, and what to say.
function markNumbers(form, { values, slips, writing }) {
  const boxes = [...form.querySelectorAll("input")];
  if (!boxes.every((box) => box.value.trim())) return [false, say(boxes.length > 1 ? "unfilled" : "empty")];
  const typed = boxes.map((box, at) => read(box.value, values[at], writing));
  const verdicts = typed.map((one, at) => judged(one, values[at]));
  const areRight = verdicts.map((verdict) => verdict.startsWith("right"));
  boxes.forEach((box, at) => box.setAttribute("aria-invalid", !areRight[at]));
  if (areRight.every(Boolean)) return [true, say(verdicts.includes("right_as_percent") ? "right_as_percent" : "right")];
  const doubt = verdicts.find((verdict, at) => !areRight[at] && verdict !== "wrong");
  if (doubt) return [false, say(doubt)];
  const gives = ({ ranges }) => typed.every((one, at) => one.readings.some(({ number }) => holds(ranges[at], number)));
  const causes = slips.filter(gives).map(({ cause }) => cause);
  const said = causes.length ? [say("slip", causes.join(`${words.either} `))] : [];
  if (boxes.every((box, at) => areRight[at] || isCoarse(box.value, typed[at], values[at]))) {
    said.push(say(said.length ? "also_coarse" : "coarse"));
  }
  return [false, said.join(" ") || say(areRight.some(Boolean) ? "partly" : "wrong")];
}

function markChoice(form, { options }) {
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
