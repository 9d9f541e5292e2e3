import { bin, enter, expect, open, press, stat, story, test } from "./page.mjs";

test("you are the algorithm on the line, until the adversary stops", async ({ page }) => {
  await open(page, "sequence=sylvester&levels=2&n=6&view=games");
  await bin(page, 0).click();
  await bin(page, 0).click();
  await bin(page, 0).click();
  await expect(page.getByRole("alert")).toContainText("does not fit bin 1");
  await press(page, "Place the rest like this");
  await bin(page, 3).click();
  await press(page, "Place the rest like this");
  await expect(story(page)).toContainText("9 bins against 6, a ratio of 3/2");
  await expect(page.locator(".pane").last()).toContainText("With hindsight");
});

test("squares are placed by keyboard, snap exactly, and may not overlap", async ({ page }) => {
  await open(page, "problem=squares&items=1/3+e,2/3-e&view=games");
  await page.locator(".canvas").focus();
  await page.keyboard.press("Enter");
  await expect(story(page)).toContainText("1 item to go");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("would overlap item 1");
  for (let count = 0; count < 13; count++) await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(story(page)).toContainText("You used 1");
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("a triangle must be turned to fit", async ({ page }) => {
    await open(page, "problem=triangles&items=1.03&view=games");
    await page.getByRole("slider", { name: "Angle" }).fill("0");
    await bin(page, 0).tap();
    await expect(page.getByRole("alert")).toContainText("stick out");
    await page.getByRole("slider", { name: "Angle" }).fill("15");
    await bin(page, 0).tap();
    await expect(story(page)).toContainText("You used 1");
  });
});

test("you are the adversary, and are told whether the optimum is exact", async ({ page }) => {
  await open(page, "items=0.4*2&view=games&mode=adversary");
  await enter(page, "Next item", "0.6*2");
  await expect(story(page)).toContainText("exactly 2, so the ratio is 3/2");
  await open(page, "problem=triangles&sequence=uniform&n=60&view=games&mode=adversary");
  await expect(story(page)).toHaveText(/it is from \d+ to \d+, so the ratio is from/);
  await expect(story(page)).not.toContainText("exactly");
});

test("a prediction is judged, and a wrong one is told why", async ({ page }) => {
  await open(page, "items=0.8,0.6,0.3&view=games&mode=predict&step=1");
  await bin(page, 1).click();
  await expect(story(page)).toContainText("Right.");
  await bin(page, 0).click();
  await expect(story(page)).toContainText("bin 1 has only 0.2 left");
  await expect(stat(page, "step")).toHaveText("3");
});

test("the optimum of cubes in one dimension is that of the same lengths on the line", async ({ page }) => {
  for (const first of ["0.8x0.8,0.2x0.2", "0.8,0.2"]) {
    await open(page, `problem=cubes&d=1&view=games&mode=adversary&items=${first},0.4*2,0.3*4`);
    await expect(story(page)).toContainText("The optimum is exactly 3");
  }
});

test("in Predict, a typed item waits for the guess", async ({ page }) => {
  await open(page, "algorithm=first-fit&items=&view=games&mode=predict");
  await enter(page, "Next item", "0.5");
  await expect(page.getByRole("heading", { name: "Where does First Fit put 0.5?" })).toBeVisible();
  await expect(page.locator(".step")).toHaveText("0 of 1");
  await bin(page, 0).click();
  await expect(story(page)).toContainText("Right.");
  await expect(stat(page, "score")).toHaveText("1");
});
