// Matches patterns, and treats text and numbers, as Python does. The words and the patterns come in `marking`.

const { patterns, kinds: KIND, limits } = marking;
const compiled = new Map();

function regex(pattern, flag) {
  const key = `${flag} ${pattern}`;
  if (!compiled.has(key)) compiled.set(key, new RegExp(pattern, `du${flag}`));
  return compiled.get(key);
}

function matchAt(pattern, text, at) {
  const sticky = regex(pattern, "y");
  sticky.lastIndex = at;
  return sticky.exec(text);
}

const matchWhole = (pattern, text) => matchAt(`(?:${pattern})$`, text, 0);
const matches = (pattern, text) => [...text.matchAll(regex(pattern, "g"))];
const occurs = (pattern, text) => regex(pattern, "").test(text);
const replaced = (pattern, usual, text) => text.replace(regex(pattern, "g"), usual);
const endOf = (found) => found.index + found[0].length;

const oneLine = (text) => text.split(/[\p{White_Space}\x1c-\x1f]/u).filter(Boolean).join(" ");
const stripped = (text) => text.replace(/^[\p{White_Space}\x1c-\x1f]+|[\p{White_Space}\x1c-\x1f]+$/gu, "");

// Going by the capital joins ß with ss, and ς with σ. It would also give the dotless i a dot.
const caseless = (letter) => (letter === "ı" ? letter : letter.toLowerCase().toUpperCase().toLowerCase());

function folded(text) {
  const printable = oneLine(text).normalize("NFC").replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, "");
  return Array.from(oneLine(printable).normalize("NFKC"), caseless).join("");
}

// With one way to write each sign.
function spelled(typed) {
  let text = folded(replaced(patterns.beforeAPower, "^", typed));
  for (const [pattern, usual] of marking.spellings) text = replaced(pattern, usual, text);
  return text;
}

// Unicode has the digits of each script in a run, from 0 to 9.
function digitOf(character) {
  const code = character.codePointAt(0);
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before += 1;
  return before % 10;
}

const numberOf = (digits) => Number(digits.replace(/\p{Nd}/gu, digitOf));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const ascending = (numbers) => [...numbers].sort((one, other) => one - other);
const distinct = (texts) => [...new Set(texts)];

function isClose(one, other, relative = 1e-9, absolute = 0) {
  if (!isFinite(one) || !isFinite(other)) return one === other;
  const size = Math.max(Math.abs(one), Math.abs(other));
  return Math.abs(one - other) <= Math.max(relative * size, absolute);
}
