// Gives all that a text could mean, on the scale of the answer's own numbers, as marking/typed.py does.

// It has no readings if any of the text was not understood.
const UNREAD = { readings: [], again: [], bracket: null, isLabelled: false, hasAmounts: false };

function onScale({ number, base, isPercent }, value, ownBase) {
  if (value.form === "percent") return base ? (number * 100) / base : number;
  if (isPercent) return (number * ownBase) / 100;
  return base ? (number * ownBase * value.per) / base : number;
}

const hasUnit = ({ isPercent, base }) => Boolean(isPercent || base);
const isBareAmount = (amount) => !hasUnit(amount) && amount.number === amount.asTyped;

function readingsAs(amounts, values, isMixed) {
  const readings = [1, ...values[0].bases].map((ownBase) => ({
    numbers: amounts.map((amount, at) => onScale(amount, values[at], ownBase)),
    isBare: amounts.every(isBareAmount),
    asTyped: amounts.map(({ asTyped }) => asTyped),
    isMixed,
  }));
  return readings.filter(({ numbers }) => !numbers.some(Number.isNaN));
}

// In "1.2 to 3.4%", the last one's unit may be meant for all.
function readingsOf(amounts, values) {
  if (!amounts.flatMap(phrasingsOf).every((phrasing) => values[0].phrasings.includes(phrasing))) return [];
  const last = amounts.at(-1);
  if (!hasUnit(last) || !amounts.some(isBareAmount)) return readingsAs(amounts, values, false);
  const unit = { base: last.base, isPercent: last.isPercent };
  const shared = amounts.map((amount) => (isBareAmount(amount) ? { ...amount, ...unit } : amount));
  return [...readingsAs(shared, values, false), ...readingsAs(amounts, values, true)];
}

function readOne(spelling, answer, value) {
  const text = answer.has_two_signs ? spelling.replaceAll("±", "") : spelling;
  const found = cuts(text, value.lexicon, marking.notations, answer).map(oneNumber).filter(Boolean);
  if (!found.length) return UNREAD;
  if (found[0].bracket) {
    const [above, below] = found[0].bracket;
    const end = (amount, otherwise) => (amount ? onScale(amount, value, 1) : otherwise);
    return { ...UNREAD, bracket: [end(above, -Infinity), end(below, Infinity)] };
  }
  const ways = found.filter(({ amounts }) => amounts.length === found[0].amounts.length);
  const readingsAt = (_, time) => ways.flatMap(({ amounts }) => readingsOf([amounts[time]], [value]));
  const [readings, ...again] = found[0].amounts.map(readingsAt);
  return { ...UNREAD, readings, again, hasAmounts: true };
}

// In "1.2 -2.2", the dash may part the limits.
function spellingsOfInterval(spelling, answer) {
  const text = answer.is_signed ? spelling : spelling.replaceAll("--", " - ");
  return distinct([text, replaced(patterns.dashOrSign, " - ", text)]);
}

function readSeveral(spelling, answer) {
  const texts = answer.is_interval ? spellingsOfInterval(spelling, answer) : [spelling];
  const notations = answer.values.length > 2 ? marking.listNotations : marking.notations;
  const ways = texts.flatMap((text) => cuts(text, answer.lexicon, notations, answer));
  const found = ways.map((tokens) => severalNumbers(tokens, answer)).filter(Boolean);
  const isLabelled = found.some((list) => list.isLabelled);
  const lists = found.filter((list) => list.isLabelled === isLabelled);
  let readings = lists.flatMap(({ amounts }) => readingsOf(amounts, answer.values));
  if (answer.is_interval && !isLabelled) {
    readings = readings.map((reading) => ({ ...reading, numbers: ascending(reading.numbers) }));
  }
  return { ...UNREAD, readings, isLabelled, hasAmounts: found.length > 0 };
}

// As all of the answer's numbers, or as one of them.
function read(text, answer, values) {
  if ([...text].length > limits.longest + limits.forEachNumber * (values.length - 1)) return UNREAD;
  return values.length === 1 ? readOne(spelled(text), answer, values[0]) : readSeveral(spelled(text), answer);
}
