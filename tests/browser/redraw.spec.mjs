// A picture that is brought up to date piece by piece must be the one that drawing afresh gives.
import { expect, open, stat, test } from "./page.mjs";

test("after any change of markup, a group is as the browser would have parsed it", async ({ page }) => {
  const markups = [
    '<g data-bin="0"><path d="M0 0 1 1" fill="none"/><text x="1">a "b" &amp;lt;</text></g>',
    '<g data-bin="1"><path d="M0 0 2 2" fill="none"/><text x="1">&lt;img src=x/&gt; &amp; é</text></g>',
    '<g data-bin="1" opacity="0.50"><text x="2"></text><path d="M0 0 2 2" stroke="#fff"/></g><path d="M1 1"/>',
    '<g data-bin="1" opacity="0.75"></g><path d="M1 1" data-spot=""/>',
    "",
  ];
  await open(page, "items=0.5");
  const wrong = await page.evaluate((markups) => {
    const group = () => document.createElementNS("http://www.w3.org/2000/svg", "g");
    return markups.flatMap((first) => markups.map((second) => [first, second])).filter((turns) => {
      const [redrawn, parsed] = [group(), Object.assign(group(), { innerHTML: turns[1] })];
      for (const markup of turns) window.packlabRedraw(redrawn, markup);
      return !redrawn.isEqualNode(parsed);
    });
  }, markups);
  expect(wrong).toEqual([]);
});

test("after jumps among many bins, the canvas is that of a fresh visit", async ({ page }) => {
  const tiles = () => page.locator(".canvas [data-bin]").evaluateAll((bins) => bins.map((bin) => bin.parentElement.outerHTML));
  await open(page, "problem=squares&algorithm=harmonic&items=0.4*400,0.19*50,0.6*300");
  for (const step of ["700", "3", "420", "750"]) {
    await page.getByRole("slider", { name: "Timeline" }).fill(step);
    await expect(stat(page, "step")).toHaveText(step);
  }
  const redrawn = await tiles();
  expect(redrawn.length).toBeGreaterThan(12);
  await page.reload();
  await expect.poll(tiles).toEqual(redrawn);
});
