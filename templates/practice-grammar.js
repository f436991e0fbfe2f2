// Takes the amounts out of a form that is matched whole, as marking/grammar.py does. Null is no such form.

// What it is said to lie above, and below.
function bracketOf(kinds, ends) {
  if (ends.length === 1) return kinds.startsWith("<") ? [null, ends[0]] : [ends[0], null];
  const hasSigns = kinds.includes("<") || kinds.includes(">");
  const isDescending = hasSigns ? kinds.startsWith("n>") || kinds.startsWith("<") : ends[0].number > ends[1].number;
  return isDescending ? [ends[1], ends[0]] : ends;
}

// It may have its name, and beside it its interval and other quantities by their names.
function oneNumber(tokens) {
  const kinds = kindsOf(tokens);
  const found = matchWhole(patterns.one, kinds);
  if (!found || (kinds.includes(KIND.rival) && !found.groups.name)) return null;
  const amountsIn = (group) => ofKind(inGroup(tokens, found, group));
  const { bracket, limits: hasInterval } = found.groups;
  if (bracket) return hasInterval ? null : { amounts: [], bracket: bracketOf(bracket, amountsIn("bracket")) };
  const amounts = amountsIn("amounts");
  if (!hasInterval) return { amounts };
  // Two numbers without a name are its interval only if they lie on either side of it.
  const [low, high] = amountsIn("limits");
  return low.number <= amounts[0].number && amounts[0].number <= high.number ? { amounts } : null;
}

const listOf = (amounts, isLabelled = false) => ({ amounts, isLabelled });

function intervalAfter(estimate, low, high) {
  const isOnOneScale = phrasingsOf(estimate).join() === phrasingsOf(high).join();
  const liesBetween = low.number < estimate.number && estimate.number < high.number;
  return isOnOneScale && liesBetween ? listOf([low, high]) : null;
}

// In "7.5 ± 6.7%", the sign is meant for both. In "0.075 ± 6.7%", it may not be.
function intervalAround(middle, reach) {
  const isOnOneScale = middle.isPercent === reach.isPercent || (reach.isPercent && Math.abs(middle.number) > 1);
  const ends = [middle.number - reach.number, middle.number + reach.number];
  const unit = reach.isPercent || reach.base ? reach : middle;
  return isOnOneScale ? listOf(ends.map((end) => ({ ...unit, number: end, asTyped: end }))) : null;
}

function interval(tokens) {
  const kinds = kindsOf(tokens);
  const amounts = ofKind(tokens);
  if (matchWhole(patterns.afterItsEstimate, kinds)) return intervalAfter(...amounts);
  if (!matchWhole(patterns.interval, kinds)) return null;
  return kinds.includes("±") ? intervalAround(...amounts) : listOf(amounts);
}

function addsUp(amounts, isExact) {
  const numbers = amounts.map(({ number }) => number);
  const total = numbers.pop();
  const { rel_tol, abs_tol } = limits.totalsWithin;
  return isExact ? sum(numbers) === total : isClose(sum(numbers), total, rel_tol, abs_tol);
}

// A table may be typed with a total after each row, and a row of totals at its foot. Each must add up.
function withoutTotals(amounts, { values, columns }) {
  if (!columns) return amounts;
  const height = values.length / columns;
  const width = columns + 1;
  const hasFoot = amounts.length === (height + 1) * width;
  if (!hasFoot && amounts.length !== height * width) return amounts;
  const rowAt = (_, at) => amounts.slice(at * width, (at + 1) * width);
  const rows = Array.from({ length: amounts.length / width }, rowAt);
  const columnAt = (_, at) => rows.map((row) => row[at]);
  const lines = hasFoot ? [...rows, ...rows[0].map(columnAt)] : rows;
  const isExact = values.every(({ form }) => form === "count");
  if (!lines.every((line) => addsUp(line, isExact))) return amounts;
  return rows.slice(0, height).flatMap((row) => row.slice(0, -1));
}

// The numbers that these labels fit. A label that both a row and a column have is first taken for the row's.
function placesOf(said, facets) {
  const where = (fits) => [...facets.keys()].filter((at) => fits(facets[at]));
  const count = (labels, wanted) => labels.filter((label) => label === wanted).length;
  const inOrder = where((own) => said.every((label, at) => own[at] === label));
  return inOrder.length ? inOrder : where((own) => said.every((label) => count(said, label) <= count(own, label)));
}

// A row's label holds until the next: "Ate: Ill 86, Well 44".
function labelled(tokens, facets) {
  const kinds = kindsOf(tokens);
  const groups = matches(kinds.startsWith(KIND.label) ? patterns.labelsFirst : patterns.labelsLast, kinds);
  if (groups.map((found) => found[0]).join("") !== kinds) return null;
  const placed = new Map();
  let before = [];
  for (const found of groups) {
    let said = ofKind(inGroup(tokens, found, "labels"), KIND.label).flatMap((label) => label.facets);
    const amounts = ofKind(inGroup(tokens, found, "amounts"));
    if (placesOf(said, facets).length > amounts.length) said = [...before.slice(0, -said.length), ...said];
    const places = placesOf(said, facets);
    if (places.length !== amounts.length || places.some((place) => placed.has(place))) return null;
    places.forEach((place, at) => placed.set(place, amounts[at]));
    before = said;
  }
  return placed.size === facets.length ? listOf(facets.map((_, place) => placed.get(place)), true) : null;
}

// Either all of the numbers are labelled, or none.
function severalNumbers(tokens, answer) {
  let kinds = kindsOf(tokens);
  const hasLabels = kinds.includes(KIND.label);
  if (answer.is_interval && !hasLabels) return interval(tokens);
  if (occurs(patterns.saidTwice, kinds)) return null;
  if (answer.has_limits) kinds = replaced(patterns.betweenLimits, ",", kinds);
  const kept = tokens
    .map((each, at) => ({ ...each, kind: kinds[at] }))
    .filter(({ kind }) => !KIND.idleInAList.includes(kind));
  if (hasLabels) return labelled(kept, answer.facets);
  if (!matchWhole(patterns.unlabelled, kindsOf(kept))) return null;
  const amounts = withoutTotals(ofKind(kept), answer);
  return amounts.length === answer.values.length ? listOf(amounts) : null;
}
