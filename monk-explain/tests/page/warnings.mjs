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

server.kill();
