// The record packers and those that people use: their pictures, their standing, and the table that a person edits.
import { button, choose, dialog, enter, expect, field, open, picker, press, settled, stat, story, test } from "./page.mjs";

const working = (page) => page.locator(".packer-working");
const PRODUCT = "problem=rectangles&algorithm=super-harmonic-product";

test("the product shows its two groups of bins, and says when it turns items", async ({ page }) => {
  await open(page, `${PRODUCT}&items=0.34x0.6*8,0.62x0.6*2`);
  await expect(stat(page, "bins")).toHaveText("6");
  await expect(working(page)).toContainText("3 bins of columns");
  await expect(working(page)).toContainText("3 bins of rows");
  await open(page, `${PRODUCT}&rotate=on`);
  await expect(story(page)).toContainText("This packer turns items");
});

test("Extreme Harmonic brackets a group, and passes the red to its smallest item", async ({ page }) => {
  await open(page, "algorithm=extreme-harmonic&step=6");
  await expect(working(page)).toContainText("short inputs look bad");
  await press(page, "Step forward");
  await expect(working(page)).toContainText("This group gets mark N");
  await expect(story(page)).toContainText("Bins 1, 2, 3 and 7 get mark N");
});

const BOUNDS = [
  [PRODUCT, "2.554491", "rebuilt"],
  [`${PRODUCT}&table=one-space`, "2.653621", "our own table"],
  ["problem=rectangles&algorithm=harmonic-grid&m=12", "2.879706", "rebuilt"],
  ["problem=squares&algorithm=extended-harmonic", "2.094087", "our own table"],
  ["problem=cubes&algorithm=extended-harmonic", "2.555696", "computed here, not refereed"],
  ["algorithm=extreme-harmonic&table=son-of-harmonic", "1.5813", "ratio cited"],
];
for (const [link, figure, standing] of BOUNDS) {
  test(`every step of the proof for ${link} is drawn, under its standing`, async ({ page }) => {
    await open(page, `${link}&view=upper`);
    await expect(stat(page, "bound")).toContainText(figure);
    await expect(page.locator(".counter.bound")).toContainText(standing);
    for (const step of await page.locator(".claims button").all()) {
      await step.click();
      await expect(page.locator(".claim svg text").first()).toBeAttached();
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
  });
}

test("two cuts and a share turn Harmonic into Refined Harmonic, and the link keeps the table", async ({ page }) => {
  await open(page, "algorithm=harmonic&m=20&view=explore");
  await press(page, "Edit its table");
  await enter(page, "New cut", "1/2");
  await expect(page.getByRole("alert")).toContainText("is a cut already");
  await expect(field(page, "New cut")).toHaveValue("1/2");
  await enter(page, "New cut", "59/96");
  await expect(field(page, "New cut")).toHaveValue("");
  await enter(page, "New cut", "37/96");
  await enter(page, "red share of row 4", "1/7");
  await expect(stat(page, "bound")).toHaveText("1.635965");
  await expect(story(page)).toContainText("above Modified Harmonic");
  await page.reload();
  await settled(page);
  await page.getByRole("slider", { name: "red share of row 4 slider" }).press("Home");
  await expect(stat(page, "bound")).toHaveText("1.691729");
  await button(page, "Take out the cut at 37/96").click();
  await expect(page.locator(".table-editor tbody tr")).toHaveCount(20);
  await page.keyboard.press("Control+z");
  await expect(page.locator(".table-editor tbody tr")).toHaveCount(21);
});

test("copies of a heaviest bin are shown with their sand counted exactly", async ({ page }) => {
  await open(page, "problem=cubes&algorithm=modified-harmonic&sequence=heaviest-bin");
  await expect(story(page)).toContainText("tends to 2.803, against the bound of 2.942");
});

test("a packer that needs whole sizes gets them from the picker, and says how to give them", async ({ page }) => {
  await open(page, "algorithm=first-fit&items=0.6,0.3,0.3,0.6,0.38");
  await choose(page, "Packer", "FunSearch for OR");
  await expect(page).toHaveURL(/capacity=100.*items=60,30\*2,60,38/);
  await expect(stat(page, "bins")).toHaveText("3");
  await enter(page, "Next item", "2.5");
  await expect(page.getByRole("alert")).toContainText("needs whole-number sizes");
  await expect(stat(page, "step")).toHaveText("5");
});

test("First Fit Decreasing is marked offline in the picker, the top line and a comparison", async ({ page }) => {
  await open(page, "algorithm=first-fit-decreasing");
  await expect(picker(page, "Packer")).toContainText("offline");
  await picker(page, "Packer").click();
  await expect(dialog(page).locator(".choice", { hasText: "First Fit Decreasing" })).toContainText("not online");
  await open(page, "view=compare&with=first-fit;first-fit-decreasing");
  await expect(page.locator(".pane h2").last()).toContainText("offline");
});
