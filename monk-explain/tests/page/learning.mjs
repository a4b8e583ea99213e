// What the served page teaches: values, the lessons, and the algorithm beside its steps.

import assert from "node:assert/strict";
import { serve, visit } from "./harness.mjs";

const { server, address } = await serve();
const page = await visit("lesson", address, 1280);
const type = async (expression, result) => (await page.fill("[name=e]", expression), page.shows(".result", result));

// A value is shown as Monk writes it, and not as JavaScript would.
for (const literal of ["[1, 2, 3]", "9007199254740993", "2.0", "[[], [0.5]]"]) {
  await type(literal, `= ${literal}`);
  assert.equal(await page.textContent(".result"), `${literal}\n= ${literal}\n`);
}

// Each ladder reads the values for itself.
await page.selectOption("[name=ladder]", "calculator");
await page.fill("[name=let]", "a=3, b=a^2");
await type("b - a^2", "= 0.0");
await page.selectOption("[name=ladder2]", "monk");
await page.fill("[name=let]", "a=1/2");
await type("a", "= 0.5");
assert.deepEqual(await page.locator(".result").allTextContents(), ["a\n= 0.5\n", "a\n= 0\n"]);
await page.shows("form .problem", "monk: in the values: `/` on integers");

// Each lesson opens on a value, and what it says to try gives what it says.
const rung = level => `[data-level="${level}"]`;
const lessons = [
  ["= 9", async () => { await type("1 * 2 + 3", "= 5"); await page.shows("article:last-child .result", "= 5"); }],
  ["= 9", () => type("1 + 2 * 3", "= 7")],
  ["= 14", async () => { await type("2 * 3 + 4", "= 10"); await page.click(`${rung(1)} .up`); await page.shows(".result", "= 14"); }],
  ["= 3", async () => { await page.selectOption(`${rung(10)} .groups`, "right"); await page.shows(".result", "= 7"); }],
  ["= 7", async () => {
    const steps = async () => Number(await page.getAttribute(".slider", "max"));
    const ofDescent = await steps();
    await page.selectOption("[name=algorithm]", "climbing");
    await page.shows(".algorithm", "climb(minimum)");
    assert.ok(await steps() < ofDescent);
  }],
  ["= 7", () => type("a > 1 and b[0] + 1 is 3", "= true")],
  ["= 7", async () => { await page.shows(".lesson pre", "x + 6"); await type("x + 2 + 3", "((x + 2) + 3)"); }],
  ["= 4611686018427387901", async () => {
    await page.fill("[name=let]", (await page.inputValue("[name=let]")).replace("c=1", "c=2"));
    await page.shows(".problem", "overflow");
    assert.equal(await page.textContent(".problem mark"), "b * c");
  }],
  ["= true", async () => {
    await page.shows(".lesson pre", 'col("age")');
    const addition = await page.textContent(".lesson > p code");
    await type(`${await page.inputValue("[name=e]")} ${addition}`, "or (age < 5))");
    await page.shows(".result", /= true\n$/);
  }],
  ["= 255", async () => { await page.shows(".lesson pre", "0 to 510"); await page.capture(); }],
  ["= -9", async () => { await type("2^3^2", "= 512"); await page.shows("article:last-child .result", "= 3"); }],
];
const links = page.locator(".lessons a");
assert.equal(await links.count(), lessons.length);
for (const [index, [value, attempt]] of lessons.entries()) {
  await links.nth(index).click();
  await page.shows(".result", value);
  assert.deepEqual(await page.locator(".lessons [aria-current=true]").allTextContents(), [await links.nth(index).textContent()]);
  assert.match(await page.textContent(".lesson"), /^.{80,}Try it: .{20,}$/s);
  assert.equal(await page.locator(".problem.error").count(), 0);
  await attempt();
  for (const level of ["error", "warning"]) {
    const isMentioned = (await page.textContent(".lesson > p")).includes(level.slice(0, 4));
    assert.equal(await page.locator(`.problem.${level}`).count() > 0, isMentioned, `${level} in lesson ${index + 1}`);
  }
}
const phone = await visit("lesson-phone", `${address}${await links.nth(8).getAttribute("href")}`, 375);
await phone.shows(".result", "= true");
await phone.shows("[aria-current=true]", "9. Another tree");
await phone.capture();

// Each lesson's expression and values are in sight.
for (const width of [375, 768, 1024, 1280]) {
  await phone.setViewportSize({ width, height: 600 });
  for (const link of await phone.locator(".lessons a").all()) {
    await link.click();
    const isCut = inputs => inputs.filter(input => input.scrollWidth > input.clientWidth).map(input => input.value);
    assert.deepEqual(await phone.locator("form input").evaluateAll(isCut), [], `at ${width} px`);
  }
}

// A lesson describes only its own example, and nothing moves when that changes.
const reader = await visit("lesson-changed", `${address}#e=8+-+3+-+2&lesson=4`, 1280);
const isDescribed = () => reader.getByText("Both operators are on rung 10").isVisible();
const place = await reader.locator("[name=e]").boundingBox();
for (const change of [
  () => reader.fill("[name=e]", "6 * 7"),
  () => reader.selectOption("[name=ladder]", "flat"),
  () => reader.selectOption("[name=algorithm]", "descent"),
  () => reader.selectOption(`${rung(10)} .groups`, "right"),
]) {
  assert.ok(await isDescribed());
  await change();
  assert.ok(!await isDescribed());
  await reader.evaluate(() => scrollTo(0, 0));
  assert.equal((await reader.locator("[name=e]").boundingBox()).y, place.y);
  await reader.capture();
  await reader.click("text=Bring it back");
}

// Closing it leaves the expression, and Back opens it again.
await reader.getByLabel("Close the lesson").click();
assert.ok(!await reader.isVisible(".lesson") && !reader.url().includes("lesson"));
assert.equal(await reader.inputValue("[name=e]"), "8 - 3 - 2");
await reader.evaluate(() => history.back());
await reader.shows(".lesson", "Try it");

// An address from when lesson 8 spelled its value out still opens that lesson, with every value in sight.
const earlier = await visit("lesson-shared", `${address}#e=a+%2B+b+*+c+-+d&let=a%3D1%2C+b%3D4611686018427387904%2C+c%3D1%2C+d%3D4&lesson=8`, 1280);
await earlier.shows(".result", "= 4611686018427387901");
await earlier.shows(".description", "2⁶²");
assert.ok(await earlier.locator("[name=let]").evaluate(input => input.scrollWidth <= input.clientWidth));
await earlier.capture();

// The lit line agrees with the step on the level at which a right side is read.
await links.nth(3).click();
await page.selectOption("[name=ladder]", "calculator");
async function linesAt(words) {
  const [lines, last] = [[], Number(await page.getAttribute(".slider", "max"))];
  for (let step = 0; step <= last; step++) {
    await page.locator(".slider").fill(String(step));
    if (words.test(await page.textContent(".step"))) lines.push((await page.textContent(".lit")).trim());
  }
  return lines;
}
await type("2 ^ 3 ^ 2 - 1", "= 511");
assert.deepEqual(await linesAt(/its own level/), Array(2).fill("or climb(its own level), if it groups right"));
assert.deepEqual(await linesAt(/its level \+ 1/), ["right = climb(its level + 1)"]);

// `in` is shown on the rung whose level the trace gives it.
await page.selectOption("[name=ladder]", "monk");
await type("1 in [1]", "= true");
assert.notDeepEqual(await linesAt(/`in` has level 8/), []);
assert.equal(await page.textContent(`${rung(8)} .unlisted`), "also in, not in");

server.kill();
