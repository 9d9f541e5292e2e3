// Proof mode: claims that a clicker steps through, and that follow the parameters.
import { button, download, expect, exported, fromMore, open, press, settled, stat, story, tab, test, unfold } from "./page.mjs";

const HARMONIC = "problem=line&algorithm=harmonic&view=upper";
const title = (page) => story(page).getByRole("heading");
const figure = (page) => page.locator(".claim svg");

test("the clicker, the bar and the list step through the claims, and the link follows", async ({ page }) => {
  await open(page, HARMONIC);
  await expect(title(page)).toHaveText("What we will show");
  await page.keyboard.press("PageDown");
  await press(page, "Step forward");
  await expect(title(page)).toHaveText("A closed bin weighs 1");
  await expect(page).toHaveURL(/claim=3/);
  await press(page, "Nothing beats it");
  await expect(stat(page, "claim")).toHaveText("10");
  await page.reload();
  await expect(title(page)).toHaveText("Nothing beats it");
  await tab(page, "Run").click();
  await expect(page).not.toHaveURL(/claim/);
});

test("a link to a late claim of a longer proof is not cut to the proof that was on show", async ({ page }) => {
  await open(page, HARMONIC);
  await page.evaluate(() => (location.hash = "problem=squares&algorithm=modified-harmonic&view=upper&claim=17"));
  await expect(page.locator(".step")).toHaveText("step 17 of 23");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await open(page, `${HARMONIC}&claim=17`);
  await expect(page.getByRole("alert")).toContainText("no step 17");
});

test("a change of m changes the words, the formula and the picture of the claim on show", async ({ page }) => {
  await open(page, `${HARMONIC}&claim=4`);
  await expect(story(page)).toContainText("12/11");
  await page.getByRole("slider", { name: "m slider" }).press("ArrowLeft");
  await expect(story(page)).toContainText("11/10");
  await expect(page.locator(".formula mfrac").last()).toHaveText("1110");
  await expect(figure(page)).toContainText("10/11");
  await expect(stat(page, "claim")).toHaveText("4");
});

test("pointing at a term, in the formula or in the picture, lights it in both", async ({ page }) => {
  await open(page, `${HARMONIC}&claim=3`);
  const [first, second] = [0, 1].map((nth) => page.locator(".formula [data-term]").nth(nth));
  const drawn = async (term) => figure(page).locator(`[data-term="${await term.getAttribute("data-term")}"]`).first();
  await second.hover();
  await expect(await drawn(first)).toHaveCSS("opacity", "0.3");
  await expect(await drawn(second)).toHaveCSS("opacity", "1");
  await (await drawn(first)).hover();
  await expect(second).toHaveCSS("opacity", "0.3");
  await expect(first).toHaveCSS("opacity", "1");
});

test("a person can build the heaviest bin, and cannot overfill it", async ({ page }) => {
  await open(page, `${HARMONIC}&claim=7`);
  await press(page, "+ type 2");
  await expect(button(page, "+ type 5")).toBeDisabled();
  await expect(figure(page)).toContainText("It weighs 3/2");
  for (const type of ["type 6", "sand"]) await press(page, `+ ${type}`);
  await expect(figure(page)).toContainText("You have reached R");
  await press(page, "Empty");
  await expect(figure(page)).toContainText("It weighs 0");
});

test("the items fly into the best packing, and all of them land", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await open(page, `${HARMONIC}&claim=5`);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.keyboard.press("ArrowRight");
  await expect(title(page)).toHaveText("Repack the same items");
  await page.clock.runFor(1500);
  await expect(page.locator("[data-flying]").first()).toBeAttached();
  await page.clock.fastForward(10_000);
  await page.clock.runFor(100);
  await expect(page.locator("[data-flying]")).toHaveCount(0);
  await expect(page.locator(".claim [data-item]")).toHaveCount(36);
});

test("a lesson's page opens on the heaviest bin, and the clicker gives its answer and turns the page", async ({ page }) => {
  await open(page, "lesson=weights&page=2");
  await expect(figure(page)).toHaveAccessibleName(/heaviest bin/);
  await page.keyboard.press("ArrowRight");
  await settled(page);
  await expect(page.locator(".then")).toContainText("weighs 41/24");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".lesson")).toContainText("Page 3 of");
});

test("a claim's picture and the whole proof can be saved", async ({ page }) => {
  await open(page, "problem=squares&view=upper&claim=15");
  await unfold(page, "Tables and files");
  const latex = String(await download(page, button(page, "Save the proof as LaTeX")));
  expect(latex).toContain("15. The heavier ending counts");
  await fromMore(page, "Export");
  expect(String(await exported(page, "The picture", "SVG"))).toMatch(/Heaviest under W1.*Heaviest under W2/);
});

const YAO = "sequence=sylvester&levels=3&view=lower";

test("a person hedges with the sliders, and reaches 3/2 but no less", async ({ page }) => {
  await open(page, `${YAO}&claim=2`);
  await expect(figure(page)).toHaveAccessibleName("The worst stop is stop 3, with a ratio of 1.667.");
  await page.getByRole("slider", { name: "Roomy share of 1/7+ε" }).fill("15");
  await page.getByRole("slider", { name: "Roomy share of 1/3+ε" }).fill("20");
  await expect(figure(page)).toHaveAccessibleName(/with a ratio of 1.500/);
  await page.getByRole("slider", { name: "Roomy share of 1/3+ε" }).fill("30");
  await expect(figure(page)).toHaveAccessibleName(/stop 2, with a ratio of 1.625/);
});

test("the lines are multiplied and added up to the bound, and follow the adversary's parameters", async ({ page }) => {
  await open(page, `${YAO}&claim=6`);
  await expect(figure(page)).toContainText("−6x₁");
  await page.keyboard.press("PageDown");
  await expect(title(page)).toHaveText("Add them up: R ≥ 3/2");
  await expect(figure(page)).toContainText("≤ R·10n/3 − 5n");
  await page.getByRole("slider", { name: "levels slider" }).press("ArrowLeft");
  await expect(title(page)).toHaveText("Add them up: R ≥ 4/3");
});

test("the rectangles' proof shows a row that sticks out by ε", async ({ page }) => {
  await open(page, "problem=rectangles&sequence=epstein&view=lower&claim=5");
  await expect(figure(page)).toContainText("after item 4: 1+ε");
  await expect(figure(page)).toContainText("sticks out by ε");
});
