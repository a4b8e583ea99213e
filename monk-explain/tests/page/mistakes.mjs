// On the served page, a slip loses nothing, and is shown where it was made.

import assert from "node:assert/strict";
import { serve, visit } from "./harness.mjs";

const { server, address } = await serve();
const page = await visit("broken-rung", `${address}#e=8+-+3+-+2`, 375);
const rung = level => `[data-level="${level}"]`;
const [unedited, edited] = ["((8 - 3) - 2)", "(8 - (3 - 2))"];
async function goBackTo(result) {
  await page.evaluate(() => history.back());
  await page.shows(".result", result);
}

// The list of ladders keeps an edited one.
await page.shows(".result", unedited);
await page.selectOption(`${rung(10)} .groups`, "right");
await page.shows(".result", edited);
for (const [ladder, result] of [["flat", unedited], ["monk", edited]]) {
  await page.selectOption("[name=ladder]", ladder);
  await page.shows(".result", result);
}

// Back undoes all that replaces an edit, and stays on the page.
for (const [replace, result] of [
  [() => page.selectOption("[name=ladder]", "flat"), unedited],
  [() => page.click(".reset"), unedited],
  [() => page.click("text=2. Depth"), "= 9"],
  [() => page.click(`${rung(10)} .remove`), "is not an operator"],
]) {
  await replace();
  await page.shows(".result, .problem", result);
  await goBackTo(edited);
  assert.equal(await page.inputValue(`${rung(10)} .groups`), "right");
  await page.shows("h2", "Ladder monk, edited");
}

// A broken rung says so beside its operators, until it is mended.
await page.fill(`${rung(2)} .operators`, "|| +");
await page.shows(`${rung(10)} .fault`, "`+` is already infix");
await page.shows(`${rung(2)} .fault`, "on rung 10");
assert.equal(await page.locator("[aria-invalid=true]").count(), 1);
await page.capture();
await page.fill("[name=e]", "2 ** 3");
await page.fill(`${rung(2)} .operators`, "|| **=>pow");
await page.shows(".result", "= 8");
assert.equal(await page.locator(".fault, [aria-invalid=true]").count(), 0);

// A bad value names its cause, and the others still count.
await page.fill("[name=e]", "z * 2");
for (const [index, [bad, cause]] of [["b=a, a=2", "`a` has no value yet, so it must come first"], ["a=2 b=3", "a comma is missing"]].entries()) {
  await page.fill("[name=let]", `${bad}, z=${index + 20}`);
  await page.shows("form .problem", cause);
  await page.shows(".result", `= ${2 * (index + 20)}`);
}

// While an answer is held up, what is on the page is marked as old.
await page.evaluate(() => {
  const [ask, held] = [fetch, new Promise(resolve => window.letThrough = resolve)];
  window.fetch = question => held.then(() => ask(question));
});
await page.fill("[name=e]", "6 * 7 + 1");
await page.shows(".stale", "out of date");
assert.equal(await page.getAttribute(".readings", "aria-busy"), "true");
await page.evaluate(() => letThrough());
await page.shows(".result", "= 43");
assert.equal(await page.textContent(".stale"), "");

server.kill();
