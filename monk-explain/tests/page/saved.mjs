// The page that `--format html` writes.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { command, folder, visit } from "./harness.mjs";

function open(name, width, ...options) {
  const file = join(folder, `${name}.html`);
  writeFileSync(file, execFileSync(command, ["--format", "html", ...options]));
  return visit(name, pathToFileURL(file).href, width);
}

for (const [name, width] of [["desktop", 1100], ["phone", 375]]) {
  const page = await open(name, width, "a + b * c - d", "--let", "a=1", "--let", "b=2", "--let", "c=3", "--let", "d=4");
  for (let step = 0; step < 10; step++) await page.click("[data-move=next]");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowLeft");
  assert.equal(await page.textContent(".step"), "`-` has level 10 < minimum 11: stop");
  assert.equal(await page.textContent(".cursor"), "-");
  assert.deepEqual(await page.locator(".stack li").allTextContents(), ["climb(minimum 0)", "climb(minimum 11)"]);
  assert.match(await page.textContent(".current"), /^11multiplication/);
  assert.deepEqual(await page.locator("g[visibility=visible]").allTextContents(), ["a", "b", "c", "*", "+"]);
  assert.deepEqual(await page.locator(".waiting").allTextContents(), ["+"]);
  assert.match(await page.textContent(".lit"), /while/);
  await page.capture();
  await page.keyboard.press("End");
  assert.match(await page.textContent(".result"), /= 3\n$/);
}

const two = await open("two-ladders", 1400, "1 + 2 * 3", "--ladder", "flat", "--ladder", "arithmetic", "--algorithm", "descent");
await two.keyboard.press("End");
assert.deepEqual((await two.locator(".result").allTextContents()).map(text => text.trim().at(-1)), ["9", "7"]);
await two.capture();

const markup = '"</script><img src=x onerror=alert(1)>" + "价格" == f(name, -x)[0].a_long_field_name';
const text = await open("markup", 375, markup);
await text.keyboard.press("End");
assert.equal(await text.textContent("h1"), markup);
assert.equal(await text.locator("img").count(), 0);
await text.capture();

// A value is shown as Monk writes it, and not as JavaScript would.
for (const literal of ["9007199254740993", "2.0"]) {
  const page = await open("literal", 375, literal);
  assert.equal(await page.textContent(".result"), `${literal}\n= ${literal}\n`);
}

// An operator of several words, or of none, can be told from its neighbours.
const ladder = join(folder, "words.ladder");
writeFileSync(ladder, 'left "at most" => min, "+"; left "" => pow;');
const words = await open("words", 1100, "2 3 at most 9", "--ladder", ladder);
assert.deepEqual((await words.locator("td.operators").allTextContents()).slice(1, 3), ['""', '"at most" +']);
assert.deepEqual(await words.locator("svg text").allTextContents(), ["2", "3", '""', "9", "at most"]);
await words.keyboard.press("End");
await words.capture();
