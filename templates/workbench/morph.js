// Makes an element like another in place, so that the focus, the caret and what is unfolded all stay.

const isAlike = (old, next) => old.nodeName === next.nodeName && (old.id ?? "") === (next.id ?? "");

function copyAttributes(old, next) {
  for (const name of old.getAttributeNames()) {
    if (!next.hasAttribute(name) && name !== "open") old.removeAttribute(name);
  }
  for (const {name, value} of next.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}

function copyChildren(old, next, isInUse) {
  let place = old.firstChild;
  for (const child of [...next.childNodes]) {
    if (child.nodeType === Node.TEXT_NODE && place?.nodeType !== Node.TEXT_NODE) {
      old.insertBefore(child, place);
      continue;
    }
    let match = place;
    // What has no id is never sought past something that has one, which may hold the focus.
    while (match && !isAlike(match, child)) match = child.id || !match.id ? match.nextSibling : null;
    if (!match) {
      old.insertBefore(child, place);
      continue;
    }
    while (place !== match) place = dropped(place);
    place = match.nextSibling;
    morph(match, child, isInUse);
  }
  while (place) place = dropped(place);
}

function dropped(node) {
  const following = node.nextSibling;
  node.remove();
  return following;
}

// A control for which `isInUse` holds keeps what has been typed in it.
export function morph(old, next, isInUse) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== next.nodeValue) old.nodeValue = next.nodeValue;
    return;
  }
  const {value, checked} = next;
  const typed = old.value;
  copyAttributes(old, next);
  if (!old.matches("textarea")) copyChildren(old, next, isInUse);
  if (old.matches("[type=checkbox], [type=radio]")) {
    old.checked = checked;
  } else if (old.matches("input:not([type=file]), textarea, select")) {
    const wanted = isInUse(old) ? typed : value;
    if (old.value !== wanted) old.value = wanted;
  }
}
