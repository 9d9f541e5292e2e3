// What the back row needs: large bins, few controls, large text that is all in view, and motion that shows the decision.
import { readdirSync, readFileSync } from "node:fs";
import { expect, open, settled, stat, test } from "./page.mjs";

test.use({ viewport: { width: 1280, height: 720 } });

/** The share of the window that the bins' own outlines cover. */
function shareOfBins(page) {
  return page.locator(".canvas [data-bin]").evaluateAll((bins) => {
    const area = (path) => path.getBBox().width * path.getBBox().height;
    const floors = bins.map((bin) => area(bin.querySelector("path")));
    return floors.reduce((sum, floor) => sum + floor, 0) / (innerWidth * innerHeight);
  });
}

function controlsInView(page) {
  return page.locator("button, input, select, textarea, summary, a[href], .handle").evaluateAll((controls) => {
    const isInView = (box) => box.width > 1 && box.bottom > 0 && box.top < innerHeight;
    return controls.filter((control) => isInView(control.getBoundingClientRect())).length;
  });
}

/** Every piece of text that is too small, is cut off, or lies on another. */
function faultsOfText(page, leastSize) {
  return page.evaluate((leastSize) => {
    const lines = [];
    const walker = document.createTreeWalker(document.querySelector(".frame"), NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const [node, range] = [walker.currentNode, document.createRange()];
      const element = node.parentElement;
      if (!node.data.trim() || !element.checkVisibility({ visibilityProperty: true }) || element.closest("title, .unseen")) continue;
      range.selectNodeContents(node);
      const { a, b } = element.getScreenCTM?.() ?? { a: 1, b: 0 };
      const size = parseFloat(getComputedStyle(element).fontSize) * Math.hypot(a, b);
      // A line's box is taller than its letters.
      const ink = (box) => ({ left: box.left + 1, right: box.right - 1, top: box.top + 0.22 * box.height, bottom: box.bottom - 0.22 * box.height });
      for (const box of range.getClientRects()) lines.push({ element, text: node.data.trim().slice(0, 40), size, box: ink(box) });
    }
    const within = (inner, outer) => inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;
    const meet = (a, b) => Math.max(a.left, b.left) < Math.min(a.right, b.right) && Math.max(a.top, b.top) < Math.min(a.bottom, b.bottom);
    const isCutOff = ({ element, box }) => {
      for (let around = element; around; around = around.parentElement) {
        if (getComputedStyle(around).overflowX !== "visible" && !within(box, around.getBoundingClientRect())) return true;
      }
      return !within(box, { left: 0, top: 0, right: innerWidth, bottom: innerHeight });
    };
    // A cube in front hides the label of one behind.
    const hasCubes = document.querySelector(".sentence").textContent.includes("cubes");
    const isOnACube = ({ element }) => hasCubes && element.closest("[data-label]");
    const liesOn = (line, other) => meet(line.box, other.box) && !(isOnACube(line) && isOnACube(other));
    return lines.flatMap((line, index) => [
      ...(line.size < leastSize - 0.01 && !line.element.closest("[data-label]") ? [`${line.size} px: ${line.text}`] : []),
      ...(isCutOff(line) ? [`cut off: ${line.text}`] : []),
      ...lines.slice(0, index).filter((other) => liesOn(line, other)).map((other) => `${line.text} lies on ${other.text}`),
    ]);
  }, leastSize);
}

for (const [bins, link] of [[6, ""], [8, "problem=line&items=0.6*8"]]) {
  test(`${bins} bins cover at least 40% of the window`, async ({ page }) => {
    await open(page, link);
    await expect(page.locator(".canvas [data-bin]")).toHaveCount(bins);
    expect(await shareOfBins(page)).toBeGreaterThanOrEqual(0.4);
  });
}

for (const [most, link] of [[24, ""], [28, "problem=squares&algorithm=modified-harmonic"]]) {
  test(`at most ${most} controls are in view at #${link}`, async ({ page }) => {
    await open(page, link);
    expect(await controlsInView(page)).toBeGreaterThan(10);
    expect(await controlsInView(page)).toBeLessThanOrEqual(most);
  });
}

