import { bin, button, choose, closeDialog, dialog, drag, enter, expect, field, fromItems, fromMore, open, picker, picture, press, settled, stat, story, tab, test, unfold } from "./page.mjs";

test("the first visit shows Harmonic part-way through some squares, says what the game is, and steps on", async ({ page }) => {
  await open(page);
  await expect(picker(page, "Packer")).toHaveAccessibleName("Packer: Harmonic");
  await expect(picker(page, "Problem")).toHaveAccessibleName("Problem: squares");
  await expect(page.locator(".canvas [data-spot]").first()).toBeAttached();
  await expect(story(page)).toContainText("Squares arrive one at a time");
  await expect(stat(page, "step")).toHaveText("12");
  await press(page, "Place the next square");
  await expect(stat(page, "step")).toHaveText("13");
  await expect(page.locator(".canvas [data-subbin]").first()).toBeAttached();
  await expect(page).toHaveURL(/step=13/);
});

test("Modified Harmonic shows spots, a red item, kept space and sub-bins", async ({ page }) => {
  await open(page, "problem=squares&algorithm=modified-harmonic&items=0.35*6,0.19");
  for (const mark of ["[data-spot]", "[data-subbin]", "[data-kept]", '[data-item] [fill^="url(#dots"]']) {
    await expect(page.locator(`.canvas ${mark}`).first()).toBeAttached();
  }
});

test("squares fed by keyboard: a red bin takes a 1a, a sub-bin splits, and the link restores it", async ({ page }) => {
  await open(page, "problem=squares&algorithm=modified-harmonic&items=");
  await field(page, "Next item").focus();
  const feed = async (size) => {
    await page.keyboard.type(size);
    await page.keyboard.press("Enter");
  };
  for (let count = 0; count < 6; count++) await feed("0.35");
  await expect(story(page)).toContainText("red");
  await expect(page.locator('[data-bin="2"]')).toContainText("for 1a");
  await feed("0.6");
  await expect(page.locator('.canvas [data-bin="2"] [data-item]')).toHaveCount(2);
  await expect(stat(page, "bins")).toHaveText("3");
  await feed("0.19");
  await expect(page.locator(".canvas [data-subbin]")).toHaveCount(25);
  await feed("0.095");
  await expect(page.locator(".canvas [data-subbin]")).toHaveCount(29);
  await expect(page.locator(".code [aria-current]")).toContainText("split");

  await page.keyboard.press("ArrowLeft");
  await expect(stat(page, "step")).toHaveText("8");
  await expect(page.locator(".canvas [data-subbin]")).toHaveCount(25);
  const before = await picture(page);
  await expect(page).toHaveURL(/step=8/);
  await page.reload();
  await settled(page);
  expect(await picture(page)).toEqual(before);
});

test("a bad size gets a message, and the run is untouched", async ({ page }) => {
  await open(page, "items=0.5,0.7");
  for (const [size, cause] of [["0", "positive"], ["-0.2", "positive"], ["1.5", "too large"], ["abc", "abc"], ["1/0", "zero"], ["0.5*99999999999", "2000000"]]) {
    await enter(page, "Next item", size);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(field(page, "Next item")).toHaveValue(size);
    await expect(stat(page, "step")).toHaveText("2");
  }
});

