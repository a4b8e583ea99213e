// Starts a saved page or a live one, and lets the keys step through either.

function showSaved(main, lines, movers) {
  document.title = `${lines[0].source} · monk-explain`;
  for (const line of lines) {
    add(main, "h1", line.source);
    const readings = add(main, "div", "", "readings");
    for (const reading of line.readings) {
      const article = fromTemplate(readings, "reading");
      const parser = reading.algorithm === "descent" ? "recursive descent" : "precedence climbing";
      article.querySelector("h2").textContent = `Ladder ${reading.ladder}, by ${parser}`;
      drawLadder(article.querySelector(".ladder"), reading.rungs, reading.algorithm);
      movers.push(showReading(article, reading, "first"));
    }
  }
}

const data = JSON.parse(document.getElementById("data").textContent);
const movers = [];
(Array.isArray(data) ? showSaved : runLive)(document.querySelector("main"), data, movers);

document.addEventListener("keydown", event => {
  // A field has its own use for the arrows, so there the page keys step.
  const isInField = event.target.matches("input, select");
  const arrows = isInField ? {} : { ArrowLeft: "back", ArrowRight: "next", Home: "first", End: "last" };
  const where = { ...arrows, ...event.target.name === "e" && { PageUp: "back", PageDown: "next" } }[event.key];
  if (!where || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  for (const move of movers) move(where);
});
