// Edits a ladder. A rung is { groups, operators }, loosest first, and an operator is as it is typed:
// `+`, or `** => pow` to give it a meaning. One of several words, or of none, keeps its quotes.

const GROUPINGS = ["left", "right", "none", "prefix", "postfix"];

function operatorsIn(typed) {
  // While the text is cut up, each pattern is a word of a character that no operator has.
  const patterns = [];
  const hidden = typed.replace(/"([^"]*)"/g, (quoted, inside) => /^\S+$/.test(inside) ? quoted : (patterns.push(quoted), " \0 "));
  // `**=>pow` needs no spaces. But `<=>` and `==>` are operators, if a space follows them.
  const spaced = hidden.replace(/[",\s]+/g, " ").replace(/(\S+?) ?=> ?(?=[A-Za-z_])/g, (whole, symbol) => /^[<=]=> $/.test(whole) ? whole : `${symbol} => `);
  const operators = spaced.match(/\S+( => [A-Za-z_]\w*(::[A-Za-z_]\w*)*)?/g) ?? [];
  return operators.map(operator => operator.replace("\0", () => patterns.shift()));
}

// The words of a ladder file, which leave out a rung that has no operator yet. Each of `places` says
// at which byte an operator starts there.
function declare(rungs) {
  let text = "";
  const places = [];
  for (const rung of rungs.filter(rung => rung.operators.length)) {
    text += `${text && " "}${rung.groups} `;
    rung.operators.forEach((operator, index) => {
      places.push({ start: byteLength(text), rung, index });
      text += operator.replace(/^[^"\s]+/, symbol => JSON.stringify(symbol)) + (index + 1 < rung.operators.length ? ", " : ";");
    });
  }
  return { text, places };
}

function byteLength(text) {
  return new TextEncoder().encode(text).length;
}

// A mistake in the declaration, as one in what was typed for a rung. `beside` is what to say at that rung.
function asTyped(problem, rungs) {
  const { places } = declare(rungs);
  const { rung, index } = places.findLast(place => place.start <= problem.span[0]) ?? places[0] ?? {};
  if (!rung) return { level: "error", message: "the ladder has no operator; type one into a rung" };
  const start = byteLength(rung.operators.slice(0, index).map(operator => `${operator} `).join(""));
  const level = rungs.filter(rung => rung.operators.length).indexOf(rung) + 1;
  const span = [start, start + byteLength(rung.operators[index])];
  return { ...problem, message: `on rung ${level}: ${problem.message}`, source: rung.operators.join(" "), span, rung: rungs.indexOf(rung) + 1, beside: problem.message };
}

// The message above the ladder can be off the screen, so a broken rung repeats it. So does the rung
// that is being typed in, which may be what broke another.
function markBroken(table, problems) {
  for (const note of table.querySelectorAll(".fault")) note.remove();
  const broken = problems.find(problem => problem.rung);
  for (const input of table.querySelectorAll("input")) {
    const isBroken = String(broken?.rung) === input.closest("tr").dataset.level;
    set(input, { "aria-invalid": isBroken });
    if (isBroken || broken && input === document.activeElement) add(input.parentElement, "small", isBroken ? broken.beside : broken.message, "fault");
  }
}

// Says beside its rung that the word after a `=>` is unknown, even if the expression does not use that operator.
function markUnknownActions(table, actions) {
  for (const note of table.querySelectorAll(".unknown")) note.remove();
  for (const { level, message } of actions) {
    const row = [...table.rows].find(row => row.cells[0].textContent === String(level));
    if (row) add(row.cells[2], "small", message, "unknown");
  }
}

function rungsIn(declaration) {
  const withoutComments = declaration.replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, "$1");
  const rungs = withoutComments.matchAll(/(\w+)((?:"(?:[^"\\]|\\.)*"|[^;"])*);?/g);
  return [...rungs].map(([, groups, rest]) => ({ groups, operators: operatorsIn(rest.replace(/"\s*=>\s*([A-Za-z_])/g, '" => $1')) }));
}

// Fills the article's ladder with controls, which call `onEdit` with the new declaration, and with
// whether the edit threw something away. Returns the rungs, which it keeps up to date.
function drawEditor(article, startingRungs, algorithm, onEdit) {
  const table = article.querySelector(".ladder");
  const rungs = structuredClone(startingRungs);
  const edited = (isLoss = false) => (renumber(), onEdit(declare(rungs).text, isLoss));

  // The parser does not see an empty rung, so that has no level yet.
  function renumber() {
    let level = 0;
    for (const row of [...table.rows].reverse().filter(row => row.dataset.level > 0)) {
      const isEmpty = rungs[row.dataset.level - 1]?.operators.length === 0;
      row.cells[0].textContent = isEmpty ? "–" : String(++level);
    }
  }

  // Redraws after a change of order, and puts the focus back on the rung that had it.
  function rearranged(index, control) {
    drawLadder(table, rungs, algorithm, drawControls);
    (table.querySelector(`[data-level="${index + 1}"] .${control}`) ?? article.querySelector(".add")).focus();
    edited(control === "remove");
  }

  function drawControls(row, { level, name }) {
    const index = level - 1;
    const rung = rungs[index];
    const labelled = (element, label) => (set(element, { "aria-label": label, title: label }), element);
    const groups = labelled(add(add(row, "td"), "select", "", "groups"), `How rung ${level} groups`);
    for (const grouping of GROUPINGS) add(groups, "option", grouping);
    groups.value = rung.groups;
    groups.onchange = () => (rung.groups = groups.value, edited());

    const operators = labelled(add(add(row, "td"), "input", "", "operators"), `Operators of rung ${level}${name ? `, ${name}` : ""}`);
    Object.assign(operators, { value: rung.operators.join(" "), placeholder: "** => pow", spellcheck: false, autocapitalize: "off" });
    operators.oninput = () => (rung.operators = operatorsIn(operators.value), edited());

    const buttons = add(row, "td");
    for (const [control, text, label, to] of [["up", "↑", "Bind tighter", index + 1], ["down", "↓", "Bind looser", index - 1]]) {
      const button = labelled(add(buttons, "button", text, control), `${label}: rung ${level}`);
      set(button, { "aria-disabled": !rungs[to] });
      button.onclick = () => rungs[to] && (rungs.splice(to, 0, ...rungs.splice(index, 1)), rearranged(to, control));
    }
    labelled(add(buttons, "button", "×", "remove"), `Remove rung ${level}`).onclick = () => {
      rungs.splice(index, 1);
      rearranged(Math.max(index - 1, 0), "remove");
    };
  }

  article.querySelector(".add").onclick = () => {
    rungs.push({ groups: "left", operators: [] });
    rearranged(rungs.length - 1, "operators");
  };
  drawLadder(table, rungs, algorithm, drawControls);
  return rungs;
}
