// Contact sheets, for review by eye: one for each problem, and one of steps in motion.
// The arguments, if any, name the sheets to write.
import { mkdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./chromium.mjs";

const FOLDER = "target/contact-sheet";
const WINDOW = { width: 1280, height: 720 };

/** Each problem, with an adversary that it has. */
const PROBLEMS = {
  line: "sequence=sylvester",
  squares: "sequence=halving",
  cubes: "sequence=halving",
  rectangles: "sequence=epstein",
  triangles: "sequence=three-sizes",
};

/** @type {(adversary: string) => Record<string, string>} */
const modes = (adversary) => ({
  Run: "view=pack",
  "Run, against an adversary": adversary,
  "Proof, this packer": "view=upper",
  "Proof, every packer": `view=lower&${adversary}`,
  Tune: "view=explore",
  "Compare, these items": "view=compare",
  "Compare, many inputs": "view=experiment",
  Play: "view=games",
  Present: "present=on",
});

/** States whose next step is worth watching. */
const STEPS = {
  "First Fit tries each bin": "problem=line&algorithm=first-fit&items=0.7,0.6,0.8,0.3,0.35&step=4",
  "A sub-bin splits": "problem=squares&algorithm=harmonic&m=5&items=0.6,0.4,0.18,0.045&step=3",
  "An item turns red": "problem=line&algorithm=refined-harmonic&items=0.35*7&step=6",
  "A shelf is cut": "problem=rectangles&algorithm=shelf-first-fit&items=0.5x0.4,0.3x0.2&step=1",
};
const FRAME_TIMES_MS = [500, 1100, 1700];

/** @typedef {{ caption: string, image: Buffer }} Shot */

const browser = await launchChromium();

/** @param {string} link */
async function open(link) {
  const page = await browser.newPage({ viewport: WINDOW });
  await page.goto(`${pathToFileURL("dist/packlab.html")}#${link}`);
  await page.waitForSelector(".stage");
  await page.waitForTimeout(300);
  await page.waitForFunction(() => !document.querySelector("progress"), null, { timeout: 120_000 });
  await page.waitForTimeout(200);
  return page;
}

/** @type {(problem: string, adversary: string) => Promise<Shot[]>} */
async function everyMode(problem, adversary) {
  const shots = [];
  for (const [mode, keys] of Object.entries(modes(adversary))) {
    const page = await open(`problem=${problem}&${keys}`);
    shots.push({ caption: `${problem}: ${mode}`, image: await page.screenshot() });
    await page.close();
  }
  return shots;
}

/** @returns {Promise<Shot[]>} */
async function inMotion() {
  const shots = [];
  for (const [what, link] of Object.entries(STEPS)) {
    const page = await open(link);
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await page.keyboard.press("ArrowRight");
    for (const [index, time] of FRAME_TIMES_MS.entries()) {
      await page.clock.runFor(time - (FRAME_TIMES_MS[index - 1] ?? 0));
      shots.push({ caption: `${what}, after ${time} ms`, image: await page.screenshot() });
    }
    await page.close();
  }
  return shots;
}

/** @type {(name: string, shots: Shot[]) => Promise<void>} */
async function write(name, shots) {
  const figure = (/** @type {Shot} */ { caption, image }) =>
    `<figure style="margin:0">${caption}<img width="100%" src="data:image/png;base64,${image.toString("base64")}"></figure>`;
  const page = await browser.newPage({ viewport: { width: 2400, height: 400 } });
  const style = "display:grid;grid-template-columns:repeat(3,1fr);gap:8px;background:#333;color:#fff;font:18px sans-serif";
  await page.setContent(`<body style="${style}">${shots.map(figure).join("")}</body>`);
  await page.screenshot({ path: `${FOLDER}/${name}.png`, fullPage: true });
  await page.close();
  console.log(`${FOLDER}/${name}.png`);
}

const isWanted = (/** @type {string} */ name) => process.argv.length === 2 || process.argv.includes(name);
mkdirSync(FOLDER, { recursive: true });
for (const [problem, adversary] of Object.entries(PROBLEMS)) {
  if (isWanted(problem)) await write(problem, await everyMode(problem, adversary));
}
if (isWanted("motion")) await write("motion", await inMotion());
await browser.close();
