// How long the page's frames take, painting included.
import { slowDown, squares, startSite } from "./browser.mjs";
import { timeFrames } from "./in-page.mjs";
import { count, time } from "./row.mjs";

/** @typedef {Parameters<typeof timeFrames>[0]["motion"]} Motion */

/** The browser starts no frame until the last has been turned into pixels and drawn, so slow painting misses refreshes. */
const WAIT_FOR_PIXELS = ["--run-all-compositor-stages-before-draw"];
/** How many times the processor is slowed, and the milliseconds that a frame may then take: one refresh, or two. */
const TARGETS = [[1, 16.7], [4, 33.4]];
/** The browser compiles the code that it finds in use, so each motion is made once before it is timed. */
const [WARM_UP_MS, TIMED_MS] = [2000, 4000];

/** @type {Record<Motion, { name: string, keys: (n: number) => string }>} */
const MOTIONS = {
  play: { name: "playing 20 steps a second", keys: () => "step=1" },
  beats: { name: "a step's beats", keys: (n) => `step=${n - 40}` },
  repack: { name: "a proof's repacking", keys: () => "view=upper" },
  drag: { name: "dragging Δ in Tune", keys: () => "view=explore" },
};

export async function* rows() {
  const site = await startSite(WAIT_FOR_PIXELS);
  try {
    for (const motion of /** @type {Motion[]} */ (Object.keys(MOTIONS))) {
      for (const n of [100, 100_000]) {
        const page = await site.open(`${squares(n)}&${MOTIONS[motion].keys(n)}`);
        await page.evaluate(timeFrames, { motion, ms: WARM_UP_MS });
        for (const [rate, mostMs] of TARGETS) {
          await slowDown(page, rate);
          const frames = (await page.evaluate(timeFrames, { motion, ms: TIMED_MS })).sort((a, b) => a - b);
          const [median, p95] = [0.5, 0.95].map((share) => frames[Math.ceil(share * frames.length) - 1]);
          yield {
            work: `frames: ${MOTIONS[motion].name}, ${count(n)} squares${rate > 1 ? `, slowed ${rate} times` : ""}`,
            ours: `median ${time(median)}, 95th percentile ${time(p95)}, ${Math.floor((100 * frames.filter((ms) => ms <= mostMs).length) / frames.length)}% of ${frames.length} in time`,
            target: `95th percentile ${mostMs} ms`,
            met: p95 <= mostMs,
          };
        }
        await page.close();
      }
    }
  } finally {
    await site.stop();
  }
}
