import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import jsQR from "jsqr";
import { accept, button, choose, dialog, enter, expect, exported, field, fromMore, open, picture, press, settled, stat, story, test, upload } from "./page.mjs";

for (const file of readdirSync("lessons")) {
  const [id, { pages }] = [file.replace(".json", ""), JSON.parse(readFileSync(`lessons/${file}`, "utf8"))];
  test(`every page of the lesson ${id} opens, as the one voice of the column`, async ({ page }) => {
    await open(page, `lesson=${id}`);
    const shown = (text) => text.replace(/\{[^=]*=([^}]*)\}/g, "$1").replace(/\n+(- )?|\*/g, "");
    for (const [index, { text, then, exercise }] of pages.entries()) {
      if (index > 0) await press(page, "Next page");
      await settled(page);
      await expect(page.locator(".story")).toHaveText([shown(text)]);
      if (then) await press(page, "Show the answer");
      if (then) await expect(page.locator(".then")).toHaveText(shown(then));
      if (exercise) await press(page, "Show a solution");
      if (exercise?.kind) await expect(page.locator(".verdict")).toContainText("This is a solution.");
      await settled(page);
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
    await expect(page.locator(".reading")).toBeVisible();
  });
}

test("a lesson of one's own loads, can be left and restored, survives a reload, and checks its exercise", async ({ page }) => {
  const exercise = { ask: "How many bins?", fact: "bins" };
  const pages = [{ text: "Here are {bins=2} bins.", link: "items=0.6,0.7" }, { text: "Now {bins=9}.", link: "items=0.6*3", exercise }];
  await open(page);
  await upload(page, "mine.json", JSON.stringify({ format: "packlab-lesson", version: 1, title: "Mine", pages }));
  await expect(page.locator(".lesson")).toContainText("Here are 2 bins.");
  await enter(page, "Next item", "0.9");
  await expect(stat(page, "bins")).toHaveText("3");
  await press(page, "Restore this page");
  await expect(stat(page, "bins")).toHaveText("2");
  await press(page, "Next page");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("says 9 for bins, but Packlab finds 3");
  await enter(page, "Your answer", "4");
  await expect(page.locator(".exercise")).toContainText("Not 4");
  await enter(page, "Your answer", "3");
  await expect(page.locator(".exercise")).toContainText("Right");
});

test("present mode puts the tools away, takes a lesson from the Library, and can be left", async ({ page }) => {
  await open(page);
  await press(page, "Library");
  await page.getByRole("button", { name: "What “online” costs" }).click();
  await press(page, "Present");
  await expect(page.locator(".actions button")).toHaveText(["Leave"]);
  for (let click = 0; click < 6; click++) await page.keyboard.press("PageDown");
  await expect(page.locator(".lesson")).toContainText(/2 of \d+/);
  await expect(stat(page, "step")).toHaveText("5");
  await expect(stat(page, "bins")).toHaveText("3");
  await press(page, "Leave");
  await expect(button(page, "Library")).toBeVisible();
  await expect(stat(page, "step")).toHaveText("5");
});

test("the theme follows the system, and a switch is remembered", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await fromMore(page, "Light theme");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
});

test("pictures and data export, and a saved file opens as the same state", async ({ page }) => {
  await open(page, "problem=squares&items=0.35*6,0.6,0.09&delta=0.36&step=7");
  const before = await picture(page);
  await fromMore(page, "Export");
  const bins = async (group) => {
    const svg = String(await exported(page, group, "SVG"));
    return page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("[data-bin]").length, svg);
  };
  expect([await bins("The picture"), await bins("One bin")]).toEqual([3, 1]);
  expect(String((await exported(page, "The picture", "PNG")).subarray(1, 4))).toBe("PNG");
  expect(JSON.parse(await exported(page, "The run", "JSON")).items[5].colour).toBe("red");
  expect(String(await exported(page, "The run", "CSV")).trim().split("\n").length).toBeGreaterThanOrEqual(8);
  const saved = await exported(page, "Everything", "Save");
  await press(page, "Close");
  await choose(page, "Problem", "triangles");
  await upload(page, "packlab.json", saved);
  await expect.poll(() => picture(page)).toEqual(before);
});

