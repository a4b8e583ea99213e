// Drives the saved page and the live one in headless Chromium, and leaves screenshots in target/page/.
// Set CHROMIUM if the browser is not on the PATH as `chromium`.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const folder = join(root, "target/page");
mkdirSync(folder, { recursive: true });
const executablePath = process.env.CHROMIUM ?? process.env.PATH.split(delimiter).map(bin => join(bin, "chromium")).find(existsSync);
const browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });

async function visit(name, address, width, colorScheme = "light") {
  const page = await browser.newPage({ viewport: { width, height: 600 }, colorScheme });
  page.on("pageerror", error => assert.fail(error));
  page.on("request", request => assert.ok(request.url().startsWith(address.split("#")[0]), request.url()));
  await page.goto(address);
  page.capture = async () => {
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} scrolls sideways`);
    await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
  };
  page.shows = (selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor({ timeout: 5000 });
  return page;
}

execFileSync("cargo", ["build", "-q", "-p", "monk-explain"], { cwd: root });
const command = join(process.env.CARGO_TARGET_DIR ?? join(root, "target"), "debug/monk-explain");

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

const server = spawn(command, ["--serve", "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
process.on("exit", () => server.kill());
const address = String(await once(server.stdout, "data")).trim();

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

for (const [link, value] of [["9. Another tree", "= true"], ["10. Ranges", "= 255"]]) {
  await editing.click(`text=${link}`);
  await editing.shows(".result", value);
}

server.kill();
await once(server, "exit");
await live.fill("[name=e]", "1");
await live.shows(".problem", "the server does not answer");

await browser.close();
console.log(`The page works. Screenshots are in ${folder}`);
