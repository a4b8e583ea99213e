// An edited ladder stays in both lists until it is reset.

import assert from "node:assert/strict";
import { serve, visit } from "./harness.mjs";

const { server, address } = await serve();
const page = await visit("edits", `${address}#e=8+-+3+-+2`, 1280);
const sums = '[data-level="10"] .groups';
const [original, edited] = ["((8 - 3) - 2)", "(8 - (3 - 2))"];
const pick = (list, label) => page.selectOption(`[name=${list}]`, { label });
const monks = list => page.locator(`[name=${list}] option`, { hasText: "monk" }).allTextContents();
async function expectGroupings(...groupings) {
  for (const [index, grouping] of groupings.entries()) await page.shows(`article:nth-child(${index + 1}) .result`, grouping);
}

// A lesson opens on the original, and the edits outlast it and a reload.
await page.selectOption(sums, "right");
await expectGroupings(edited);
await page.click("text=4. Associativity");
await expectGroupings(original);
await page.reload();
await expectGroupings(original);
assert.equal(await page.inputValue("[name=ladder]"), "monk, original");
await pick("ladder", "monk, edited");
await expectGroupings(edited);

// The latest edits come back, whichever way the ladder was left.
await pick("ladder", "flat");
await pick("ladder", "monk, edited");
await page.selectOption(sums, "none");
await page.click("text=3. A ladder");
await pick("ladder", "monk, edited");
assert.equal(await page.inputValue(sums), "none");
await page.fill("[name=e]", "8 - 3 - 2");
await page.selectOption(sums, "right");

// The list beside it offers the edited ladder and the original.
await pick("ladder2", "monk, original");
await expectGroupings(edited, original);
await page.capture();
await pick("ladder", "flat");
await pick("ladder2", "monk, edited");
await expectGroupings(original, edited);

// On both sides it is one ladder. A reset leaves no edits behind, and Back undoes it.
await pick("ladder", "monk, edited");
await expectGroupings(edited, edited);
await page.click("article:last-child .reset");
await expectGroupings(original, original);
assert.equal(await page.inputValue(`article:first-child ${sums}`), "left");
await page.evaluate(() => history.back());
await expectGroupings(edited, edited);
await page.click("article:first-child .reset");
await page.click("text=3. A ladder");
assert.deepEqual([await monks("ladder"), await monks("ladder2")], [["monk"], ["monk"]]);
await pick("ladder", "monk");
assert.equal(await page.inputValue(sums), "left");

// An address may hold two versions of one ladder, as two ladder files give. They stay apart.
const fields = { e: "8 - 3 - 2", ladder: "flat", rungs: 'left "-";', ladder2: "flat", rungs2: 'right "-";' };
await page.goto(`${address}#${new URLSearchParams(fields)}`);
await expectGroupings(original, edited);
await page.fill("article:first-child input.operators", "- +");
await page.waitForURL(/%2B/);
assert.equal(await page.inputValue("article:last-child input.operators"), "-");

server.kill();
