import AxeBuilder from "@axe-core/playwright";
import { button, closeDialog, dialog, expect, fromItems, fromMore, open, picker, press, settled, story, test, unfold, upload } from "./page.mjs";

const LINKS = [
  "",
  "problem=squares&hindsight=on",
  "problem=cubes&bin=2",
  "problem=cubes&d=5",
  "problem=rectangles&algorithm=max-rects",
  "problem=rectangles&sequence=blitz",
  "problem=squares&m=6&view=upper",
  "problem=triangles&sequence=three-sizes&view=lower",
  "view=lower",
  "view=overview",
  "problem=squares&view=explore",
  "view=compare&with=next-fit;first-fit;harmonic:m=5;best-fit",
  "view=experiment",
  "problem=triangles&sequence=three-sizes&view=games",
  "view=games&mode=adversary",
  "view=games&mode=predict&step=4",
  "algorithm=harmonic&lesson=harmonic&page=5",
  "sequence=sylvester&present=on",
  "problem=squares&embed=on",
  "problem=squares&view=explore&present=on",
  "lesson=squares&present=on",
  "lesson=online&page=6",
  "lesson=online&page=8",
  "algorithm=script&view=explore",
  "algorithm=nope",
];

const DIALOGS = {
  "the packers": (page) => picker(page, "Packer").click(),
  "the problems": (page) => picker(page, "Problem").click(),
  "the sources": (page) => picker(page, "Items").click(),
  More: (page) => press(page, "More"),
  Export: (page) => fromMore(page, "Export"),
  Help: (page) => fromMore(page, "Help"),
  Paste: (page) => fromItems(page, "Paste"),
  Share: (page) => tool(page, "Share"),
  "the course": (page) => tool(page, "Library"),
  "the glossary": (page) => tool(page, "Library").then(() => press(page, "Glossary")),
  marking: (page) => tool(page, "Library").then(() => press(page, "Mark homework")),
  "the editor": (page) => fromMore(page, "Add this as a page of a lesson"),
  "a term": (page) => story(page).locator(".term").first().click(),
  "a preview": (page) => upload(page, "parts.csv", "name,side,count\npost,0.6,2\nrail,oops,3"),
};

/** Presses one of the top line's tools, which a narrow screen keeps under More. */
async function tool(page, name) {
  await ((await button(page, name).isVisible()) ? press(page, name) : fromMore(page, name));
}

/** Each runs a check in some of the views and dialogs, and together they cover all. */
const TOURS = {
  async "the modes"(page, check) {
    for (const link of LINKS) {
      await open(page, link);
      await check(link || "the first visit");
    }
  },
  async "the details and the dialogs"(page, check) {
    await open(page, "problem=squares&step=5");
    await unfold(page, "Ratio so far");
    await unfold(page, "The picture");
    await page.keyboard.press(".");
    await expect(page.locator(".inspector")).toBeVisible();
    await check("the folds and the inspector");
    await open(page, "problem=squares&view=upper");
    for (const [name, show] of Object.entries(DIALOGS)) {
      await show(page);
      await expect(dialog(page)).toBeVisible();
      await check(name);
      await closeDialog(page);
    }
  },
};

for (const [where, tour] of Object.entries(TOURS)) {
  for (const colorScheme of ["light", "dark"]) {
    test(`axe finds no serious fault in ${where}, in the ${colorScheme} theme`, async ({ page }) => {
      test.slow();
      await page.emulateMedia({ colorScheme });
      await tour(page, async (name) => {
        const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] }).analyze();
        const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
        expect.soft(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`), name).toEqual([]);
      });
    });
  }

  for (const [width, height] of [[390, 844], [1024, 768]]) {
    test(`nothing in ${where} overflows at ${width}×${height}`, async ({ page }) => {
      await page.setViewportSize({ width, height });
      await tour(page, async (name) => {
        const wide = await page.locator("html, header, footer, .page, .column, .lesson, .stage, dialog[open]").evaluateAll((boxes) =>
          boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.className || box.tagName),
        );
        expect.soft(wide, name).toEqual([]);
      });
    });
  }
}

for (const link of ["problem=squares&step=5", "problem=squares&view=explore", "lesson=online&page=5"]) {
  test(`the Tab key reaches every control of ${link}, and shows the focus on each`, async ({ page }) => {
    await open(page, link);
    const controls = await page.locator(":is(button, input, select, summary, .canvas):not(:disabled):visible").elementHandles();
    const reached = await page.evaluateHandle(() => new Set());
    for (let stop = 0; stop < controls.length + 10; stop++) {
      await page.keyboard.press("Tab");
      const hidden = await reached.evaluate((reached) => {
        reached.add(document.activeElement);
        const focused = document.activeElement.closest(".button") ?? document.activeElement;
        return focused !== document.body && getComputedStyle(focused).outlineStyle === "none" && focused.outerHTML;
      });
      expect(hidden).toBe(false);
    }
    expect(controls.length).toBeGreaterThan(10);
    expect(await reached.evaluate((reached, controls) => controls.filter((control) => !reached.has(control)).map((control) => control.outerHTML), controls)).toEqual([]);
  });
}

test("a dialog opens and closes by keyboard, and gives the focus back", async ({ page }) => {
  await open(page, "items=0.6,0.3");
  for (const opener of [picker(page, "Problem"), picker(page, "Items"), button(page, "Library"), button(page, "More")]) {
    await opener.press("Enter");
    await expect(dialog(page).locator(":focus")).toHaveCount(1);
    await page.keyboard.press("Escape");
    await expect(dialog(page)).toHaveCount(0);
    await expect(opener).toBeFocused();
  }
  await page.keyboard.press("?");
  await expect(dialog(page)).toHaveAccessibleName("Help");
});

test("an item travels to its place, unless motion is reduced", async ({ page }) => {
  await open(page, "items=0.6,0.3,0.5&step=1");
  await page.evaluate(() => {
    new MutationObserver(() => (window.flew ||= Boolean(document.querySelector("[data-flying]")))).observe(document.body, { childList: true, subtree: true });
  });
  for (const [reducedMotion, item, flew] of [["reduce", 1, false], ["no-preference", 2, true]]) {
    await page.emulateMedia({ reducedMotion });
    await settled(page);
    await press(page, "Step forward");
    await expect(page.locator(`.canvas [data-item="${item}"]`)).toBeVisible();
    await expect(page.locator("[data-flying]")).toHaveCount(0);
    expect(await page.evaluate(() => Boolean(window.flew))).toBe(flew);
  }
});
