// Cuts a typed answer into amounts, names, labels and signs, as marking/tokens.py does.

const BARE = { number: 0, facets: [], base: null, isPercent: false, asTyped: 0, phrasing: null };
const token = (kind, facts) => ({ ...BARE, kind, ...facts });
const kindsOf = (tokens) => tokens.map(({ kind }) => kind).join("");
const ofKind = (tokens, wanted = KIND.number) => tokens.filter(({ kind }) => kind === wanted);

// The tokens that a group of a pattern over their kinds has matched.
function inGroup(tokens, found, group) {
  const span = found.indices.groups[group];
  return span ? tokens.slice(...span) : [];
}

function phrasingsOf({ phrasing, isPercent, base }) {
  const found = phrasing ? [phrasing] : [];
  if (isPercent) found.push("percent");
  if (base) found.push(base === 1 ? "per_one" : "per");
  return found;
}

function numberIn(numeral) {
  const grouped = numeral.groups?.grouped;
  const digits = grouped ? numeral[0].replace(grouped, grouped.replace(/\P{Nd}/gu, "")) : numeral[0];
  return numberOf(digits.replace(",", ".").replace("∞", "Infinity"));
}

function signAt(text, at) {
  if (matchAt(patterns.asInOdds, text, at)) return token("/", { phrasing: "odds" });
  if (text[at] === marking.outOf) return token("/", { phrasing: "out_of" });
  if (text.startsWith(". ", at)) return token(",");
  return token(marking.signs[text[at]] ?? KIND.unknown);
}

// A lexicon has its longest phrases first.
function phraseAt(text, at, lexicon) {
  for (const place of marking.lexicons[lexicon]) {
    const [pattern, kind, facets, number] = marking.phrases[place];
    const found = matchAt(pattern, text, at);
    if (found) return [token(kind, { facets, number }), endOf(found)];
  }
  return null;
}

// The token that starts here, and where it ends.
function tokenAt(text, at, lexicon, notation, answer) {
  if (text[at] === " ") return [token(KIND.filler), at + 1];
  const phrase = phraseAt(text, at, lexicon);
  if (phrase?.[0].kind === KIND.label) return phrase;
  const working = matchAt(patterns.working, text, at);
  if (working) return [token(KIND.filler), endOf(working)];
  const name = matchAt(patterns.oddsRatio, text, at);
  if (name) return [token(answer.asks_odds_ratio ? KIND.asked : KIND.rival), endOf(name)];
  if (phrase) return phrase;
  const numeral = matchAt(notation, text, at);
  if (numeral) return [token(KIND.number, { number: numberIn(numeral) }), endOf(numeral)];
  return [signAt(text, at), at + 1];
}

function cut(text, lexicon, notation, answer) {
  const tokens = [];
  let at = 0;
  while (at < text.length) {
    const [next, end] = tokenAt(text, at, lexicon, notation, answer);
    if (next.kind !== KIND.filler) tokens.push(next);
    if (next.kind === KIND.unknown) break;
    at = end;
  }
  return tokens;
}

const sizeOf = (tokens, found, group) => inGroup(tokens, found, group).reduce((size, { number }) => size * number, 1);
const isPowerOfTen = (number) => number < 1e15 && /^10+$/.test(Number(number.toPrecision(15)));

// A whole number before one of the question's words, as in "15 deaths", may be a count of them.
function phrasingOf(tokens, found) {
  const { over, percent, base } = found.groups;
  if (over) return tokens[found.indices.groups.over[0] - 1].phrasing;
  if (percent || base !== undefined) return null;
  const number = sizeOf(tokens, found, "top");
  const isWhole = number > 1 && number % 1 === 0;
  const isOfHeads = found[0].includes(KIND.heads) || (found[0].includes(KIND.context) && isWhole);
  return isOfHeads ? "heads" : null;
}

function amountOf(tokens, found, isOverABase) {
  const number = sizeOf(tokens, found, "top");
  let over = sizeOf(tokens, found, "over");
  let base = found.groups.base === undefined ? null : sizeOf(tokens, found, "base");
  if (over <= 0 || (base !== null && base <= 0)) return token(KIND.unknown);
  const isAnAmountOfTime = found[0].split(/[/p]/)[0].includes(KIND.time);
  if (isAnAmountOfTime) return token(KIND.unknown);
  if (isOverABase && base === null && isPowerOfTen(over)) {
    base = over;
    over = 1;
  }
  return token(KIND.number, {
    number: number / over,
    base,
    isPercent: Boolean(found.groups.percent),
    asTyped: tokens[found.index].number / over,
    phrasing: phrasingOf(tokens, found),
  });
}

// A number takes in its denominator, its % sign, its base and its unit.
function withAmounts(tokens, isOverABase) {
  const merged = [...tokens];
  for (const found of matches(patterns.amount, kindsOf(tokens)).reverse()) {
    merged.splice(found.index, found[0].length, amountOf(tokens, found, isOverABase));
  }
  return merged;
}

// A dash that stands apart may join a name to its number, or be a minus sign. Where it could be both, it stays.
function withDashesSettled(tokens, isSigned) {
  const settled = [...tokens];
  const kinds = kindsOf(tokens);
  for (const found of matches(`-?${KIND.number}`, kinds).reverse()) {
    const amount = tokens[endOf(found) - 1];
    const before = kinds[found.index - 1];
    const follows = (wanted) => found.index > 0 && wanted.includes(before);
    const mayBeNegated = isSigned && amount.number >= 0;
    if (found[0] === KIND.number) {
      if (follows(KIND.ownNames) && amount.number < 0 && !isSigned) settled[found.index] = token(KIND.unknown);
    } else if (follows(KIND.names)) {
      settled[found.index] = token(mayBeNegated ? KIND.unknown : "=");
    } else if (mayBeNegated && !follows([KIND.number, ")"])) {
      settled.splice(found.index, 2, { ...amount, number: -amount.number, asTyped: -amount.asTyped });
    }
  }
  return settled;
}

// Each way to cut it: 1,250 is one number or another, or two; and 3/100 is a fraction, or a rate per 100.
function cuts(text, lexicon, notations, answer) {
  return notations
    .map((notation) => cut(text, lexicon, notation, answer))
    .flatMap((tokens) => [withAmounts(tokens, false), withAmounts(tokens, true)])
    .map((tokens) => withDashesSettled(tokens, answer.is_signed))
    .map((tokens) => tokens.filter(({ kind }) => kind !== KIND.context));
}
