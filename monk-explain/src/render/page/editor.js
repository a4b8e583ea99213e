// Edits a ladder. A rung is { groups, operators }, loosest first, and an operator is as it is typed:
// `+`, or `** => pow` to give it a meaning.

const GROUPINGS = ["left", "right", "none", "prefix", "postfix"];

function operatorsIn(typed) {
  return typed.replace(/[",\s]+/g, " ").match(/\S+( => [A-Za-z_]\S*)?/g) ?? [];
}

// The words of a ladder file.
function declare(rungs) {
  const quoted = operator => operator.replace(/^\S+/, symbol => JSON.stringify(symbol));
  return rungs.map(rung => `${rung.groups} ${rung.operators.map(quoted).join(", ")};`).join(" ");
}

function rungsIn(declaration) {
  const withoutComments = declaration.replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, "$1");
  const rungs = withoutComments.matchAll(/(\w+)((?:"(?:[^"\\]|\\.)*"|[^;"])*);?/g);
  return [...rungs].map(([, groups, rest]) => ({ groups, operators: operatorsIn(rest.replace(/"\s*=>\s*([A-Za-z_])/g, '" => $1')) }));
}

// Fills the article's ladder with controls, which call `onEdit` with the new declaration.
function drawEditor(article, startingRungs, algorithm, onEdit) {
  const table = article.querySelector(".ladder");
  const rungs = structuredClone(startingRungs);
  const edited = () => onEdit(declare(rungs));

  // Redraws after a change of order, and puts the focus back on the rung that had it.
  function rearranged(index, control) {
    drawLadder(table, rungs, algorithm, drawControls);
    (table.querySelector(`[data-level="${index + 1}"] .${control}`) ?? article.querySelector(".add")).focus();
    edited();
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
    Object.assign(operators, { value: rung.operators.join(" "), spellcheck: false, autocapitalize: "off" });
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
}
