// The list of lessons, and the words of the open one.

// Whether the page shows what a lesson's words describe. They hold for any values.
function showsExample(fields, lesson) {
  const example = fields => [fields.get("e"), fields.get("algorithm") ?? "climbing", ...SIDES.flatMap(side => [ladderOn(fields, side), fields.get(`rungs${side}`)])];
  return JSON.stringify(example(fields)) === JSON.stringify(example(new URLSearchParams(lesson.fields)));
}

// `onOpen` gets a lesson's fields. Returns the function that shows the lesson in the fields of an address, or none.
function drawLessons(form, lessons, onOpen, onClose) {
  const links = lessons.map((lesson, index) => {
    const fields = { ...lesson.fields, lesson: index + 1 };
    const link = add(form.querySelector(".lessons"), "a", `${index + 1}. ${lesson.title}`);
    link.href = `#${new URLSearchParams(fields)}`;
    link.onclick = event => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      onOpen(fields);
    };
    return link;
  });

  function addWords(parent, words) {
    const paragraph = add(parent, "p");
    words.split("`").forEach((part, index) => index % 2 ? add(paragraph, "code", part) : paragraph.append(part));
  }

  const box = form.querySelector(".lesson");
  let open;

  function drawWords(lesson, link) {
    const about = add(box, "div", "", "about");
    const description = add(about, "div", "", "description");
    addWords(description, lesson.look);
    if (lesson.figure) add(description, "pre", lesson.figure);
    const departure = add(about, "div", "", "departure");
    addWords(departure, `You have changed this lesson's example, \`${lesson.fields.e}\`. `);
    Object.assign(add(departure.firstChild, "a", "Bring it back"), { href: link.href, onclick: link.onclick });
    addWords(box, `Try it: ${lesson.attempt}`);
    const close = add(box, "button", "×", "close");
    set(close, { type: "button", "aria-label": "Close the lesson", title: "Close the lesson" });
    close.onclick = onClose;
  }

  return fields => {
    const index = Number(fields.get("lesson")) - 1;
    // A screen reader announces the words each time that they are drawn.
    if (lessons[index] !== open) {
      open = lessons[index];
      links.forEach(link => set(link, { "aria-current": link === links[index] }));
      box.replaceChildren();
      if (open) drawWords(open, links[index]);
    }
    box.classList.toggle("departed", Boolean(open) && !showsExample(fields, open));
  };
}
