// The main paths through the page, in Firefox and in WebKit.
import { copyFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isKeeperInCharge } from "../browser/host.mjs";
import { expect, test } from "./tab.mjs";

const BOUND = "problem=squares&algorithm=modified-harmonic&view=upper";

async function feed(tab, sizes) {
  await tab.click('[aria-label="Next item"]');
  await tab.type(sizes);
  await tab.press("Enter");
}

test("typed items are packed exactly, and come back after a reload", async ({ tab }) => {
  await tab.open("problem=line&algorithm=first-fit&items=0.6");
  await feed(tab, "0.4, 0.1, 0.2, 0.7");
  await tab.stat("step").toBe("5");
  await tab.stat("bins").toBe("2");
  await tab.expect(() => location.hash).toContain("0.7");
  await tab.open(await tab.evaluate(() => location.hash.slice(1)));
  await tab.count(".canvas [data-item]").toBe(5);
});

test("a step plays its beats, and lands", async ({ tab }) => {
  await tab.open("problem=squares&algorithm=harmonic&m=5&items=0.6,0.4,0.18,0.045&step=3");
  await tab.count(".canvas [data-item]").toBe(3);
  await tab.press("ArrowRight");
  await tab.count(".in-flight path").toBeGreaterThan(0);
  await tab.count(".in-flight path").toBe(0);
  await tab.count(".canvas [data-item]").toBe(4);
  await tab.press("ArrowLeft");
  await tab.stat("step").toBe("3");
});

test("a proof is found in a worker, and steps through pictures and formulas", async ({ tab }) => {
  await tab.open(BOUND);
  await tab.stat("bound").toMatch(/^2\.2696/);
  await tab.stat("claim").toBe("1");
  await tab.press("End");
  await tab.stat("claim").not.toBe("1");
  await tab.count(".claim svg path").toBeGreaterThan(0);
  expect((await tab.box(".formula math")).height).toBeGreaterThan(15);
});

test("in present mode the pointer lands where it points", async ({ tab }) => {
  await tab.open("problem=line&algorithm=next-fit&items=0.9&present=on");
  await tab.count(".present .canvas [data-item]").toBe(1);
  await tab.click(".ruler", "", 0.5);
  await tab.expect(() => location.hash).toMatch(/items=0\.9,0\.(49|5|51)\b/);
  await tab.press("b");
  await tab.count(".blank").toBe(1);
  await tab.press("b");
  await tab.click("header button", "Leave");
  await tab.count(".present").toBe(0);
  await tab.click("header button", "Present");
  await tab.count(".present").toBe(1);
  await tab.press("p");
  await tab.count(".present").toBe(0);
});

test("a drag over a picture selects no text", async ({ tab }) => {
  await tab.open("problem=cubes");
  await tab.box(".canvas [data-bin]");
  const selectable = (selector) => getComputedStyle(document.querySelector(selector)).webkitUserSelect;
  for (const selector of [".canvas svg", ".ruler"]) await tab.expect(selectable, selector).toBe("none");
});

test("a text file and a workbook open", async ({ tab }, info) => {
  await tab.open("problem=line&algorithm=first-fit&items=0.5");
  writeFileSync(info.outputPath("sizes.txt"), "0.5\n0.25\n0.3\n");
  await tab.upload("#file", info.outputPath("sizes.txt"));
  await tab.stat("step").toBe("3");
  await tab.upload("#file", resolve("tests/fixtures/files/orders.xlsx"));
  await tab.click("dialog button", "Use these items");
  await tab.text(".canvas").toContain("brace");
});

test("a run is exported as pictures and as data", async ({ tab }) => {
  await tab.open("problem=line&algorithm=first-fit&items=0.6,0.7");
  await tab.click('[aria-label="More"]');
  await tab.click("dialog button", "Export");
  expect(String(await tab.exported("The picture", "SVG"))).toContain("<svg");
  const png = await tab.exported("The picture", "PNG");
  expect([png.toString("latin1", 1, 4), png.length > 2000]).toEqual(["PNG", true]);
  expect(JSON.parse(await tab.exported("Everything", "Save")).items).toEqual(["0.6", "0.7"]);
});

test("a clicker reveals a lesson's answer, and turns its page", async ({ tab }) => {
  await tab.open("lesson=weights&page=3");
  await tab.box(".canvas [data-bin]");
  await tab.text(".lesson").toContain("Show the answer");
  await tab.press("PageDown");
  await tab.text(".lesson").not.toContain("Show the answer");
  await tab.press("PageDown");
  await tab.text(".lesson").toContain("Page 4");
});

test("the one file packs, and proves in a worker, from disk", async ({ tab }, info) => {
  copyFileSync("dist/packlab.html", info.outputPath("alone.html"));
  await tab.open("items=0.6*3", pathToFileURL(info.outputPath("alone.html")));
  await feed(tab, "0.7");
  await tab.stat("bins").toBe("4");
  await tab.evaluate((link) => void (location.hash = link), BOUND);
  await tab.stat("bound").toMatch(/^2\.2696/);
});

test("after one visit, a proof works with the host gone", async ({ tab, host }) => {
  await tab.open("items=0.5", host.address);
  await tab.expect(isKeeperInCharge).toBe(true);
  host.stop();
  await tab.open(BOUND, host.address);
  await tab.stat("bound").toMatch(/^2\.2696/);
});

test("the last of 2,000,000 bins can be seen, and the scroll bar leads back through them all", async ({ tab }) => {
  await tab.open("problem=squares&algorithm=harmonic&items=0.6*2000000&fold=off");
  /** The bins that are drawn, provided that the picture is where the canvas is. */
  const binsInView = () => {
    const canvas = document.querySelector(".canvas");
    const drift = canvas?.querySelector("svg").getBoundingClientRect().top - canvas?.getBoundingClientRect().top;
    return Math.abs(drift) < 3 ? [...canvas.querySelectorAll("[data-bin]")].map((bin) => Number(bin.dataset.bin)) : [];
  };
  const scrollTo = (share) => {
    const canvas = document.querySelector(".canvas");
    canvas.scrollTop = share * (canvas.scrollHeight - canvas.clientHeight);
  };
  await tab.expect(binsInView).toContain(1_999_999);
  await tab.expect(() => document.querySelector(".canvas").scrollTop).toBeGreaterThan(0);
  for (const [share, bin] of [[0, 0], [0.5, 1_000_000], [1, 1_999_999]]) {
    await tab.evaluate(scrollTo, share);
    await tab.expect(binsInView).toContain(bin);
  }
});
