// One reading of an expression, and stepping through its parse.

const ALGORITHMS = {
  climbing: {
    start: "climb(minimum):",
    left: "  left = an operand",
    while: "  while next level >= minimum:",
    take: "    take the operator",
    above: "    right = climb(its level + 1)",
    own: "      or climb(its own level), if it groups right",
    any: "      or climb(0), after a bracket or ?",
    build: "    left = (left operator right)",
    return: "  return left",
  },
  descent: {
    start: "rule(rung):",
    left: "  left = rule(rung + 1), or an operand",
    while: "  while next is on this rung:",
    take: "    take the operator",
    above: "    right = rule(rung + 1)",
    own: "      or rule(its own rung), if it groups right",
    any: "      or the first rule, after a bracket or ?",
    build: "    left = (left operator right)",
    return: "  return left",
  },
};

// The rungs that every ladder has. Climbing starts below every rung, and a descent ends above them.
function impliedRungs(count, algorithm) {
  const call = { level: count + 1, name: "call", operators: ["f(x)", "a[i]", "a.b"] };
  return algorithm === "descent"
    ? [{ level: count + 2, name: "primary", operators: ["x", "1", "(…)"] }, call]
    : [call, { level: 0, name: "anything", operators: [] }];
}

// Draws the tightest rung first. `drawOwn` fills the row of one of the ladder's own rungs.
function drawLadder(table, rungs, algorithm, drawOwn = drawRung) {
  const all = [...rungs.map((rung, index) => ({ ...rung, level: index + 1, isOwn: true })), ...impliedRungs(rungs.length, algorithm)];
  table.replaceChildren();
  for (const rung of all.sort((a, b) => b.level - a.level)) {
    const row = add(table, "tr");
    row.dataset.level = rung.level;
    add(row, "td", String(rung.level));
    (rung.isOwn ? drawOwn : drawRung)(row, rung);
  }
}

function drawRung(row, rung) {
  add(row, "td", rung.name ?? rung.groups);
  // Without quotes, `not in` would look like two operators, and `""` like none.
  const operators = rung.operators.map(symbol => /^\S+$/.test(symbol) ? symbol : `"${symbol}"`);
  add(row, "td", operators.join(" "), "operators").colSpan = 2;
}

// Notes `in` and `? :` beside the rungs whose levels they have.
function drawUnlisted(table, unlisted) {
  for (const note of table.querySelectorAll(".unlisted")) note.remove();
  for (const row of table.rows) {
    const symbols = unlisted.filter(({ level }) => String(level) === row.cells[0].textContent).map(({ symbol }) => symbol);
    if (symbols.length) add(row.cells[2], "small", `also ${symbols.join(", ")}`, "unlisted");
  }
}

// Shows a reading in an article, in place of any before it. Returns the function that steps it.
function showReading(article, reading, firstMove) {
  const part = selector => article.querySelector(selector);
  const emptied = selector => (part(selector).replaceChildren(), part(selector));
  const problems = emptied(".problems");
  for (const problem of reading.problems) drawProblem(problems, problem);
  article.classList.toggle("unread", !reading.trace);
  const [tokenRow, frame, code] = [".tokens", ".tree div", ".algorithm"].map(emptied);
  for (const row of part(".ladder").rows) row.className = "";
  drawUnlisted(part(".ladder"), reading.unlisted ?? []);
  part(".result").textContent = "";
  if (!reading.trace) return () => {};

  const tokens = reading.tokens.map(token => Object.assign(add(tokenRow, "span", token.text || "end"), { title: token.role }));
  const lines = Object.entries(ALGORITHMS[reading.algorithm]).map(([name, text]) => [name, add(code, "li", text)]);
  const showTree = drawTree(frame, reading.nodes);
  const [slider, last] = [part(".slider"), reading.trace.length - 1];
  const values = reading.reduction.length > 1 ? reading.reduction.slice(1) : reading.shown === undefined ? [] : [reading.shown];
  part(".result").textContent = [reading.grouping, ...values.map(line => `= ${line}`), reading.note ?? ""].join("\n");
  slider.max = last;

  function move(where) {
    const now = Number(slider.value);
    slider.value = { first: 0, back: now - 1, here: now, next: now + 1, last }[where];
    const at = Number(slider.value);
    const step = reading.trace[at];
    const [calls, stack] = [[], emptied(".stack")];
    for (const earlier of reading.trace.slice(0, at + 1)) calls.splice(earlier.depth - 1, Infinity, earlier.call);
    for (const call of calls) add(stack, "li", call);
    stack.scrollTop = stack.scrollHeight;
    part(".step").textContent = step.text;
    part(".count").textContent = `${at + 1} of ${last + 1}`;
    set(slider, { "aria-valuetext": `Step ${at + 1} of ${last + 1}` });
    part(".result").classList.toggle("pending", at < last);
    tokens.forEach((token, index) => token.className = index < step.cursor ? "read" : index === step.cursor ? "cursor" : "");
    for (const [name, line] of lines) line.className = name === (step.right_side ?? step.line) ? "lit" : "";
    showTree(step);
    for (const row of part(".ladder").rows) {
      const level = Number(row.cells[0].textContent);
      row.className = level === step.level ? "current" : level < step.level ? "below" : "";
    }
    // A button that is really disabled would lose the keyboard's focus.
    for (const button of article.querySelectorAll("[data-move]")) {
      set(button, { "aria-disabled": at === (["first", "back"].includes(button.dataset.move) ? 0 : last) });
    }
  }

  for (const button of article.querySelectorAll("[data-move]")) button.onclick = () => move(button.dataset.move);
  slider.oninput = () => move("here");
  move(firstMove);
  return move;
}
