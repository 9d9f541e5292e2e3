// The page says nothing false about its state, and opens all that an earlier release wrote.
import { readFileSync } from "node:fs";
import { choose, dialog, enter, expect, exported, fromItems, fromMore, open, picture, press, settled, stat, test, upload } from "./page.mjs";

const released = (name) => readFileSync(`tests/fixtures/released/${name}`, "utf8");

/** Keeps the next file from its worker until `letFileGo()` is called in the page, so that reading it takes long on any machine. */
function holdNextFile(page) {
  return page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (![message].flat().some((part) => part instanceof File)) return post.call(this, message);
      Worker.prototype.postMessage = post;
      window.letFileGo = () => post.call(this, message);
    };
  });
}

test("a change of problem gives a link that opens again", async ({ page }) => {
  await open(page, "problem=rectangles");
  await fromItems(page, "Clear");
  await enter(page, "Next item", "0.5x0.5");
  await choose(page, "Problem", "segments");
  await settled(page);
  await expect(page.locator(".canvas")).not.toContainText("×");
  const before = await picture(page);
  await page.reload();
  await settled(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(await picture(page)).toEqual(before);
});

test("after a cancelled packing, the earlier run is neither shown nor exported under the new name", async ({ page }) => {
  await open(page, "algorithm=next-fit&sequence=uniform&n=2000000");
  await expect(stat(page, "step")).toHaveText("2000000");
  await choose(page, "Packer", "Best Fit");
  await press(page, "Cancel");
  await expect(page.getByText("Packing: cancelled")).toBeVisible();
  await expect(stat(page, "bins")).toHaveCount(0);
  await fromMore(page, "Export");
  await expect(dialog(page)).toContainText("It is not packed");
  await expect(dialog(page).getByRole("button", { name: /SVG|PNG|TikZ|Beamer|JSON|CSV/ })).toHaveCount(0);
});

test("an export does not drop a file that is being read", async ({ page }) => {
  await open(page, "algorithm=next-fit&items=0.6,0.7");
  await holdNextFile(page);
  await upload(page, "many.txt", "0.25\n0.5\n0.125\n".repeat(500_000));
  await expect(page.getByText("Reading many.txt")).toBeVisible();
  await fromMore(page, "Export");
  expect(JSON.parse(await exported(page, "Everything", "Save")).items).toEqual(["0.6", "0.7"]);
  await page.evaluate(() => window.letFileGo());
  await settled(page);
  await expect(stat(page, "step")).toHaveText("1500000");
});

test("the reading of a file can be cancelled, which keeps the list", async ({ page }) => {
  await open(page, "items=0.6,0.7");
  await holdNextFile(page);
  await upload(page, "slow.txt", "0.25\n");
  await page.waitForFunction(() => window.letFileGo);
  await press(page, "Cancel");
  await settled(page);
  await expect(page.locator(".step")).toHaveText("2 of 2");
  await upload(page, "few.txt", "0.25\n0.5\n0.125\n");
  await expect(page.locator(".step")).toHaveText("3 of 3");
});

test("a bin, a page or an axis out of range gets a message", async ({ page }) => {
  for (const [link, cause] of [["items=0.6,0.7&bin=9", "no bin 9"], ["lesson=online&page=99", "page: 99 is out of range"], ["problem=cubes&d=4&axes=1,7", "axes: 7 is out of range"]]) {
    await open(page, link);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.locator(".canvas").first()).toBeVisible();
  }
});

test("every released link opens with no complaint", async ({ page }) => {
  const links = [...released("links.txt").trim().split("\n"), released("link.txt").trim().split("#")[1]];
  for (const link of links) {
    await page.goto("about:blank");
    await open(page, link);
    await expect.soft(page.getByRole("alert"), link).toHaveCount(0);
    await expect.soft(page.locator(".stage svg").first(), link).toBeVisible();
  }
});

for (const name of ["saved.json", "saved-rectangles.json", "saved-sequence.json"]) {
  test(`the released ${name} opens whole`, async ({ page }) => {
    const saved = JSON.parse(released(name));
    await open(page, "items=0.5");
    await upload(page, name, released(name));
    await expect(page).toHaveURL(new RegExp(`problem=${saved.problem}`));
    await settled(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(stat(page, "step")).toHaveText(String(saved.step ?? saved.params.n));
    await fromMore(page, "Export");
    expect(JSON.parse(await exported(page, "Everything", "Save"))).toEqual(saved);
  });
}

test("the released lesson file opens, with its figures confirmed", async ({ page }) => {
  const { title, pages } = JSON.parse(released("lesson.json"));
  await open(page);
  await upload(page, "lesson.json", released("lesson.json"));
  await expect(page.getByRole("heading", { name: title })).toBeVisible();
  for (let number = 1; number <= pages.length; number++) {
    if (number > 1) await press(page, "Next page");
    await expect(page.locator(".lesson")).toContainText(`Page ${number} of ${pages.length}`);
    await settled(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("a long list that the release stored in the browser opens whole", async ({ page }) => {
  const { link, key, step, bins, text } = JSON.parse(released("stored-list.json"));
  await open(page);
  await page.evaluate(([key, text]) => new Promise((done, fail) => {
    const opening = indexedDB.open("packlab", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("work");
    opening.onerror = () => fail(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("work", "readwrite");
      transaction.objectStore("work").put(text, key);
      transaction.oncomplete = done;
      opening.result.close();
    };
  }).then(() => {}), [key, text]);
  await page.goto("about:blank");
  await open(page, link);
  await expect(stat(page, "step")).toHaveText(String(step));
  await expect(stat(page, "bins")).toHaveText(String(bins));
  await expect(page.getByRole("alert")).toHaveCount(0);
  await fromMore(page, "Export");
  expect(JSON.parse(await exported(page, "Everything", "Save")).items).toEqual(JSON.parse(text).items);
});
