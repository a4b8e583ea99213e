// The list of lessons, and the words of the open one.

// `onOpen` gets a lesson's fields. Returns the function that shows the lesson of a number, or none.
function drawLessons(form, lessons, onOpen) {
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

  return number => {
    const [box, lesson] = [form.querySelector(".lesson"), lessons[number - 1]];
    links.forEach((link, index) => set(link, { "aria-current": index === number - 1 }));
    box.replaceChildren();
    if (!lesson) return;
    addWords(box, lesson.look);
    if (lesson.figure) add(box, "pre", lesson.figure);
    addWords(box, `Try it: ${lesson.attempt}`);
  };
}
