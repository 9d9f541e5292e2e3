// How soon the page shows its first picture and its proofs, and its longest tasks.
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DIST, slowDown, squares, startSite } from "./browser.mjs";
import { showsRunOf, takeLongestTask, watchFirstPicture, watchTasks } from "./in-page.mjs";
import { count, time } from "./row.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {Awaited<ReturnType<typeof startSite>>["open"]} Open */

const LONG_TASK_MS = 50;
const MOST_DOWNLOAD_BYTES = 1_200_000;
const VISITS = 5;
const TINY = "problem=squares&algorithm=modified-harmonic&items=0.002*100000";
const MOST_ITEMS = 2_000_000;
const PROVED = {
  line: ["first-fit", "harmonic", "modified-harmonic", "super-harmonic"],
  squares: ["harmonic", "rounded", "modified-harmonic"],
  cubes: ["harmonic", "rounded", "modified-harmonic"],
  triangles: ["harmonic"],
};
/** The bounds of these take longer searches. */
const PROVED_SLOWLY = {
  line: ["extreme-harmonic", "extreme-harmonic&table=son-of-harmonic"],
  squares: ["extended-harmonic"],
  cubes: ["extended-harmonic"],
  rectangles: ["harmonic-product", "harmonic-grid", "super-harmonic-product"],
};
/** Adversaries, for their games and their proofs. */
const ADVERSARIES = {
  line: ["sylvester", "sevens", "bisection"],
  squares: ["halving", "ten-sizes", "bisection"],
  cubes: ["halving"],
  rectangles: ["epstein"],
  triangles: ["three-sizes"],
};
/** Lists that go into a single bin. */
const CROWDED = {
  "segments, with First Fit": `problem=line&algorithm=first-fit&items=0.0000004*${MOST_ITEMS}`,
  "squares, with weights": `problem=squares&algorithm=modified-harmonic&weights=W1&items=0.0006*${MOST_ITEMS}`,
  cubes: `problem=cubes&algorithm=modified-harmonic&items=0.007*${MOST_ITEMS}`,
};

/** The median of several first visits. @param {Open} open @param {number} rate @param {number} mostMs */
async function firstPictureRow(open, rate, mostMs) {
  const times = [];
  while (times.length < VISITS) {
    const page = await open("", (page) => Promise.all([slowDown(page, rate), page.addInitScript(watchFirstPicture)]));
    times.push(Number(await page.locator("html[data-first-picture]").getAttribute("data-first-picture")));
    await page.close();
  }
  const median = times.sort((a, b) => a - b)[(VISITS - 1) / 2];
  const work = `page: first picture${rate > 1 ? `, slowed ${rate} times` : ""}`;
  return { work, ours: time(median), target: time(mostMs), met: median <= mostMs };
}

/** @param {Open} open @param {string} items @param {string} link */
async function nodesRow(open, items, link) {
  const page = await open(link);
  await page.waitForSelector(".canvas:not([aria-busy])");
  const nodes = await page.locator("svg, svg *").count();
  await page.close();
  return { work: `page: SVG nodes, ${items}`, ours: count(nodes), target: "under 5,000", met: nodes < 5000 };
}

/**
 * Does something that leaves so many items placed. Gives the longest task until a second after they are shown.
 * @param {Page} page @param {string} work @param {number} items @param {() => Promise<unknown>} act
 */
async function longestTaskRow(page, work, items, act) {
  const shown = () => page.waitForFunction(showsRunOf, items, { polling: 20, timeout: 120_000 });
  await page.evaluate(takeLongestTask);
  await act();
  // A progress bar comes only after a moment, and saving a long list starts after packing it.
  await page.waitForTimeout(500);
  await shown();
  await page.waitForTimeout(1000);
  await shown();
  const longest = await page.evaluate(takeLongestTask);
  const ours = longest ? time(longest) : `none over ${LONG_TASK_MS} ms`;
  return { work: `page: longest task, ${work}`, ours, target: `${LONG_TASK_MS} ms`, met: longest <= LONG_TASK_MS };
}

/** Packing the longest list that a run may hold, and then editing it. @param {Open} open */
async function* longListRows(open) {
  const [page, most] = [await open(squares(100)), MOST_ITEMS];
  /** @param {string} label */
  const press = (label) => page.locator("button, summary").filter({ hasText: label }).first().click();
  yield longestTaskRow(page, "packing 2,000,000 squares", most, () => {
    return page.evaluate((link) => (location.hash = link), squares(most));
  });
  yield longestTaskRow(page, "removing one of them", most - 1, async () => {
    await page.keyboard.press(",");
    await press("Remove");
  });
  yield longestTaskRow(page, "changing one", most - 1, async () => {
    await page.locator(".canvas").press(",");
    await page.fill('[aria-label="Change to"]', "0.41");
    await page.keyboard.press("Enter");
  });
  yield longestTaskRow(page, "adding one", most, async () => {
    await page.fill('[aria-label="Next item"]', "0.35");
    await page.keyboard.press("Enter");
  });
  yield longestTaskRow(page, "undoing that", most - 1, () => page.keyboard.press("Control+z"));
  yield longestTaskRow(page, "changing the packer", most - 1, async () => {
    await page.click('[aria-label^="Packer:"]');
    await page.locator("dialog .choice").filter({ has: page.getByText("Harmonic", { exact: true }) }).click();
  });
  yield longestTaskRow(page, "changing a parameter", most - 1, async () => {
    await page.locator(".canvas").press("p");
    await page.getByLabel("m slider", { exact: true }).press("ArrowRight");
    await press("Leave");
  });
  yield longestTaskRow(page, "changing the problem", most - 1, async () => {
    await page.click('[aria-label^="Problem:"]');
    await page.locator("dialog button").filter({ hasText: "segments" }).click();
  });
  yield longestTaskRow(page, "stacking equal bins", most - 1, async () => {
    await press("The picture");
    await press("Stack equal bins");
  });
  yield longestTaskRow(page, "reloading", most - 1, () => page.reload());
  await page.close();
}

