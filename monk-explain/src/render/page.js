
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

// Lays the finished tree out once, so that nodes stay put as it grows.
function layOut(nodes) {
  const boxes = nodes.map(node => ({ width: 22 + 9.2 * [...node.label.replace(/[^\0-\u2e7f]/gu, "..")].length }));
  nodes.forEach((node, index) => {
    boxes[index].below = node.operands.reduce((sum, operand) => sum + boxes[operand].room, 0);
    boxes[index].room = Math.max(boxes[index].width + 16, boxes[index].below);
  });
  Object.assign(boxes.at(-1), { left: 0, y: 20 });
  for (let index = nodes.length - 1; index >= 0; index--) {
    const box = boxes[index];
    let left = box.left + (box.room - box.below) / 2;
    for (const operand of nodes[index].operands) {
      Object.assign(boxes[operand], { left, y: box.y + 56 });
      left += boxes[operand].room;
    }
  }
  nodes.forEach(({ operands }, index) => {
    const box = boxes[index];
    const middle = operands.length ? (boxes[operands[0]].x + boxes[operands.at(-1)].x) / 2 : box.left + box.room / 2;
    box.x = Math.min(Math.max(middle, box.left + box.width / 2), box.left + box.room - box.width / 2);
  });
  return boxes;
}

// Returns one element for each node, with the lines to its operands.
function drawTree(parent, nodes) {
  const boxes = layOut(nodes);
  const svg = add(parent, "svg");
  const [width, height] = [boxes.at(-1).room, Math.max(...boxes.map(box => box.y)) + 20];
  set(svg, { width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "The tree so far" });
  // A wide tree shrinks while it stays readable, and then scrolls.
  svg.style.minWidth = `${width * 0.6}px`;
  return nodes.map((node, index) => {
    const { x, y, width } = boxes[index];
    const group = add(svg, "g");
    for (const operand of node.operands) {
      set(add(group, "line"), { x1: x, y1: y + 15, x2: boxes[operand].x, y2: boxes[operand].y - 15 });
    }
    set(add(group, "rect"), { x: x - width / 2, y: y - 15, width, height: 30, rx: 8 });
    set(add(group, "text", node.label), { x, y });
    return group;
  });
}

// Returns the rows by level. Climbing starts below every rung, and a descent ends above them.
function drawLadder(table, { rungs, algorithm }) {
  const call = { level: rungs.length + 1, name: "call", operators: ["f(x)", "a[i]", "a.b"] };
  const extra = algorithm === "climbing"
    ? { level: 0, name: "anything", operators: [] }
    : { level: rungs.length + 2, name: "primary", operators: ["x", "1", "(…)"] };
  return [...rungs, call, extra].sort((a, b) => b.level - a.level).map(rung => {
    const row = add(table, "tr");
    add(row, "td", String(rung.level));
    add(row, "td", rung.name ?? rung.groups);
    add(row, "td", rung.operators.join(" "), "operators");
    return { row, level: rung.level };
  });
}

// Returns the function that moves it to another step.
function drawReading(parent, reading) {
  const article = parent.appendChild(document.getElementById("reading").content.firstElementChild.cloneNode(true));
  const part = selector => article.querySelector(selector);
  const parser = reading.algorithm === "descent" ? "recursive descent" : "precedence climbing";
  part("h2").textContent = `Ladder ${reading.ladder}, by ${parser}`;
  if (!reading.trace) article.replaceChildren(part("h2"));
  for (const problem of reading.problems) add(article, "p", `${problem.level}: ${problem.message}`, "problem");
  if (!reading.trace) return () => {};

  const tokens = reading.tokens.map(token => {
    const element = add(part(".tokens"), "span", token.text || "end");
    element.title = token.role;
    return element;
  });
  const nodes = drawTree(part(".tree div"), reading.nodes);
  const rungs = drawLadder(part(".ladder"), reading);
  const last = reading.trace.length - 1;
  const result = [reading.grouping, ...reading.reduction.slice(1).map(line => `= ${line}`), reading.note ?? ""].join("\n");
  let at = 0;

  function move(where) {
    at = Math.min(Math.max({ first: 0, back: at - 1, next: at + 1, last }[where], 0), last);
    const step = reading.trace[at];
    const calls = [];
    for (const earlier of reading.trace.slice(0, at + 1)) calls.splice(earlier.depth - 1, Infinity, earlier.call);
    part(".stack").replaceChildren();
    for (const call of calls) add(part(".stack"), "li", call);
    part(".stack").scrollTop = part(".stack").scrollHeight;
    part(".step").textContent = step.text;
    part(".count").textContent = `${at + 1} of ${last + 1}`;
    part(".result").textContent = at === last ? result : "";
    tokens.forEach((token, index) => token.className = index < step.cursor ? "read" : index === step.cursor ? "cursor" : "");
    nodes.forEach((node, index) => set(node, { visibility: index < step.built ? "visible" : "hidden", class: index === step.built - 1 ? "latest" : "" }));
    const [frame, latest] = [part(".tree div"), nodes[step.built - 1]?.lastChild];
    if (latest) frame.scrollLeft += latest.getBoundingClientRect().x - frame.getBoundingClientRect().x - frame.clientWidth / 2;
    for (const { row, level } of rungs) row.className = level === step.level ? "current" : level < step.level ? "below" : "";
    for (const button of article.querySelectorAll("button")) {
      button.disabled = at === (["first", "back"].includes(button.dataset.move) ? 0 : last);
    }
  }

  for (const button of article.querySelectorAll("button")) button.onclick = () => move(button.dataset.move);
  move("first");
  return move;
}

const lines = JSON.parse(document.getElementById("data").textContent);
const main = document.querySelector("main");
document.title = `${lines[0].source} · monk-explain`;
const movers = lines.flatMap(line => {
  add(main, "h1", line.source);
  const readings = add(main, "div", "", "readings");
  return line.readings.map(reading => drawReading(readings, reading));
});
document.addEventListener("keydown", event => {
  const where = { ArrowLeft: "back", ArrowRight: "next", Home: "first", End: "last" }[event.key];
  if (!where || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  for (const move of movers) move(where);
});
