// The served page. Its address holds all that was typed, and the server is asked the same.

function runLive(main, { start, ladders, lessons }, movers) {
  const form = fromTemplate(main, "form");
  const readings = add(main, "div", "", "readings");
  const problems = form.querySelector(".problems");
  const typed = form.querySelectorAll("[name]");
  let fields, articles, latest, remembering;

  lessons.forEach((lesson, index) => {
    add(form.querySelector(".lessons"), "a", `${index + 1}. ${lesson.title}`).href = `#${new URLSearchParams(lesson.fields)}`;
  });
  for (const picker of form.querySelectorAll("[name^=ladder]")) {
    for (const name of Object.keys(ladders)) add(picker, "option", name);
  }

  async function ask() {
    const question = latest = fields.toString();
    const { answer, failure } = await fetch(`read?${question}`).then(
      async response => response.ok ? { answer: await response.json() } : { failure: await response.text() },
      () => ({ failure: "the server does not answer; start it again with monk-explain --serve" }),
    );
    // A slow answer must not replace a newer one.
    if (question !== latest) return;
    problems.replaceChildren();
    for (const problem of answer?.problems ?? [{ level: "error", message: failure }]) drawProblem(problems, problem);
    const show = ({ article, inTypedWords }, index) => {
      const reading = answer?.readings[index] ?? { problems: [] };
      return showReading(article, { ...reading, problems: reading.problems.map(problem => reading.rungs ? problem : inTypedWords(problem)) }, "last");
    };
    movers.splice(0, Infinity, ...articles.map(show));
  }

  function changed(name, value) {
    if (value || name.startsWith("rungs") && value !== null) fields.set(name, value);
    else fields.delete(name);
    document.title = `${fields.get("e") ?? ""} · monk-explain`;
    // Browsers limit how often the address may change.
    clearTimeout(remembering);
    remembering = setTimeout(() => history.replaceState(null, "", `#${fields}`), 100);
    ask();
  }

  function drawArticle(suffix) {
    const article = fromTemplate(readings, "reading");
    const [name, rungs] = [fields.get(`ladder${suffix}`) ?? "monk", `rungs${suffix}`];
    const reset = article.querySelector(".reset");
    const entitle = () => {
      article.querySelector("h2").textContent = `Ladder ${name}${fields.has(rungs) ? ", edited" : ""}`;
      set(reset, { "aria-disabled": !fields.has(rungs) });
    };
    const edit = declaration => (changed(rungs, declaration), entitle());
    let edited;
    const drawRungs = () => {
      const own = fields.has(rungs) ? rungsIn(fields.get(rungs)) : Object.hasOwn(ladders, name) ? ladders[name] : [];
      edited = drawEditor(article, own, fields.get("algorithm"), edit);
    };
    reset.onclick = () => (edit(null), drawRungs());
    entitle();
    drawRungs();
    return { article, inTypedWords: problem => problem.source === declare(edited).text ? asTyped(problem, edited) : problem };
  }

  function drawArticles() {
    readings.replaceChildren();
    articles = (fields.has("ladder2") ? ["", "2"] : [""]).map(drawArticle);
  }

  function readAddress() {
    clearTimeout(remembering);
    fields = new URLSearchParams(location.hash.slice(1) || start);
    for (const input of typed) input.value = fields.get(input.name) ?? input.dataset.default ?? "";
    drawArticles();
    changed("e", fields.get("e"));
  }

  for (const input of typed) {
    input.oninput = () => {
      if (input.name.startsWith("ladder")) fields.delete(input.name.replace("ladder", "rungs"));
      changed(input.name, input.value);
      if (input.tagName === "SELECT") drawArticles();
    };
  }
  form.onsubmit = event => event.preventDefault();
  addEventListener("hashchange", readAddress);
  main.classList.add("live");
  readAddress();
  form.elements.e.focus();
}
