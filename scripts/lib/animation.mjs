// Films the page for the top of the README. The page's clock is moved by hand, so the film does not depend on the machine's speed.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import gifenc from "gifenc";
import { PNG } from "pngjs";
import { launchChromium } from "./chromium.mjs";

const [WIDTH, HEIGHT] = [1120, 630];
const FRAME_MS = 80;
/** No picture stays longer, so a scene may film for longer than its motion lasts. */
const REST_MS = 2000;
/** The last colour of a frame's 256 means "as in the frame before", which keeps the file small. */
const UNCHANGED = 255;

/** Each scene opens a link, presses a key so many times, and films so long after each press. */
const SCENES = [
  { link: "problem=squares&algorithm=harmonic&m=5&items=0.6,0.4,0.45,0.3,0.38,0.28,0.18,0.31,0.045&step=6", key: "ArrowRight", presses: 3, ms: 6400 },
  { link: "problem=line&algorithm=harmonic&view=upper&claim=5", key: "ArrowRight", presses: 1, ms: 8000 },
  { link: "problem=line&algorithm=first-fit&sequence=sylvester&levels=3&step=12", key: "n", presses: 2, ms: 2400 },
];

/** @type {{ pixels: Buffer, ms: number }[]} */
const frames = [];

/** @param {import("@playwright/test").Page} page @param {number} ms */
async function shoot(page, ms) {
  const [pixels, last] = [PNG.sync.read(await page.screenshot()).data, frames.at(-1)];
  if (last?.pixels.equals(pixels)) last.ms = Math.min(last.ms + ms, REST_MS);
  else frames.push({ pixels, ms });
}

const browser = await launchChromium();
for (const { link, key, presses, ms } of SCENES) {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
  await page.goto(`${pathToFileURL("dist/packlab.html")}#${link}`);
  await page.waitForSelector(".canvas [data-bin], .claim svg");
  await page.waitForTimeout(3000);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await shoot(page, REST_MS);
  for (let press = 0; press < presses; press++) {
    await page.keyboard.press(key);
    for (let time = 0; time < ms; time += FRAME_MS) {
      await page.clock.runFor(FRAME_MS);
      await shoot(page, FRAME_MS);
    }
  }
  await shoot(page, REST_MS);
  await page.close();
}
await browser.close();

const gif = gifenc.GIFEncoder();
for (const [number, { pixels, ms }] of frames.entries()) {
  const before = frames[number - 1]?.pixels;
  const colours = gifenc.quantize(pixels, UNCHANGED);
  const isUnchanged = (/** @type {number} */ at) => before?.readUInt32LE(4 * at) === pixels.readUInt32LE(4 * at);
  const indices = gifenc.applyPalette(pixels, colours).map((index, at) => (isUnchanged(at) ? UNCHANGED : index));
  const palette = Array.from({ length: UNCHANGED + 1 }, (_, index) => colours[index] ?? [0, 0, 0]);
  // A disposal of 1 leaves each frame in place under the next.
  gif.writeFrame(indices, WIDTH, HEIGHT, { palette, delay: ms, transparent: true, transparentIndex: UNCHANGED, dispose: 1 });
}
gif.finish();
writeFileSync("docs/images/packlab.gif", gif.bytes());
