// A headless browser, and the command whose pages it visits.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium, firefox } from "playwright-core";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const browserName = process.argv[2] ?? "chromium";
export const folder = join(root, "target/page", browserName);
mkdirSync(folder, { recursive: true });

const onPath = (...names) => process.env.PATH.split(delimiter).flatMap(bin => names.map(name => join(bin, name))).find(existsSync);
const launchers = {
  chromium: () => chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath("chromium"), args: ["--disable-background-networking"] }),
  // This channel drives an ordinary Firefox, where the default needs Playwright's own build.
  firefox: () => firefox.launch({ executablePath: process.env.FIREFOX ?? onPath("firefox-esr", "firefox"), channel: "moz-firefox" }),
};
assert.ok(Object.hasOwn(launchers, browserName), `expected chromium or firefox, found ${browserName}`);
export const browser = await launchers[browserName]();

export async function visit(name, address, width, colorScheme = "light") {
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
export const command = join(process.env.CARGO_TARGET_DIR ?? join(root, "target"), "debug/monk-explain");

export async function serve() {
  const server = spawn(command, ["--serve", "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
  process.on("exit", () => server.kill());
  return { server, address: String(await once(server.stdout, "data")).trim() };
}
