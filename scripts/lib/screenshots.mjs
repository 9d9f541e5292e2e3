// The state that each picture in docs/images shows.
import { pathToFileURL } from "node:url";
import { launchChromium } from "./chromium.mjs";

const PICTURES = {
  present: "lesson=squares&page=3&present=on&problem=squares&items=0.35*6,0.6&step=6",
  bound: "problem=squares&view=upper&claim=15",
  sweep: "problem=squares&view=explore&tie=on&delta=0.345&range=0.335,0.41",
  adversary: "sequence=eighteen&capacity=100&step=12",
  bisection: "sequence=bisection&step=84",
  lower: "sequence=sylvester&levels=3&view=lower&claim=7",
};

const browser = await launchChromium();
for (const [name, link] of Object.entries(PICTURES)) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
  await page.goto(`${pathToFileURL("dist/packlab.html")}#${link}`);
  await page.waitForSelector("main svg");
  await page.waitForTimeout(500);
  await page.waitForFunction(() => !document.querySelector("progress"));
  await page.waitForTimeout(500);
  await page.screenshot({ path: `docs/images/${name}.png` });
}
await browser.close();
