// The edits of each ladder. They live in the address alone, so Back and a reload agree with the lists.
//
// The edits of a ladder that is shown are in `rungs` or `rungs2`. When it leaves the page, they move
// to a field such as `kept.monk`, and picking that ladder moves them back.

// What the fields of the first reading and of the one beside it end with.
const SIDES = ["", "2"];
// What follows a ladder's name in a list, for the ladder without its edits.
const ORIGINAL = ", original";

function ladderOn(fields, side) {
  return fields.get(`ladder${side}`) ?? (side ? null : "monk");
}

function shownEdits(fields, name) {
  const side = SIDES.find(side => ladderOn(fields, side) === name && fields.has(`rungs${side}`));
  return side === undefined ? null : fields.get(`rungs${side}`);
}

function editsOf(fields, name) {
  return shownEdits(fields, name) ?? fields.get(`kept.${name}`);
}

// `changes` to the address, with those that keep the edits of every ladder among `names`.
function keepingEdits(fields, names, changes) {
  const after = withChanges(fields, changes);
  const kept = names.map(name => [`kept.${name}`, shownEdits(after, name) === null ? editsOf(fields, name) : null]);
  return { ...changes, ...Object.fromEntries(kept) };
}

// The changes that put a list's `choice` on one side.
function picking(fields, side, choice) {
  const name = choice.replace(ORIGINAL, "");
  return { [`ladder${side}`]: name || null, [`rungs${side}`]: name && name === choice ? editsOf(fields, name) : null };
}

// The changes for an edit on one side, or with null for a reset. An edited ladder that is on both
// sides is one ladder, and changes on both.
function editing(fields, side, declaration) {
  const [name, before] = [ladderOn(fields, side), fields.get(`rungs${side}`)];
  const isSame = other => other === side || before !== null && ladderOn(fields, other) === name && fields.get(`rungs${other}`) === before;
  return { ...Object.fromEntries(SIDES.filter(isSame).map(side => [`rungs${side}`, declaration])), [`kept.${name}`]: null };
}

// Lists the ladders for one side. An edited one is there twice, so that it can be put beside its original.
function drawChoices(picker, fields, names, side) {
  const choices = name => editsOf(fields, name) === null ? [new Option(name)] : [new Option(`${name}, edited`, name), new Option(name + ORIGINAL)];
  picker.replaceChildren(...side ? [new Option("none", "")] : [], ...names.flatMap(choices));
  const name = ladderOn(fields, side) ?? "";
  picker.value = name && !fields.has(`rungs${side}`) && editsOf(fields, name) !== null ? name + ORIGINAL : name;
}
