
"use strict";
// The user's text only ever goes into the page through `textContent`.

function add(parent, tag, text, className) {
  const element = document.createElementNS(tag === "svg" ? "http://www.w3.org/2000/svg" : parent.namespaceURI, tag);
  if (text) element.textContent = text;
  if (className) element.setAttribute("class", className);
  return parent.appendChild(element);
}

function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}

function fromTemplate(parent, id) {
  return parent.appendChild(document.getElementById(id).content.firstElementChild.cloneNode(true));
}

// An error or a warning, over its source with a caret at the place.
function drawProblem(parent, { level, message, source, span }) {
  const box = add(parent, "div", "", `problem ${level}`);
  add(box, "p", `${level}: ${message}`);
  if (!source) return;
  const bytes = new TextEncoder().encode(source);
  const piece = (start, end) => new TextDecoder().decode(bytes.slice(start, end));
  const quote = add(box, "pre", [...piece(0, span[0])].slice(-60).join(""));
  add(quote, "mark", [...piece(...span)].slice(0, 120).join("") || " ");
  quote.append([...piece(span[1])].slice(0, 60).join(""));
}