test("the keys, the timeline and play move through the run, and a new algorithm keeps the step", async ({ page }) => {
  await open(page, "algorithm=next-fit&items=0.6,0.6,0.4,0.4,0.3,0.3");
  const entries = await page.evaluate(() => history.length);
  for (const [key, step] of [["Home", 0], ["PageDown", 1], ["ArrowRight", 2], ["PageUp", 1], ["End", 6]]) {
    await page.keyboard.press(key);
    await expect(stat(page, "step")).toHaveText(String(step));
  }
  await page.getByRole("slider", { name: "Timeline" }).fill("4");
  await expect(stat(page, "bins")).toHaveText("3");
  await choose(page, "Packer", "First Fit");
  await expect(stat(page, "bins")).toHaveText("2");
  await expect(stat(page, "step")).toHaveText("4");
  await page.getByLabel("Speed").selectOption({ label: "20×" });
  await press(page, "Play");
  await expect(stat(page, "step")).toHaveText("6");
  await expect(button(page, "Play")).toBeVisible();
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("an earlier item can be changed or removed, and that undone and redone", async ({ page }) => {
  await open(page, "items=0.6,0.5,0.3");
  await page.locator('.canvas [data-item="1"]').click();
  await enter(page, "Change to", "0.1");
  await expect(stat(page, "bins")).toHaveText("1");
  await press(page, "Remove");
  await expect(page).toHaveURL(/items=0.6,0.3/);
  await fromMore(page, "Undo");
  await fromMore(page, "Undo");
  await expect(page).toHaveURL(/items=0.6,0.5,0.3/);
  await fromMore(page, "Redo");
  await expect(page).toHaveURL(/items=0.6,0.1,0.3/);
});

test("items come from the ruler, from a random sequence, and from a drawn rectangle", async ({ page }) => {
  await open(page, "problem=rectangles&capacity=100x80&items=");
  await picker(page, "Items").click();
  await drag(page, page.locator(".pad"), [0.1, 0.1], [0.5, 0.6]);
  await expect(page).toHaveURL(/items=40x40/);
  await open(page, "items=");
  await page.locator(".ruler").click();
  await expect(page).toHaveURL(/items=0.5/);
  await picker(page, "Items").click();
  await dialog(page).getByRole("button", { name: /^Uniform/ }).click();
  await expect(stat(page, "step")).toHaveText("40");
  const first = await picture(page);
  await fromItems(page, "Draw again");
  await press(page, "Done");
  await expect(page).toHaveURL(/seed=2/);
  expect(await picture(page)).not.toEqual(first);
  await fromItems(page, "Clear");
  await expect(story(page)).toContainText("no items yet");
});

test("an item of side 0.001 can be zoomed into until it is plain to see", async ({ page }) => {
  await open(page, "problem=squares&items=0.6,0.001");
  await page.keyboard.press(".");
  await press(page, "Zoom to item");
  const item = page.locator('.canvas [data-item="1"]');
  await expect(item).toContainText("0.001");
  expect((await item.boundingBox()).width).toBeGreaterThan(50);
  await expect(page.locator(".canvas [data-subbin]").first()).toBeAttached();
  await press(page, "All bins");
  await expect(page.locator(".canvas [data-bin]")).toHaveCount(2);
});

test("only the bins in view are drawn, and the view follows the action", async ({ page }) => {
  await open(page, "problem=squares&items=0.7*100000");
  await expect(page.locator('[data-bin="99999"]')).toBeInViewport();
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator('[data-bin="0"]')).toBeInViewport();
  for (const link of ["problem=squares&items=0.002*100000", "problem=cubes&sequence=uniform&n=20000", "problem=triangles&sequence=uniform&n=50000&max=0.1"]) {
    await open(page, link);
    await expect(page.locator(".canvas")).not.toHaveAttribute("aria-busy");
    expect(await page.locator("svg *").count()).toBeLessThan(5000);
  }
});

test("cubes turn by dragging and by keys, can be cut by layer, and are sliced above three dimensions", async ({ page }) => {
  await open(page, "problem=cubes&algorithm=harmonic&items=0.45*8");
  await drag(page, page.locator(".canvas"), [0.5, 0.5], [0.6, 0.5]);
  await expect(page).toHaveURL(/turn=/);
  const turned = await picture(page);
  await page.keyboard.press("Shift+ArrowLeft");
  await expect.poll(() => picture(page)).not.toEqual(turned);
  await page.getByRole("slider", { name: "Layers" }).fill("0.4");
  await expect(page.locator(".canvas [data-item]")).toHaveCount(4);
  await open(page, "problem=cubes&d=5&algorithm=harmonic&items=0.45*32");
  await expect(page.locator(".canvas")).toContainText("4 of 32");
});

for (const problem of ["segments", "squares", "cubes", "rectangles", "triangles"]) {
  test(`every packer of ${problem} shows its example`, async ({ page }) => {
    await open(page);
    await choose(page, "Problem", problem);
    await picker(page, "Packer").click();
    const names = await dialog(page).locator(".choice b").allTextContents();
    await closeDialog(page);
    expect(names.at(-1)).toBe("The optimum");
    for (const name of names) {
      await choose(page, "Packer", name);
      await fromItems(page, "Example");
      await expect(picker(page, "Packer")).toHaveAccessibleName(`Packer: ${name}`);
      // A script opens in its editor, and no line of it is known to have decided.
      if (name === "Your script") await tab(page, "Run").click();
      await expect(page.locator(".code li").first(), name).toBeVisible();
      await expect(page.locator(".code [aria-current]"), name).toHaveCount(name === "Your script" ? 0 : 1);
      await expect(page.locator(".canvas [data-item]"), name).toHaveCount(Number(await stat(page, "step").textContent()));
    }
  });
}

test("a table of one's own is checked, with the row named", async ({ page }) => {
  await open(page, "algorithm=super-harmonic&items=0.6,0.3&view=explore");
  const load = (types) => {
    const buffer = Buffer.from(JSON.stringify({ red_spaces: ["0"], types }));
    return page.getByLabel("Load…").setInputFiles({ name: "table.json", mimeType: "application/json", buffer });
  };
  const row = (above, fit) => ({ above, red: "0", blue_fit: fit, red_fit: 0, needs: 0, leaves: 0 });
  await load([row("1/2", 1), row("1/3", 3)]);
  await expect(page.getByRole("alert")).toContainText("row 2");
  await load([row("1/2", 1), row("1/3", 2)]);
  await expect(stat(page, "bound")).toHaveText("1.75");
});

test("a picker narrows as one types, says when nothing is left, and takes the first on Enter", async ({ page }) => {
  await open(page, "algorithm=next-fit&items=0.6,0.6,0.4,0.4");
  await picker(page, "Packer").click();
  const [search, cards] = [page.getByRole("searchbox"), dialog(page).locator(".choice")];
  await expect(search).toBeFocused();
  await expect(cards.filter({ hasText: /^\s*First Fit (?!Decreasing)/ })).toContainText("ratio at most 1.7");
  const all = await cards.count();
  await search.fill("zebra");
  await expect(dialog(page)).toContainText("Nothing here has those words.");
  await search.fill("best");
  await expect(cards.first()).toBeVisible();
  expect(await cards.count()).toBeLessThan(all);
  await page.keyboard.press("Enter");
  await expect(picker(page, "Packer")).toHaveAccessibleName("Packer: Best Fit");
  await expect(picker(page, "Packer")).toBeFocused();
  await expect(stat(page, "bins")).toHaveText("2");
});

test("“with hindsight” opens the best packing, and pointing at an item marks it in both", async ({ page }) => {
  await open(page, "algorithm=first-fit&items=0.4,0.4,0.6,0.6");
  await expect(stat(page, "optimum")).toHaveText("2");
  await page.getByRole("button", { name: /with hindsight/ }).click();
  await expect(page.locator(".pane h2")).toHaveText(["First Fit: 3 bins", "With hindsight: 2 bins"]);
  const canvases = await page.locator(".canvas").all();
  for (const pointed of canvases) {
    await pointed.locator('[data-item="2"]').hover();
    for (const canvas of canvases) {
      const marked = canvas.locator("[data-bin]", { has: page.locator("[data-chosen]") });
      await expect(marked).toHaveCount(1);
      await expect(marked.locator('[data-item="2"]')).toBeVisible();
    }
    await story(page).hover();
    await expect(page.locator("[data-chosen]")).toHaveCount(0);
  }
  await page.reload();
  await expect(page.locator(".canvas")).toHaveCount(2);
  await page.getByRole("button", { name: /with hindsight/ }).click();
  await expect(page.locator(".canvas")).toHaveCount(1);
});

test("a ratio above the bound comes with its reason", async ({ page }) => {
  await open(page, "problem=squares&algorithm=modified-harmonic&items=0.35,0.3,0.22");
  await expect(page.locator("summary", { hasText: "Ratio so far" })).toContainText("3 ÷ 1 = 3");
  await unfold(page, "Ratio so far");
  await expect(stat(page, "bound")).toHaveText(/^2\.2696/);
  await expect(page.locator(".column")).toContainText("The bound allows a few extra bins");
});

test("a closed bin gets a lid, and the best packing's free space is not drawn as spots", async ({ page }) => {
  await open(page, "algorithm=next-fit&items=0.6,0.7,0.2&hindsight=on");
  await expect(bin(page, 0).locator("[data-lid]")).toBeAttached();
  await expect(bin(page, 1).locator("[data-lid]")).toHaveCount(0);
  await open(page, "sequence=sylvester&levels=3&n=12&step=24");
  const best = page.locator(".canvas").nth(1);
  await expect(best.locator("[data-item]").first()).toBeAttached();
  await expect(best.locator("[stroke-dasharray]")).toHaveCount(0);
});
