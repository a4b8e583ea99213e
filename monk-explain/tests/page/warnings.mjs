// The served page says so where a value is not the one that a learner would expect.

import assert from "node:assert/strict";
import { serve, visit } from "./harness.mjs";

const { server, address } = await serve();
const rung = level => `[data-level="${level}"]`;

// Exclusive or, written like a power.
const power = await visit("warning-power", `${address}#e=x^2&let=x=3`, 1280);
await power.shows(".result", "= 1");
await power.shows("article .warning", "for a power write `pow(x, 2)`, or pick the calculator's ladder");
await power.selectOption("[name=ladder2]", "calculator");
await power.shows("article:last-child .result", "= 9.0");
assert.deepEqual(await power.locator(".warning mark").allTextContents(), ["x^2"]);
await power.fill("[name=let]", "x=3, y=x^3");
await power.shows("form .warning", "monk: in the values: `^` is exclusive or");
await power.capture();

// A whole number that no float holds.
const rounded = await visit("warning-rounded", `${address}#e=9007199254740993&ladder=calculator&ladder2=monk`, 1280);
await rounded.shows("article:first-child .result", "= 9007199254740992.0");
await rounded.shows("article:first-child .warning", "9007199254740993 is rounded to 9007199254740992.0");
assert.equal(await rounded.locator(".problem").count(), 1);
await rounded.capture();

// A word after `=>` that is no built-in. Each one that is offered in its place works.
const action = await visit("warning-action", `${address}#e=3+%2B+4&ladder=arithmetic`, 1280);
await action.fill(`${rung(2)} .operators`, "* / @ => hypot");
await action.shows(`${rung(2)} .unknown`, "`hypot` is not a built-in for two operands");
await action.fill("[name=e]", "3 @ 4");
await action.shows(".result", "No value: `hypot` is not a built-in for two operands; give `@` one of `min`, `max`, `pow`");
await action.capture();
for (const [name, value] of [["min", 3], ["max", 4], ["pow", 81]]) {
  await action.fill(`${rung(2)} .operators`, `* / @ => ${name}`);
  await action.shows(".result", `= ${value}`);
  assert.equal(await action.locator(".unknown").count(), 0);
}
await action.fill(`${rung(3)} .operators`, "- ~ => pow");
await action.shows(`${rung(3)} .unknown`, /`pow` is not a built-in for one operand; give `~` one of `abs`, .*`sqrt`/);

server.kill();