const MODES = ["pack", "upper", "explore", "compare", "games"];
const ADVERSARIES = { line: "sylvester", squares: "halving", cubes: "halving", rectangles: "epstein", triangles: "three-sizes" };
const PRESENTED = Object.entries(ADVERSARIES).flatMap(([problem, adversary]) =>
  [...MODES.map((mode) => `view=${mode}`), `sequence=${adversary}`, `sequence=${adversary}&view=lower`].map((keys) => `problem=${problem}&${keys}`),
);
PRESENTED.push("sequence=eighteen&capacity=100&step=12", "sequence=bisection&step=50", "problem=squares&algorithm=harmonic&sequence=bisection");
PRESENTED.push("problem=line&view=experiment", ...Object.keys(ADVERSARIES).map((problem) => `problem=${problem}&view=overview`));
const PACKERS = {
  line: ["next-fit", "first-fit", "harmonic", "modified-harmonic", "super-harmonic"],
  squares: ["harmonic", "rounded", "modified-harmonic"],
  cubes: ["modified-harmonic"],
  triangles: ["harmonic"],
};
const PROOFS = Object.entries(PACKERS).flatMap(([problem, ids]) => ids.map((id) => `problem=${problem}&algorithm=${id}&view=upper`));
const LOWER_BOUNDS = {
  line: ["sylvester&levels=3", "sylvester&proof=bounded-space", "eighteen", "sevens", "bisection", "first-fit-trap&form=tight", "red-blue-limit"],
  squares: ["halving", "ten-sizes", "bisection"],
  rectangles: ["epstein"],
  triangles: ["three-sizes"],
};
PROOFS.push(...Object.entries(LOWER_BOUNDS).flatMap(([problem, ids]) => ids.map((id) => `problem=${problem}&sequence=${id}&view=lower`)));
const LESSONS = readdirSync("lessons").filter((name) => name.endsWith(".json"));

for (const [width, height] of [[1024, 768], [1280, 720], [1920, 1080]]) {
  test.describe(`presenting at ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, reducedMotion: "reduce" });

    async function expectLegible(page, where) {
      await settled(page);
      await expect(page.locator(".frame.present .stage")).toBeVisible();
      await expect.configure({ soft: true }).poll(() => faultsOfText(page, 18), { message: where, timeout: 1500 }).toEqual([]);
    }

    test("every mode is large, whole and clear of itself", async ({ page }) => {
      test.slow();
      for (const link of PRESENTED) {
        await open(page, `${link}&present=on`);
        await expectLegible(page, link);
      }
    });

    test("so is the map of all problems", async ({ page }) => {
      await open(page, "view=overview&present=on");
      await page.getByRole("button", { name: "All problems" }).click();
      await expectLegible(page, "all problems");
    });

    // A larger window only scales a proof up.
    for (const link of width < 1920 ? PROOFS : []) {
      test(`so is every claim of the proof at #${link}`, async ({ page }) => {
        test.slow();
        await open(page, `${link}&present=on`);
        const claims = Number(await page.getByRole("slider", { name: "Timeline" }).getAttribute("max"));
        for (let claim = 1; claim <= claims; claim++) {
          await expect(stat(page, "claim")).toHaveText(String(claim));
          await expectLegible(page, `claim ${claim}`);
          await page.keyboard.press("PageDown");
        }
      });
    }

    for (const name of width < 1920 ? LESSONS : ["squares.json"]) {
      test(`so is every page of ${name}, and its answer`, async ({ page }) => {
        const { pages } = JSON.parse(readFileSync(`lessons/${name}`, "utf8"));
        for (const [index, { then, exercise }] of pages.entries()) {
          await open(page, `lesson=${name.replace(".json", "")}&page=${index + 1}&present=on`);
          await expect(page.locator(".lesson")).toContainText(`Page ${index + 1} of`);
          await expectLegible(page, `page ${index + 1}`);
          if (!then && !exercise?.kind) continue;
          await page.getByRole("button", { name: then ? "Show the answer" : "Show a solution" }).click();
          await expectLegible(page, `the answer on page ${index + 1}`);
        }
      });
    }
  });
}

/** Steps once, and gives every length of a cut that was drawn on the way. */
async function cutsDuringTheStep(page) {
  await open(page, "problem=squares&algorithm=harmonic&m=5&items=0.19,0.024&step=1");
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.keyboard.press("ArrowRight");
  const seen = new Set();
  for (let frame = 0; frame < 60; frame++) {
    await page.clock.runFor(80);
    const cuts = await page.locator("[data-cutting]").evaluateAll((marks) => marks.map((mark) => mark.outerHTML));
    if (cuts.length) seen.add(cuts.join());
  }
  await expect(stat(page, "step")).toHaveText("2");
  await expect(page.locator('[data-item="1"]').first()).toBeAttached();
  await expect(page.locator("[data-cutting]")).toHaveCount(0);
  return seen;
}

test("a step that splits a sub-bin shows the cuts in motion", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect((await cutsDuringTheStep(page)).size).toBeGreaterThan(5);
});

test("with reduced motion only the result of a split shows", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect((await cutsDuringTheStep(page)).size).toBe(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, reducedMotion: "reduce" });

  test("the bins, the best packing and the sentence are in view while stepping", async ({ page }) => {
    await open(page, "problem=squares&sequence=halving&step=3");
    await page.getByRole("button", { name: "Step forward" }).click();
    await expect(stat(page, "step")).toHaveText("4");
    await expect(page.locator(".pane")).toHaveCount(2);
    for (const part of [".sentence", ".story", ".pane:first-child [data-bin]", ".pane:last-child [data-bin]", ".transport"]) {
      await expect(page.locator(part).first()).toBeInViewport({ ratio: 0.99 });
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
