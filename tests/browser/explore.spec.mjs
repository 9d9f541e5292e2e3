import { button, download, enter, expect, field, open, press, settled, stat, story, tab, test } from "./page.mjs";

test("a parameter takes an exact value, refuses one out of range, and resets", async ({ page }) => {
  await open(page, "algorithm=modified-harmonic&delta=0.4&view=explore");
  await enter(page, "delta", "0.9");
  await expect(page.getByRole("alert")).toContainText("1/2");
  await enter(page, "delta", "265/684");
  await expect(stat(page, "bound")).toHaveText("1.615616");
  await tab(page, "Proof").click();
  await expect(stat(page, "bound")).toHaveText("538/333 = 1.615616");
  await tab(page, "Tune").click();
  await page.getByRole("button", { name: "Reset delta" }).click();
  await expect(page).not.toHaveURL(/delta/);
});

test("a sweep has a curve for each weighting, reads out by keyboard, and a point can be adopted", async ({ page }) => {
  await open(page, "problem=squares&view=explore&tie=on");
  const chart = page.locator(".chart").first();
  await chart.getByRole("group").focus();
  await page.keyboard.press("ArrowRight");
  await expect(chart.locator(".readout")).toContainText(/W1 2\.\d+W2 2\.\d+/);
  const delta = await chart.locator(".readout b").first().textContent();
  await page.keyboard.press("Enter");
  await expect(field(page, "delta")).toHaveValue(delta);
  await chart.getByRole("button", { name: "Table" }).click();
  await expect(chart.getByRole("columnheader")).toHaveText(["Δ", "upper bound", "W1", "W2"]);
  expect(String(await download(page, chart.getByRole("button", { name: "SVG" })))).toContain("W2</text>");
});

test("Find the best reaches the paper's bound from a poor start, across the heat map", async ({ page }) => {
  await open(page, "problem=squares&view=explore&against=alpha&delta=0.45&alpha=0.6&beta=0.5");
  await press(page, "Find the best");
  await expect(page).not.toHaveURL(/delta=0.45/);
  await settled(page);
  await expect(page.getByText(/down to 2\.2696/)).toBeVisible();
  await expect(field(page, "delta")).toHaveValue(/^0\.373/);
});

test("an adversary's bound can be swept", async ({ page }) => {
  await open(page, "problem=squares&sequence=halving&view=explore&sweep=levels");
  await settled(page);
  await press(page, "Table");
  await expect(page.getByRole("row", { name: "11 1.640624" })).toBeVisible();
});

test("two packers are compared on one timeline, from their first difference", async ({ page }) => {
  await open(page, "algorithm=next-fit&items=0.6,0.6,0.4,0.4&view=compare");
  await page.getByLabel("Contender 2", { exact: true }).selectOption("first-fit");
  await expect(page.locator(".pane h2 b")).toHaveText(["3 bins", "2 bins"]);
  await expect(story(page)).toContainText("They part ways at item 3: they put the 0.4 into different bins.");
  await press(page, "Go to the first difference");
  await expect(stat(page, "step")).toHaveText("3");
  await page.reload();
  await expect(page.locator(".pane h2 span")).toHaveText(["Next Fit:", "First Fit:"]);
});

test("an experiment shows that Best Fit beats Harmonic on average", async ({ page }) => {
  await open(page, "algorithm=best-fit&view=experiment");
  await expect(story(page)).toHaveText(/Best Fit is best on average.*Harmonic.*better guarantee/);
  expect(String(await download(page, button(page, "Download the results as CSV"))).trim().split("\n")).toHaveLength(11);
});

test("a sweep's lowest point is the true one, and not only the lowest sample", async ({ page }) => {
  await open(page, "problem=squares&algorithm=modified-harmonic&tie=on&delta=0.345&view=explore&sweep=delta");
  await expect(page.locator(".chart").first()).toContainText("lowest point 2.2697");
});

test("against an adversary, a sweep divides by the best packing", async ({ page }) => {
  await open(page, "algorithm=harmonic&sequence=sylvester&levels=3&view=explore&sweep=m&range=3,8");
  await expect(page.locator(".chart").last()).toContainText("bins ÷ best packing");
});

test("an experiment finishes in a tab whose timers and frames are held back", async ({ page }) => {
  await open(page, "algorithm=best-fit&items=0.5&view=compare");
  await page.evaluate(() => {
    // A hidden tab gets no frames, and a timer once a second at most.
    const timer = window.setTimeout;
    window.requestAnimationFrame = () => 0;
    window.setTimeout = (act, wait, ...rest) => timer(act, Math.max(wait ?? 0, 1000), ...rest);
    location.hash = "algorithm=best-fit&view=experiment&sizes=1000,3000&trials=20";
  });
  await expect(story(page)).toContainText("At n = 3000, Best Fit is best on average");
});
