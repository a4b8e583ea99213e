// The served page. The server is asked what its address holds.

function runLive(main, { start, ladders, lessons }, movers) {
  const form = fromTemplate(main, "form");
  const readings = add(main, "div", "", "readings");
  const problems = form.querySelector(".problems");
  const typed = form.querySelectorAll("[name]:not([name^=ladder])");
  const address = keepAddress(start, showAddress);
  const field = name => address.fields.get(name);
  const names = Object.keys(ladders);
  let articles, latest, waiting;

  const showLesson = drawLessons(form, lessons, openLesson, closeLesson);

  function openLesson(fields) {
    const cleared = Object.fromEntries([...address.fields.keys()].map(name => [name, null]));
    replaceLadders({ ...cleared, ...fields });
  }

  function closeLesson() {
    address.change({ lesson: null }, true);
    showLesson(address.fields);
    form.elements.e.focus();
  }

  // The style sheet gives each text field room for what it holds.
  function fitFields() {
    for (const input of form.querySelectorAll("input")) input.parentElement.style.setProperty("--length", input.value.length);
  }

  function replaceLadders(changes) {
    address.change(keepingEdits(address.fields, names, changes), true);
    showAddress();
  }

  function drawPickers() {
    for (const side of SIDES) drawChoices(form.elements[`ladder${side}`], address.fields, names, side);
  }

  function markStale(isStale) {
    set(readings, { "aria-busy": isStale });
    form.querySelector(".stale").textContent = isStale ? "Waiting for the server. What is below is out of date." : "";
  }

  async function ask() {
    document.title = `${field("e") ?? ""} · monk-explain`;
    showLesson(address.fields);
    const question = latest = address.fields.toString();
    // Most answers come at once, and the page must not flicker for those.
    waiting ??= setTimeout(() => markStale(true), 300);
    const { answer, failure } = await fetch(`read?${question}`)
      .then(async response => response.ok ? { answer: await response.json() } : { failure: await response.text() })
      .catch(() => ({ failure: "the server does not answer; start it again with monk-explain --serve" }));
    // A slow answer must not replace a newer one.
    if (question !== latest) return;
    waiting = clearTimeout(waiting);
    markStale(false);
    problems.replaceChildren();
    for (const problem of answer?.problems ?? [{ level: "error", message: failure }]) drawProblem(problems, problem);
    const show = ({ article, inTypedWords }, index) => {
      const reading = answer?.readings[index] ?? { problems: [] };
      const own = reading.problems.map(problem => reading.rungs ? problem : inTypedWords(problem));
      markBroken(article.querySelector(".ladder"), own);
      markUnknownActions(article.querySelector(".ladder"), reading.unknown_actions ?? []);
      return showReading(article, { ...reading, problems: own }, "last");
    };
    movers.splice(0, Infinity, ...articles.map(show));
  }

  function drawArticle(side) {
    const article = fromTemplate(readings, "reading");
    const [name, rungs] = [ladderOn(address.fields, side), `rungs${side}`];
    const isEdited = () => field(rungs) !== null;
    const reset = article.querySelector(".reset");
    const entitle = () => {
      article.querySelector("h2").textContent = `Ladder ${name}${isEdited() ? ", edited" : ""}`;
      set(reset, { "aria-disabled": !isEdited() });
    };
    const edit = (declaration, isLoss) => {
      const changes = editing(address.fields, side, declaration);
      address.change(changes, isLoss || !isEdited());
      for (const other of articles) if (other.side !== side && `rungs${other.side}` in changes) other.redraw();
      entitle();
      drawPickers();
      ask();
    };
    let edited;
    const redraw = () => {
      const own = isEdited() ? rungsIn(field(rungs)) : Object.hasOwn(ladders, name) ? ladders[name] : [];
      edited = drawEditor(article, own, field("algorithm"), edit);
      entitle();
    };
    reset.onclick = () => isEdited() && (edit(null, true), redraw());
    redraw();
    return { article, side, redraw, inTypedWords: problem => problem.source === declare(edited).text ? asTyped(problem, edited) : problem };
  }

  function drawArticles() {
    readings.replaceChildren();
    articles = SIDES.filter(side => ladderOn(address.fields, side) !== null).map(drawArticle);
  }

  function showAddress() {
    for (const input of typed) input.value = field(input.name) ?? input.dataset.default ?? "";
    fitFields();
    drawPickers();
    drawArticles();
    ask();
  }

  for (const side of SIDES) {
    form.elements[`ladder${side}`].oninput = ({ target }) => replaceLadders(picking(address.fields, side, target.value));
  }
  for (const input of typed) {
    input.oninput = () => {
      address.change({ [input.name]: input.value || null });
      if (input.tagName === "SELECT") drawArticles();
      ask();
    };
  }
  form.onsubmit = event => event.preventDefault();
  main.classList.add("live");
  address.change({});
  showAddress();
  form.elements.e.focus();
}