test("the exported picture is that of the current view", async ({ page }) => {
  const views = [
    ["items=0.6,0.6,0.4,0.4&view=compare&with=next-fit;best-fit", ["Next Fit: 3 bins", "Best Fit: 2 bins"]],
    ["problem=triangles&sequence=three-sizes&n=10", ["Harmonic: 17 bins", "With hindsight: 10 bins"]],
  ];
  for (const [link, titles] of views) {
    await open(page, link);
    await fromMore(page, "Export");
    const svg = String(await exported(page, "The picture", "SVG"));
    expect(svg.match(/(?<=>)[^<>:]+: [\d.]+( bins)?(?=<\/text>)/g)).toEqual(titles.map((title) => expect.stringContaining(title)));
  }
});

test("TikZ and Beamer compile with pdflatex, whatever the names", async ({ page }, info) => {
  const folder = info.outputPath("tex");
  mkdirSync(folder, { recursive: true });
  const compile = (source) => {
    writeFileSync(`${folder}/figure.tex`, source);
    const log = execFileSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "figure.tex"], { cwd: folder });
    return Number(String(log).match(/\((\d+) pages?,/)[1]);
  };
  await open(page, "problem=squares");
  await upload(page, "names.csv", "name,side,count\n\\bad{ $%#&_^~,0.35,6\nÉté 箱,0.6,1\n,0.55,1\n,0.09,1");
  await accept(page);
  await expect(stat(page, "step")).toHaveText("9");
  await fromMore(page, "Export");
  await field(page, "From step").fill("6");
  await field(page, "From step").blur();
  expect(compile(await exported(page, "Slides", "Beamer"))).toBe(4);
  const pictures = [await exported(page, "The picture", "TikZ")];
  for (const link of ["problem=cubes", "problem=triangles", "sequence=sylvester"]) {
    await open(page, link);
    await fromMore(page, "Export");
    pictures.push(await exported(page, "The picture", "TikZ"));
  }
  expect(compile(`\\documentclass{article}\\usepackage{tikz}\\begin{document}\n${pictures.join("\\newpage\n")}\\end{document}`)).toBe(4);
});

test("Share copies the link, shows a QR code of it, and offers a frame with the controls trimmed", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "problem=squares&items=0.6,1/3+e*3");
  await press(page, "Share");
  await expect(page.getByText("The link is copied.")).toBeVisible();
  const link = await field(page, "Link").inputValue();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  const shot = (await page.getByRole("img", { name: "QR code" }).screenshot()).toString("base64");
  const { pixels, width, height } = await page.evaluate(async (shot) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${shot}`)).blob());
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    return { pixels: [...pen.getImageData(0, 0, image.width, image.height).data], width: image.width, height: image.height };
  }, shot);
  expect(jsQR(Uint8ClampedArray.from(pixels), width, height).data).toBe(link);

  const snippet = await field(page, "Frame for a web page").inputValue();
  await page.evaluate((snippet) => {
    document.querySelector("dialog").insertAdjacentHTML("beforeend", snippet);
  }, snippet);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator('[data-stat="step"]')).toHaveText("4");
  await expect(frame.locator("header")).toBeHidden();
  await expect(frame.getByRole("tab")).toHaveCount(0);
});

test("a term opens its glossary entry, and the Library lists it too", async ({ page }) => {
  await open(page, "problem=squares&view=upper");
  const term = story(page).locator(".term").first();
  const word = await term.textContent();
  await term.click();
  await expect(dialog(page)).toHaveAccessibleName(new RegExp(word.slice(0, 4), "i"));
  const meaning = await dialog(page).locator(".term-entry p").textContent();
  await page.keyboard.press("Escape");
  await expect(term).toBeFocused();
  await press(page, "Library");
  await press(page, "Glossary");
  await expect(dialog(page).getByText(meaning)).toBeVisible();
});

test("a size keeps its colour from page to page of a lesson", async ({ page }) => {
  const colours = [];
  for (const number of [2, 3, 4]) {
    await open(page, `lesson=three-halves&page=${number}`);
    await page.keyboard.press("End");
    const item = page.locator(".stage [data-item]", { hasText: "1/3+ε" }).first();
    colours.push(await item.locator("path").first().getAttribute("fill"));
  }
  expect(colours).toEqual(Array(3).fill(expect.stringMatching(/^#/)));
  expect(new Set(colours).size).toBe(1);
});
