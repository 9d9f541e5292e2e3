// The built page in Chromium. It is the one in dist/, or in the folder that PACKLAB_DIST names.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { repeatGesture, showsRunOf, takeLongestTask, watchTasks } from "./gestures.mjs";
import { brief, count, time } from "./row.mjs";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {(link: string) => Promise<Page>} Open */
/** @typedef {Parameters<typeof repeatGesture>[0]["gesture"]} Gesture */

const DIST = process.env.PACKLAB_DIST ?? "dist";
const FRAME_MS = 16;
const LONG_TASK_MS = 50;
const MOST_DOWNLOAD_BYTES = 1_200_000;
const TIMES = 90;
/** The first gestures wait for the browser to compile the code, and are not counted. */
const WARM_UP = 20;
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

/** @param {number} n */
const squares = (n) => `problem=squares&algorithm=modified-harmonic&sequence=uniform&n=${n}`;

/** @param {Open} open @param {string} link @param {Gesture} gesture */
async function sample(open, link, gesture) {
  const page = await open(link);
  const { ms, nodes } = await page.evaluate(repeatGesture, { gesture, times: TIMES });
  await page.close();
  ms.splice(0, WARM_UP);
  ms.sort((a, b) => a - b);
  const [median, p95] = [0.5, 0.95].map((share) => ms[Math.ceil(share * ms.length) - 1]);
  return { median, p95, nodes, text: `median ${time(median)}, 95th percentile ${time(p95)}` };
}

/** @param {Open} open */
async function* gestureRows(open) {
  let most = 0;
  for (const gesture of /** @type {Gesture[]} */ (["step", "jump", "scroll"])) {
    const [few, many] = [await sample(open, squares(100), gesture), await sample(open, squares(100_000), gesture)];
    const ratio = many.median / few.median;
    most = Math.max(most, many.nodes);
    yield {
      work: `page: a ${gesture}, 100,000 squares`,
      ours: many.text,
      peer: `100 squares: ${few.text}`,
      ratio: `${brief(ratio)}×`,
      target: `2×, 95th percentile ${FRAME_MS} ms`,
      met: ratio <= 2 && many.p95 <= FRAME_MS,
    };
  }
  const tiny = await sample(open, TINY, "step");
  const target = `95th percentile ${FRAME_MS} ms`;
  yield { work: "page: a step, one bin of 100,000 tiny squares", ours: tiny.text, target, met: tiny.p95 <= FRAME_MS };
  const drawn = { "100,000 squares": most, "one bin of 100,000 tiny squares": tiny.nodes };
  for (const [items, nodes] of Object.entries(drawn)) {
    yield { work: `page: SVG nodes, ${items}`, ours: count(nodes), target: "under 5,000", met: nodes < 5000 };
  }
  const drag = await sample(open, `${squares(1000)}&view=explore`, "drag");
  yield { work: "page: dragging Δ in Tune, 1,000 squares and the bound", ours: drag.text, target, met: drag.p95 <= FRAME_MS };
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
  yield longestTaskRow(page, "adding one", most, async () => {
    await page.fill('[aria-label="Next item"]', "0.35");
    await page.keyboard.press("Enter");
  });
  yield longestTaskRow(page, "undoing that", most - 1, () => page.keyboard.press("Control+z"));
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

/** The reader of workbooks is left out, since it is loaded on first use. */
function downloadRow() {
  const files = readdirSync(DIST).filter((name) => /^index\.html$|\.(wasm|js|css)$/.test(name));
  // tests/browser/modules.spec.mjs checks that the first picture waits for neither of the workers' modules.
  const needed = files.filter((name) => !/^packlab-(tasks|sheets)/.test(name));
  const bytes = needed.reduce((sum, name) => sum + gzipSync(readFileSync(`${DIST}/${name}`), { level: 9 }).length, 0);
  const [ours, target] = [bytes, MOST_DOWNLOAD_BYTES].map((size) => `${count(Math.ceil(size / 1000))} KB`);
  return { work: "page: download before the first picture, gzipped", ours, target, met: bytes <= MOST_DOWNLOAD_BYTES };
}

export async function* rows() {
  const launch = { executablePath: process.env.CHROMIUM, args: ["--disable-background-networking"] };
  const browser = await chromium.launch(launch);
  const env = { ...process.env, HOST: "127.0.0.1", PORT: undefined };
  const serve = ["scripts/lib/serve.mjs", DIST];
  const server = spawn(process.execPath, serve, { env, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const address = String(await once(server.stdout, "data")).match(/http:\S+/)?.[0];
    /** @type {Open} */
    const open = async (link) => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.addInitScript(watchTasks);
      await page.goto(`${address}#${link}`);
      await page.waitForFunction(() => document.querySelector("[data-bin]") && !document.querySelector("progress"));
      return page;
    };
    yield downloadRow();
    yield* gestureRows(open);
    yield* proofRows(open);
    yield* longListRows(open);
    for (const [name, link] of Object.entries(CROWDED)) yield* crowdedBinRows(open, name, link);
  } finally {
    server.kill();
    await browser.close();
  }
}
