// The hosted site with no network, and across releases.
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { host, isKeeperInCharge } from "./host.mjs";
import { accept, expect, settled, stat, test as base, upload } from "./page.mjs";

const test = base.extend({ host });
test.use({ serviceWorkers: "allow" });

const releaseOf = (page) => page.evaluate(() => document.documentElement.dataset.release);
const mark = (page) => page.evaluate(() => getComputedStyle(document.body).getPropertyValue("--mark"));
const keptReleases = (page) => page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").at(-1)));

async function visit(page, address) {
  await page.goto("about:blank");
  await page.goto(address);
  await settled(page);
}

/** Waits until the keeper of the page's own release has made its copy and taken charge. */
async function kept(page) {
  await expect.poll(() => keptReleases(page)).toContain(await releaseOf(page));
  await expect.poll(() => page.evaluate(isKeeperInCharge)).toBe(true);
}

/** Turns the hosted site into a later release, which differs by a mark in its styles. */
function publish({ folder }, name) {
  appendFileSync(`${folder}/base.css`, `body { --mark: ${name} }`);
  cpSync("static/index.html", `${folder}/index.html`);
  rmSync(`${folder}/keeper.js`);
  execFileSync(process.execPath, ["scripts/lib/stamp-release.mjs", folder]);
}

test("after one visit, proofs and workbooks work with the host gone", async ({ page, host }) => {
  await visit(page, host.address);
  await kept(page);
  host.stop();
  await visit(page, `${host.address}index.html#problem=squares&algorithm=modified-harmonic&view=upper`);
  await expect(stat(page, "bound")).toHaveText(/^2\.2696/);
  await visit(page, `${host.address}#algorithm=first-fit&items=0.5`);
  await upload(page, "orders.xls", readFileSync("tests/fixtures/files/orders.xls"));
  await accept(page);
  await expect(stat(page, "step")).toHaveText("5");
});

test("a later release shows at the next visit, is the one kept, and clears out old copies", async ({ page, host }) => {
  const releases = [];
  for (const name of ["first", "second", "third"]) {
    publish(host, name);
    await visit(page, host.address);
    expect(await mark(page)).toBe(name);
    releases.push(await releaseOf(page));
    await kept(page);
  }
  expect(await keptReleases(page)).toEqual(releases.slice(1));
  host.stop();
  await visit(page, host.address);
  expect(await mark(page)).toBe("third");
});

test("a release that is only half uploaded does not replace the copy", async ({ page, host }) => {
  publish(host, "whole");
  await visit(page, host.address);
  await kept(page);
  publish(host, "half");
  writeFileSync(`${host.folder}/packlab-sheets_bg.wasm`, "cut short");
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.getRegistration()).update();
    return new Promise((changed) => (installing.onstatechange = () => changed(installing.state)));
  });
  expect(outcome).toBe("redundant");
  host.stop();
  await visit(page, host.address);
  expect([await mark(page), await keptReleases(page)]).toEqual(["whole", [await releaseOf(page)]]);
});