/** One bin that holds the longest list. @param {Open} open @param {string} name @param {string} link */
async function* crowdedBinRows(open, name, link) {
  const page = await open(squares(100));
  // The page's own start is timed by the row for reloading.
  await page.waitForTimeout(1000);
  /** @param {string[]} keys */
  const press = async (...keys) => {
    for (const key of keys) {
      await page.keyboard.press(key);
      await page.waitForTimeout(300);
      await page.waitForSelector(".canvas:not([aria-busy])");
    }
  };
  yield longestTaskRow(page, `drawing one bin of 2,000,000 ${name}`, MOST_ITEMS, () => {
    return page.evaluate((link) => (location.hash = link), link);
  });
  yield longestTaskRow(page, "choosing it, and stepping in it", MOST_ITEMS, () => press("]", "ArrowLeft", "ArrowRight"));
  yield longestTaskRow(page, "zooming into it, by doubling to 64×", MOST_ITEMS, () => press("z", ..."++++++"));
  yield longestTaskRow(page, "stepping there", MOST_ITEMS, () => press("ArrowLeft", "ArrowRight"));
  await page.close();
}

/**
 * The longest time from a link to its first picture, among the entries of one kind.
 * @param {Open} open @param {string} work @param {Record<string, string[]>} entries
 * @param {(id: string) => string} keys @param {string} picture
 */
async function slowestRow(open, work, entries, keys, picture, mostMs = 1000) {
  let slowest = { ms: 0, name: "" };
  for (const [problem, ids] of Object.entries(entries)) {
    for (const id of ids) {
      const page = await open(squares(100));
      const ms = await page.evaluate(async ([link, picture]) => {
        const start = performance.now();
        location.hash = link;
        while (!document.querySelector(picture)) await new Promise(requestAnimationFrame);
        return performance.now() - start;
      }, [`problem=${problem}&${keys(id)}`, picture]);
      await page.close();
      if (ms > slowest.ms) slowest = { ms, name: `${problem} \`${id}\`` };
    }
  }
  return { work: `page: ${work} (${slowest.name})`, ours: time(slowest.ms), target: time(mostMs), met: slowest.ms <= mostMs };
}

/** @param {Open} open */
async function* proofRows(open) {
  yield slowestRow(open, "the slowest proof of an upper bound", PROVED, (id) => `algorithm=${id}&view=upper`, ".claim svg");
  yield slowestRow(open, "the slowest proof of a record", PROVED_SLOWLY, (id) => `algorithm=${id}&view=upper`, ".claim svg", 10_000);
  yield slowestRow(open, "the slowest proof of a lower bound", ADVERSARIES, (id) => `sequence=${id}&view=lower`, ".claim svg");
  yield slowestRow(open, "the slowest game of an adversary", ADVERSARIES, (id) => `sequence=${id}&react=on`, ".game-tree");
}

/** The workers' modules and the keeper of the offline copy are left out, since they come after the first picture. */
function downloadRow() {
  const files = readdirSync(DIST).filter((name) => /^index\.html$|\.(wasm|js|css)$/.test(name));
  // tests/browser/modules.spec.mjs checks that the first picture waits for neither of the workers' modules.
  const needed = files.filter((name) => !/^(packlab-tasks|packlab-sheets|keeper)/.test(name));
  const bytes = needed.reduce((sum, name) => sum + gzipSync(readFileSync(`${DIST}/${name}`), { level: 9 }).length, 0);
  const [ours, target] = [bytes, MOST_DOWNLOAD_BYTES].map((size) => `${count(Math.ceil(size / 1000))} KB`);
  return { work: "page: download before the first picture, gzipped", ours, target, met: bytes <= MOST_DOWNLOAD_BYTES };
}

export async function* rows() {
  const site = await startSite();
  /** @type {Open} */
  const open = (link) => site.open(link, (page) => page.addInitScript(watchTasks));
  try {
    yield downloadRow();
    yield firstPictureRow(site.open, 1, 500);
    yield firstPictureRow(site.open, 4, 2000);
    yield nodesRow(open, "100,000 squares", squares(100_000));
    yield nodesRow(open, "one bin of 100,000 tiny squares", TINY);
    yield* proofRows(open);
    yield* longListRows(open);
    for (const [name, link] of Object.entries(CROWDED)) yield* crowdedBinRows(open, name, link);
  } finally {
    await site.stop();
  }
}
