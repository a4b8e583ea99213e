// Drives the saved page and the live one, and leaves screenshots in target/page/.
// Its argument is `chromium`, the default, or `firefox`. Set CHROMIUM or FIREFOX if that is not on the PATH.

import { browser, folder } from "./harness.mjs";

for (const part of ["saved", "live", "learning", "mistakes", "warnings", "edits"]) {
  await import(`./${part}.mjs`);
  for (const context of browser.contexts()) await context.close();
}
await browser.close();
console.log(`The page works. Screenshots are in ${folder}`);
