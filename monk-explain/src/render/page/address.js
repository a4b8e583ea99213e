// The page's address, which holds all that was typed. It is also the way back to what was replaced.

// A copy of `fields`, without those that `changes` makes null.
function withChanges(fields, changes) {
  const changed = new URLSearchParams(fields);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) changed.delete(name);
    else changed.set(name, value);
  }
  return changed;
}

// `onArrival` is called when the user goes back or forward, or pastes an address.
function keepAddress(start, onArrival) {
  let waiting;
  const address = {
    fields: new URLSearchParams(location.hash.slice(1) || start),

    // A field that is null goes. With `isStep`, Back returns to the fields as they were.
    change(changes, isStep) {
      if (isStep) write("replaceState");
      address.fields = withChanges(address.fields, changes);
      if (isStep) return write("pushState");
      // Browsers limit how often the address may change.
      clearTimeout(waiting);
      waiting = setTimeout(() => write("replaceState"), 100);
    },
  };

  function write(how) {
    clearTimeout(waiting);
    history[how](null, "", `#${address.fields}`);
  }

  addEventListener("hashchange", () => {
    clearTimeout(waiting);
    address.fields = new URLSearchParams(location.hash.slice(1) || start);
    onArrival();
  });
  return address;
}
