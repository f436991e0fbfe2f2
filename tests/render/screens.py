"""What a browser can tell of a page's layout. Each script gives a list of faults."""

CUT_OFF = """() => {
  const faults = [], edge = document.documentElement.clientWidth, range = document.createRange();
  for (const box of document.querySelectorAll("html, .table, .working"))
    if (box.scrollWidth > box.clientWidth) faults.push(`scrolls: ${box.innerText.slice(0, 80)}`);
  for (const cell of document.querySelectorAll("td, th")) {
    range.selectNodeContents(cell);
    const text = range.getBoundingClientRect(), own = cell.getBoundingClientRect();
    if (text.width && (text.left < own.left - 1 || text.right > Math.min(edge, own.right + 1)))
      faults.push(`outside its cell: ${cell.innerText}`);
  }
  return faults;
}"""

BROKEN_NUMBERS = """() => {
  const faults = [], range = document.createRange();
  const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode;
    if (!text.parentElement.closest("td.r, td.c, .key-figures, .step-forms")) continue;
    for (const number of text.data.matchAll(/−?\\d[\\d.,]*\\d/g)) {
      range.setStart(text, number.index);
      range.setEnd(text, number.index + number[0].length);
      if (new Set([...range.getClientRects()].map(part => part.top)).size > 1) faults.push(number[0]);
    }
  }
  return faults;
}"""

COLLISIONS = """() => [...document.querySelectorAll("figure svg")].filter(svg => svg.checkVisibility()).flatMap(svg => {
  const boxes = tag => [...svg.querySelectorAll(tag)].map(shape => {
    const {x, y, width, height} = shape.getBBox();
    return {words: shape.textContent, left: x, right: x + width, top: y, bottom: y + height};
  });
  const meet = (a, b) =>
    a.left < b.right - 0.5 && b.left < a.right - 0.5 && a.top < b.bottom - 3 && b.top < a.bottom - 3;
  const within = (a, b) => a.left >= b.left - 1 && a.right <= b.right + 1;
  const texts = boxes("text").filter(text => text.words), frames = boxes("rect[stroke]");
  return texts.flatMap((text, index) => [
    ...(within(text, {left: 0, right: svg.viewBox.baseVal.width}) ? [] : [`cut: ${text.words}`]),
    ...texts.slice(0, index).filter(other => meet(text, other)).map(other => `${text.words} on ${other.words}`),
    ...frames.filter(frame => meet(text, frame) && !within(text, frame)).map(() => `${text.words} on a box`),
  ]);
})"""
