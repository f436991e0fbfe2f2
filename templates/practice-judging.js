// Judges an answer in numbers, as marking/judging.py and marking/brackets.py do.

// `missed` has the values that are wrong, or that are in doubt.
function verdict(status, missed, facts) {
  return { status, missed, doubt: "", slips: [], isCoarse: false, isTakenAsPercent: false, ...facts };
}

const review = (doubt, missed) => verdict("review", missed, { doubt });

// In orders of magnitude.
function distance(values, numbers) {
  const gaps = values.map((value, at) => {
    const actual = Math.abs(value.number);
    const given = Math.abs(numbers[at]);
    return 0 < actual * given && actual * given < Infinity ? Math.abs(Math.log(actual) - Math.log(given)) : 0;
  });
  return sum(gaps);
}

// The likeliest first. No proportion is 28, so that is a percentage.
function waysOf(readings, values) {
  const areShares = values.every(({ form }) => form === "share");
  const found = readings.flatMap(({ numbers, isBare }) => {
    const mayBePercent = areShares && isBare && numbers.some((number) => Math.abs(number) > 1);
    return mayBePercent ? [numbers.map((number) => number / 100), numbers] : [numbers];
  });
  const byHeld = (one, other) => held(values, other) - held(values, one);
  return found.sort((one, other) => byHeld(one, other) || distance(values, one) - distance(values, other));
}

// It is on the edge if it is false, but rounding along the way could have made it true.
function judgedBracket([above, below], { form, number, range: [low, high] }) {
  if (form !== "p" || above >= below) return "unreadable";
  if (above <= 0 && below <= limits.tinyP) {
    if (low > 0) return "wrong";
    return below === limits.tinyP || number <= below ? "right" : "edge";
  }
  if (!(above <= number && number <= below)) return low >= below || high <= above ? "wrong" : "edge";
  const isNarrow = !marking.usualLevels.some((level) => above < level && level < below);
  const isLevel = (end) => !isFinite(end) || marking.levels.some((level) => isClose(end, level));
  return isNarrow && isLevel(above) && isLevel(below) ? "right" : "loose";
}

function byBracket(bracket, value) {
  const found = judgedBracket(bracket, value);
  if (found === "right") return verdict("right", []);
  return found === "wrong" ? verdict("wrong", [value]) : review(found, [value]);
}

// In "0.0234 = 23.4 per 1000", the bare number is the same answer for one unit.
function withoutSteps(box) {
  const [value] = box.values;
  const said = [box.readings, ...box.again];
  if (!box.again.length || !said.flat().some(({ numbers, isBare }) => !isBare && holds(value, numbers[0]))) return box;
  const scales = value.form === "percent" ? [100] : [value.per, ...value.bases];
  const isStep = ({ numbers, isBare }) => isBare && scales.some((scale) => holds(value, scale * numbers[0]));
  const [readings, ...again] = said.filter((each) => !(each.length && each.every(isStep)));
  return { ...box, readings, again };
}

// Whether the numbers that it offers are all right, or are all the same wrong one.
function isOneAnswer({ readings, again, values: [value] }) {
  if (!again.every((each) => each.length)) return false;
  const [first, ...rest] = [readings, ...again].map((each) => waysOf(each, [value])[0][0]);
  if (holds(value, first)) return rest.every((other) => holds(value, other));
  return rest.every((other) => !holds(value, other) && isClose(first, other, limits.sameWithin));
}

// That it can have been rounded to. 8.0 may be 8.02 rounded, but 1.60 is not 1.65.
function fewestDigits(text) {
  const padded = text.match(/\p{Nd}*[.,]\p{Nd}*0(?!\p{Nd})/gu)?.pop() ?? "";
  return Math.max(1, padded.replace(/[.,]/, "").replace(/^0+/, "").length);
}

// A number is taken as it prints, so 2.675 is a half and rounds up, which it does not by toPrecision.
function rounded(number, digits) {
  const [mantissa, power] = Math.abs(number).toExponential().split("e");
  const whole = Math.round(Number(`${mantissa}e${digits - 1}`));
  return Math.sign(number) * Number(`${whole}e${power - digits + 1}`);
}

