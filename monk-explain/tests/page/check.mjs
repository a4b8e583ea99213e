// Drives the HTML page in headless Chromium, and leaves screenshots in target/page/.
// Set CHROMIUM if the browser is not on the PATH as `chromium`.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const folder = join(root, "target/page");
mkdirSync(folder, { recursive: true });
const executablePath = process.env.CHROMIUM ?? process.env.PATH.split(delimiter).map(bin => join(bin, "chromium")).find(existsSync);
const browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });

async function open(name, width, ...options) {
  const file = join(folder, `${name}.html`);
  writeFileSync(file, execFileSync("cargo", ["run", "-q", "-p", "monk-explain", "--", "--format", "html", ...options], { cwd: root }));
  const page = await browser.newPage({ viewport: { width, height: 600 } });
  page.on("pageerror", error => assert.fail(error));
  page.on("request", request => assert.equal(request.url(), pathToFileURL(file).href));
  await page.goto(pathToFileURL(file).href);
  page.capture = async () => {
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} scrolls sideways`);
    await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
  };
  return page;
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
  assert.deepEqual(await page.locator("g[visibility=visible]").allTextContents(), ["a", "b", "c", "*"]);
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

await browser.close();
console.log(`The page works. Screenshots are in ${folder}`);
