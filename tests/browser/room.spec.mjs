// What a lecturer does before a room: guesses, beats and the clicker.
import { readFileSync } from "node:fs";
import { bin, button, drag, enter, expect, field, fromMore, open, picture, press, settled, stat, story, test } from "./page.mjs";

const litLine = (page) => page.locator(".code [aria-current]");

for (const [where, key] of [["at a desk", ""], ["before a room", "&present=on"]]) {
  test(`${where}, an item is held, guessed at and revealed`, async ({ page }) => {
    await open(page, `algorithm=first-fit&items=0.8,0.6${key}`);
    await field(page, "Next item").fill("0.3");
    await press(page, "Hold");
    await expect(story(page)).toContainText("Where will First Fit put 0.3?");
    await expect(page.locator(".canvas [data-item]")).toHaveCount(2);
    await bin(page, 0).click();
    await expect(story(page)).toContainText("The room says: into bin 1.");
    await page.keyboard.press("PageDown");
    await expect(story(page)).toContainText("No: bin 1 has only 0.2 left");
    await expect(bin(page, 1).locator("[data-item]")).toHaveCount(2);

    await field(page, "Next item").fill("0.5");
    await page.keyboard.press("Shift+Enter");
    await expect(page.locator(".step")).toHaveText("3 of 4");
    await bin(page, 2).click();
    await expect(story(page)).toContainText("The room says: into a new bin.");
    await press(page, "Step forward");
    await expect(story(page)).toContainText("Right.");
    await expect(stat(page, "bins")).toHaveText("3");
  });
}

test("with one press a beat, First Fit tries each bin in turn, and the rule's line follows", async ({ page }) => {
  await open(page, "algorithm=first-fit&items=0.8,0.7,0.5&step=2&beats=on");
  const [told, lines] = [story(page).locator("p").last(), []];
  for (const [words, bins] of [[/bin 1/i, 2], [/bin 2/i, 2], [/bin 3|new bin/i, 3]]) {
    await page.keyboard.press("PageDown");
    await expect(told).toHaveText(words);
    await expect(stat(page, "step")).toHaveText("3");
    await expect(stat(page, "bins")).toHaveText(String(bins));
    lines.push(await litLine(page).textContent());
  }
  expect(lines[2]).not.toBe(lines[0]);
  await page.keyboard.press("PageUp");
  await expect(told).toHaveText(/bin 2/i);
  await expect(litLine(page)).toHaveText(lines[1]);
});

test("nested splits are shown one level at a time, before the item lands", async ({ page }) => {
  await open(page, "problem=squares&algorithm=modified-harmonic&items=0.19,0.024,0.6&step=1");
  await fromMore(page, "One press for each beat of a step");
  await expect(page).toHaveURL(/beats=on/);
  const counts = new Set();
  for (let press = 0; press < 20 && !(await page.locator('.canvas [data-bin] [data-item="1"]').count()); press++) {
    counts.add(await page.locator(".canvas [data-subbin]").count());
    await page.keyboard.press("PageDown");
    await settled(page);
  }
  await expect(stat(page, "step")).toHaveText("2");
  expect(counts.size).toBeGreaterThanOrEqual(4);
});

test("present mode keeps the size box, the sliders and the rule", async ({ page }) => {
  await open(page, "problem=squares&algorithm=modified-harmonic&items=0.4*6&present=on");
  await enter(page, "Next item", "0.55");
  await expect(stat(page, "step")).toHaveText("7");
  await expect(litLine(page)).toBeVisible();
  const before = await picture(page);
  await drag(page, page.getByRole("slider", { name: "delta slider" }), [0.3, 0.5], [0.7, 0.5]);
  await expect.poll(() => picture(page)).not.toEqual(before);
  await open(page, "lesson=weights&page=5&present=on");
  await expect(story(page)).toContainText("Drag m");
  const bound = await stat(page, "bound").textContent();
  await page.getByRole("slider", { name: "m slider" }).fill("12");
  await expect(stat(page, "bound")).not.toHaveText(bound);
  await open(page, "sequence=sylvester&levels=3&view=lower&present=on");
  await expect(stat(page, "lower")).toBeVisible();
  await expect(button(page, "Remove pattern")).toHaveCount(0);
});

test("undo takes back an item, and does not end present mode", async ({ page }) => {
  await open(page, "items=0.6");
  await enter(page, "Next item", "0.7");
  await press(page, "Present");
  await page.keyboard.press("Control+z");
  await expect(page.locator(".step")).toHaveText("1 of 1");
  await expect(button(page, "Leave")).toBeVisible();
});

for (const id of ["online", "three-halves", "rectangles"]) {
  test(`a clicker alone runs the lesson ${id} to its end, and back`, async ({ page }) => {
    const { pages } = JSON.parse(readFileSync(`lessons/${id}.json`, "utf8"));
    await open(page, `lesson=${id}&present=on`);
    const place = page.locator(".lesson .pages span");
    const numbers = pages.map((_, index) => `Page ${index + 1} of ${pages.length}`);
    for (const [key, expected] of [["PageDown", numbers], ["PageUp", numbers.toReversed()]]) {
      const seen = new Set([await place.textContent()]);
      for (let click = 0; click < 80 && seen.size < pages.length; click++) {
        await page.keyboard.press(key);
        await settled(page);
        seen.add(await place.textContent());
      }
      expect([...seen]).toEqual(expected);
    }
  });
}

for (const [id, batch] of [["three-halves", 12], ["rectangles", 24]]) {
  test(`the first page of the lesson ${id} shows its batch arrive, and End goes no further`, async ({ page }) => {
    await open(page, `lesson=${id}&present=on`);
    await expect(stat(page, "step")).toHaveText("0");
    await page.keyboard.press("PageDown");
    await expect(stat(page, "step")).not.toHaveText("0");
    await page.keyboard.press("End");
    await expect(stat(page, "step")).toHaveText(String(batch));
    await expect(page.locator(".lesson")).toContainText("Page 1 of");
  });
}

test("a clicker's other buttons do no harm", async ({ page }) => {
  await open(page, "lesson=squares&page=2&present=on");
  await page.keyboard.press("PageDown");
  await expect(stat(page, "step")).toHaveText("2");
  const [address, blank] = [page.url(), button(page, "Show the screen again")];
  for (const key of ["b", "B", "."]) {
    await page.keyboard.press(key);
    await expect(blank).toBeVisible();
    await page.keyboard.press(key);
    await expect(blank).toHaveCount(0);
  }
  await page.evaluate(() => addEventListener("keydown", (event) => event.key === "F5" && (window.reloads = !event.defaultPrevented)));
  await page.keyboard.press("F5");
  await page.keyboard.press("Escape");
  await settled(page);
  expect(await page.evaluate(() => window.reloads)).toBe(false);
  expect(page.url()).toBe(address);
  await expect(button(page, "Leave")).toBeVisible();
  await expect(button(page, "All bins")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(stat(page, "step")).toHaveText("3");
});

test("a clicker works on after the size box has had the focus", async ({ page }) => {
  await open(page, "items=0.6&present=on");
  await enter(page, "Next item", "0.7");
  await page.keyboard.press("b");
  await expect(button(page, "Show the screen again")).toBeVisible();
  await page.keyboard.press("b");
  await expect(field(page, "Next item")).toHaveValue("");
  await page.keyboard.press("PageUp");
  await expect(stat(page, "step")).toHaveText("1");
});
