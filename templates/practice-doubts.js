// Why numbers that were read may still be unclear, as marking/doubts.py has it. Each reason names a sentence.
// A box is a text, the values that it is to give, and what was read in it.

function holds({ range: [low, high] }, number) {
  return number === low || (low - Math.abs(low) * 1e-12 <= number && number <= high + Math.abs(high) * 1e-12);
}

const held = (values, numbers) => values.filter((value, at) => holds(value, numbers[at])).length;
const allHold = (values, numbers) => held(values, numbers) === values.length;

// Only the instructor's wording says what scale it is on, and how fine.
function doubtOfOwnNumber(value, readings) {
  for (const { numbers: [number], isBare, asTyped } of readings) {
    if (!isBare && !value.bases.length && holds(value, asTyped[0])) return "scale";
    if (number > 1 && number % 1 === 0 && Math.abs(number - value.number) < 1) return "whole";
  }
  return "";
}

// A spreadsheet takes 1/4 for a date, and may give that as its count of days.
function isDayNumber({ text, values }) {
  if (!matchWhole(patterns.fiveDigits, stripped(text))) return false;
  const [first, end] = limits.dayNumbers;
  const day = numberOf(stripped(text));
  return first <= day && day < end && Math.abs(values[0].number) < 100;
}

// As 0.5 is for a proportion of 0.5%. A rate of 45/1920 or 23.4 × 10^-3 has not plainly forgotten its base.
function isRightOnAnotherScale({ text, values, readings }) {
  const scales = [...values[0].other_scales];
  if (occurs(patterns.forOneUnit, spelled(text).split("=").pop())) scales.push(values[0].per);
  const isRightAt = (scale, { numbers }) => allHold(values, numbers.map((number) => scale * number));
  return readings.some((reading) => reading.isBare && scales.some((scale) => isRightAt(scale, reading)));
}

// One dash between limits may be the upper one's sign, and two may be one long dash.
function hasUnclearDash(answer, text, numbers) {
  const { values } = answer;
  if (occurs(patterns.oneDash, text) && holds(values[1], -numbers[1])) return true;
  if (!text.includes("--")) return false;
  const { readings } = read(text.replaceAll("--", " to "), answer, values);
  return readings.some((reading) => held(values, reading.numbers) > held(values, numbers));
}

function isReordered(values, numbers) {
  const inOrder = [...values].sort((one, other) => one.number - other.number);
  return allHold(inOrder, ascending(numbers));
}

// Whether it earns more if the last number's unit is that number's alone, as in "23 and 15 per 100".
function restsOnOneUnit({ values, readings }, numbers) {
  if (!readings.some(({ isMixed }) => isMixed)) return false;
  return readings.every((reading) => reading.isMixed || held(values, reading.numbers) < held(values, numbers));
}

// Why numbers that are not right may not be wrong either.
function doubtOf(answer, boxes, numbers) {
  const { values } = answer;
  const [first] = boxes;
  if (boxes.every(isRightOnAnotherScale)) return "scale";
  if (boxes.some(isDayNumber)) return "date";
  if (restsOnOneUnit(first, numbers)) return "one_unit";
  if (boxes.length < values.length && !first.isLabelled) {
    if (matchWhole(patterns.mayBeFewer, stripped(first.text))) return "unreadable";
    if (answer.is_interval && hasUnclearDash(answer, first.text, numbers)) return "unreadable";
    if (isReordered(values, numbers)) return "order";
  }
  return values[0].is_own ? doubtOfOwnNumber(values[0], first.readings) : "";
}