function isRoundedFrom(value, number, fewest) {
  if (value.form === "count" || !number || !isFinite(value.number)) return false;
  for (let digits = fewest; digits < limits.mostDigits; digits += 1) {
    if (isClose(number, rounded(value.number, digits))) return true;
  }
  return false;
}

function slipsOf(answer, candidates) {
  const fits = (ranges, numbers) => ranges.every(([low, high], at) => low <= numbers[at] && numbers[at] <= high);
  const made = answer.slips.filter(({ ranges }) => candidates.some((numbers) => fits(ranges, numbers)));
  return distinct(made.map(({ cause }) => cause));
}

// Of numbers that are understood, and not all right.
function explained(answer, boxes, candidates, missed) {
  const fewest = answer.values.length === 1 ? fewestDigits(boxes[0].text) : 1;
  const isCoarse = missed.every((value) => isRoundedFrom(value, candidates[0][value.place], fewest));
  if (missed.length < answer.values.length) return verdict("partly", missed, { isCoarse });
  return verdict("wrong", missed, { isCoarse, slips: slipsOf(answer, candidates) });
}

// Each way to take the response as one number for each value. A box that is blank among others is no number.
function candidatesOf(boxes) {
  const ways = boxes.map(({ readings, values }) => (readings.length ? waysOf(readings, values) : [[NaN]]));
  if (ways.length === 1) return ways[0];
  if (ways.length === 2) return ways[0].flatMap((first) => ways[1].map((second) => [...first, ...second]));
  return [ways.flatMap(([likeliest]) => likeliest)];
}

const isBlank = (text) => /^[ \-–—]*$/.test(stripped(text));

function whyUnread({ text, hasAmounts }) {
  if (hasAmounts) return "phrasing";
  return /\p{Nd}/u.test(text) && /[\p{L}\p{Nl}\p{No}]{2}/u.test(text) ? "words" : "unreadable";
}

function byNumbers(answer, boxes) {
  for (const box of boxes) {
    if (!box.readings.length && !isBlank(box.text)) return review(whyUnread(box), box.values);
    if (box.again.length && !isOneAnswer(box)) return review("two_answers", box.values);
  }
  const candidates = candidatesOf(boxes);
  const [numbers] = candidates;
  const missed = answer.values.filter((value) => !holds(value, numbers[value.place]));
  if (missed.length) {
    const doubt = doubtOf(answer, boxes, numbers);
    return doubt ? review(doubt, missed) : explained(answer, boxes, candidates, missed);
  }
  if (numbers[0] === answer.values[0].rounded_down) return review("rounded_down", answer.values);
  const isRightAsTyped = ({ readings, values }) => readings.some((reading) => allHold(values, reading.numbers));
  return verdict("right", [], { isTakenAsPercent: !boxes.every(isRightAsTyped) });
}

// A part's own rules, with those that its versions share.
function answerOf(rules) {
  const layout = marking.layouts[rules.layout];
  const values = rules.values.map((value, place) => ({
    ...value,
    place,
    label: layout.labels[place],
    lexicon: layout.box_lexicons[place],
    // JSON has infinity only as text.
    number: Number(value.number),
    range: value.range.map(Number),
  }));
  return { ...layout, ...rules.writing, values, slips: rules.slips };
}

// `texts` is the whole response, or a text for each of its values.
function judge(rules, texts) {
  const answer = answerOf(rules);
  if (texts.every(isBlank)) return verdict("blank", answer.values);
  const boxes = texts.map((text, at) => {
    const values = texts.length === 1 ? answer.values : [answer.values[at]];
    return { text, values, ...read(text, answer, values) };
  });
  if (answer.values.length === 1 && boxes[0].bracket) return byBracket(boxes[0].bracket, answer.values[0]);
  return byNumbers(answer, boxes.map(withoutSteps));
}
