// Typing, stepping and editing on the served page, at each width.

import assert from "node:assert/strict";
import { once } from "node:events";
import { serve, visit } from "./harness.mjs";

const { server, address } = await serve();
const markup = '"</script><img src=x onerror=alert(1)>"';

// By keyboard alone: type, step, and edit a ladder.
const live = await visit("live-edited", address, 1280);
const keys = async (...keys) => { for (const key of keys) await live.keyboard.press(key); };
async function tabTo(selector) {
  for (let presses = 0; !await live.evaluate(selector => document.activeElement.matches(selector), selector); presses++) {
    assert.ok(presses < 200, `Tab never reaches ${selector}`);
    await keys("Tab");
  }
}
await live.shows(".result", "= 3");
await keys("Control+A");
await live.keyboard.type("10 - 3 - 2 *");
await live.shows(".problem mark", "*");
await live.keyboard.type(" 2");
await live.shows(".result", "((10 - 3) - (2 * 2))");
await keys("PageUp");
assert.equal(await live.textContent(".step"), "the end is no operator: stop");
await tabTo(".slider");
await keys("Home", "ArrowRight", "ArrowRight");
assert.deepEqual(await live.locator(".waiting").allTextContents(), ["-"]);
assert.match(await live.textContent(".lit"), /take the operator/);
await tabTo('[data-level="10"] .groups');
await keys("ArrowDown");
await live.shows(".result", "(10 - (3 - (2 * 2)))");
await tabTo('[data-level="10"] .up');
await keys("Enter");
await live.shows(".result", "((10 - (3 - 2)) * 2)");
assert.ok(await live.evaluate(() => document.activeElement.matches('[data-level="11"] .up')));
await tabTo(".add");
await keys("Enter");
await live.keyboard.type("** => pow");
await live.fill("[name=e]", "10 - 3 - 2 * 2 ** 3");
await live.shows(".result", "= 72");
await live.capture();

// The address brings back the expression and the edited ladder.
await live.waitForURL(/2\+\*\*\+3/);
const shared = await visit("live-shared", live.url(), 1280);
await shared.shows(".result", "= 72");
assert.equal(await shared.inputValue('[data-level="13"] .operators'), "** => pow");
await shared.fill('[data-level="13"] .operators', '** => pow "to the" => pow');
await shared.fill("[name=e]", "2 to the 3 ** 2");
await shared.shows(".result", "= 64");
await shared.waitForURL(/2\+to\+the/);
await shared.reload();
await shared.shows(".result", "= 64");
assert.equal(await shared.inputValue('[data-level="13"] .operators'), '** => pow "to the" => pow');
await shared.fill('[data-level="13"] .operators', '** => pow "" => max');
await shared.fill("[name=e]", "2 ** 3 9");
await shared.shows(".result", "= 9");
assert.deepEqual(await shared.locator(".tokens span").allTextContents(), ["2", "**", "3", '""', "9", "end"]);
await shared.click(".reset");
await shared.shows(".problem", "`**` is not an operator");

await shared.click("text=1. Left to right");
await shared.shows("article:first-child .result", "= 9");
await shared.shows("article:last-child .result", "= 7");
await shared.capture();
await shared.fill("[name=e]", markup);
await shared.fill('[data-level="1"] .operators', "<img>");
await shared.shows(".problem", "<img>");
assert.equal(await shared.locator("img").count(), 0);

for (const [device, width] of [["laptop", 1280], ["phone", 375]]) {
  for (const scheme of ["light", "dark"]) {
    const page = await visit(`live-${device}-${scheme}`, `${address}#e=a+%2B+b+*+c+-+d&let=a=1,+b=2,+c=3,+d=4`, width, scheme);
    await page.shows(".result", "= 3");
    await page.locator(".slider").fill("7");
    assert.deepEqual(await page.locator(".waiting").allTextContents(), ["*", "+"]);
    await page.capture();
  }
}
const mistaken = await visit("live-mistake", `${address}#e=1+%2B+(2+*+3))&ladder=arithmetic`, 375, "dark");
await mistaken.shows(".problem", "no bracket to close");
await mistaken.capture();

// A new rung is no mistake while it is empty, and one in it is shown as it was typed.
const editing = await visit("live-new-rung", `${address}#e=b+*+2+%2B+c&let=a=1,+b=a,+c=floor(pi)`, 1280);
await editing.shows(".result", "= 5.0");
await Promise.all([editing.waitForResponse(/rungs=/), editing.click(".add")]);
await editing.click('[data-level="13"] .down');
await editing.click('[data-level="12"] .down');
await editing.waitForLoadState("networkidle");
assert.equal(await editing.locator(".problem").count(), 0);
await editing.locator(".slider").fill("3");
assert.equal(await editing.inputValue(".current .operators"), "- ! ~ not");
await editing.fill('[data-level="11"] .operators', "é +");
await editing.shows(".problem", "on rung 11: `+` is already infix");
assert.deepEqual([await editing.textContent(".problem pre"), await editing.textContent(".problem mark")], ["é +", "+"]);
await editing.capture();

for (const width of [320, 375, 768, 1280]) {
  const page = await visit(`live-${width}`, address, width);
  await page.shows(".result", "= 3");
  const isCut = inputs => inputs.filter(input => input.scrollWidth > input.clientWidth).map(input => input.value);
  assert.deepEqual(await page.locator("input.operators").evaluateAll(isCut), [], `at ${width} px`);
  await page.capture();
}

server.kill();
await once(server, "exit");
await live.fill("[name=e]", "1");
await live.shows(".problem", "the server does not answer");
