import { existsSync, readFileSync } from "node:fs";
import { test as unguarded } from "@playwright/test";
import { accept, choose, closeDialog, dialog, enter, expect, field, fromItems, fromMore, open, picker, press, settled, stat, story, test, upload } from "./page.mjs";

const PUBLIC = "../shared/data/public";
/** 3,000 distinct sizes: too many for a link. */
const LONG = Array.from({ length: 3000 }, (_, index) => `0.${1000 + index}`).join("\n");

test("an OR-Library file opens with a choice of instance", async ({ page }) => {
  await open(page, "algorithm=first-fit");
  await upload(page, "two.txt", "2\n first\n 10 3 2\n6\n5\n4\n second\n 10 4 4\n6\n7\n8\n9\n");
  await expect(page.getByText("OR-Library, 2 instances, capacity 10")).toBeVisible();
  await accept(page);
  await expect(stat(page, "bins")).toHaveText("2");
  await picker(page, "Items").click();
  await page.getByLabel("Instance").selectOption({ label: "second" });
  await expect(stat(page, "bins")).toHaveText("4");
});

// These files are not part of the repository, so the test exists only where they do.
if (existsSync(PUBLIC)) {
  test("the public benchmark files give the expected counts", async ({ page }) => {
    const [header, ...rows] = readFileSync(`${PUBLIC}/expected.csv`, "utf8").trim().split(/\r?\n/).map((line) => line.split(","));
    const nameOf = (id) => id.split("-").map((word) => word[0].toUpperCase() + word.slice(1)).join(" ");
    await open(page, "problem=line");
    for (const file of ["binpack1.txt", "or3.txt", "weibull5k.txt"]) {
      const row = rows.filter(([name]) => name === file)[1];
      await upload(page, file, readFileSync(`${PUBLIC}/${file}`));
      await accept(page);
      await picker(page, "Items").click();
      await page.getByLabel("Instance").selectOption({ label: row[1] });
      await closeDialog(page);
      for (let column = 2; column < header.length; column++) {
        await choose(page, "Packer", nameOf(header[column]));
        await expect(stat(page, "bins")).toHaveText(row[column]);
      }
    }
    await open(page, "algorithm=best-fit&view=experiment");
    await upload(page, "or3.txt", readFileSync(`${PUBLIC}/or3.txt`));
    await accept(page);
    await expect(story(page)).toContainText("Best Fit is best on average, with 212.0 bins");
  });
}

test("an experiment runs over a file's instances, and asks for the file again after a reload", async ({ page }) => {
  await open(page, "algorithm=best-fit&view=experiment");
  await upload(page, "two.txt", "2\n first\n 10 4 2\n6\n6\n4\n4\n second\n 10 4 2\n7\n7\n3\n3\n");
  await accept(page);
  await expect(story(page)).toContainText("Best Fit is best on average, with 2.0 bins");
  await expect(page).toHaveURL(/over=file/);
  await page.reload();
  await expect(page.getByText("Open the file again.")).toBeVisible();
});

test("a pasted table is read, and sizes above 1 ask for a capacity", async ({ page }) => {
  await open(page, "items=0.5");
  await fromItems(page, "Paste");
  await field(page, "Items to paste").fill("Name\tWeight\tQuantity\nsofa\t60\t2\nlamp\t40\t2");
  await press(page, "Use these items");
  await expect(page.getByRole("alert")).toContainText("capacity");
  await expect(stat(page, "step")).toHaveText("1");
  await enter(page, "Size of a bin", "100");
  await expect(stat(page, "bins")).toHaveText("2");
  await expect(page.locator(".canvas")).toContainText("sofa");
});

test("a dropped file is read, into bins of the size that a person has set", async ({ page }) => {
  await open(page, "capacity=100&items=60");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["[70, 70, 70]"], "sizes.json"));
    return transfer;
  });
  await page.dispatchEvent(".canvas", "drop", { dataTransfer });
  await accept(page);
  await expect(stat(page, "bins")).toHaveText("3");
});

test("a failed import and a bad link leave the work, and say what was wrong", async ({ page }) => {
  await open(page, "items=0.6,0.7,0.8");
  await press(page, "Step back");
  await upload(page, "book.xlsx", "PK\x03\x04 xl/workbook.xml");
  await expect(page.getByRole("alert")).toContainText("book.xlsx");
  for (const [link, cause] of [["algorithm=nope", "nope"], ["items=0.5,1/", "items"], ["problem=squares&sequence=halving&levels=60", "levels"]]) {
    await open(page, link);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(stat(page, "bins")).toHaveText("2");
  }
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("levels");
  await expect(page.locator(".step")).toHaveText("2 of 3");
  await open(page, "items=0.1&detla=3");
  await expect(page.getByRole("alert")).toContainText("detla");
  await fromMore(page, "Undo");
  await expect(page.locator(".step")).toHaveText("2 of 3");
});

test("items that do not suit another problem give way, with a word on how to get them back", async ({ page }) => {
  await open(page, "problem=rectangles&items=0.3x0.4");
  await choose(page, "Problem", "segments");
  await expect(page.getByText("Undo brings them back")).toBeVisible();
  await fromMore(page, "Undo");
  await expect(page).toHaveURL(/items=0.3x0.4/);
});

test("work too long for a link survives a reload", async ({ page }) => {
  await open(page, "algorithm=best-fit");
  await upload(page, "long.txt", LONG);
  await expect(stat(page, "step")).toHaveText("3000");
  await press(page, "Step back");
  await expect(page).toHaveURL(/at=2999/);
  const [bins, id] = [await stat(page, "bins").textContent(), page.url().match(/stored=(\w+)/)[1]];
  await expect.poll(() => page.evaluate((id) => new Promise((done) => window.packlabStore.load(id, done)), id)).toBeTruthy();
  await page.reload();
  await expect(page.locator(".step")).toHaveText("2999 of 3000");
  await expect(stat(page, "bins")).toHaveText(bins);
});

test("the app runs where storage is blocked, and says what it cannot keep", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, { get: () => { throw new DOMException("blocked", "SecurityError"); } });
    }
  });
  await open(page, "problem=line");
  await fromMore(page, "Dark theme");
  await upload(page, "long.txt", LONG);
  await expect(page.getByText("will not store them")).toBeVisible();
  await expect(stat(page, "step")).toHaveText("3000");
});

test("names stay text", async ({ page }) => {
  await open(page, "problem=squares");
  await upload(page, "names.csv", 'name,side\n"<img src=x>&amp;",0.9');
  await expect(dialog(page)).toContainText("<img src=x>&amp;");
  await expect(page.locator("img, image")).toHaveCount(0);
  await accept(page);
  await expect(page.locator(".canvas")).toContainText("<img src=x>&amp;");
  await expect(story(page)).toContainText("<img src=x>");
  await expect(page.locator("img, image")).toHaveCount(0);
});

test("long work shows its progress, and can be cancelled and started again", async ({ page }) => {
  await open(page, "items=0.5");
  await page.goto("./#algorithm=best-fit&sequence=uniform&n=2000000");
  await press(page, "Cancel");
  await expect(page.getByText("Packing: cancelled")).toBeVisible();
  await press(page, "Try again");
  await settled(page);
  await expect(stat(page, "step")).toHaveText("2000000");
});

unguarded("if the module does not load, or stops, the page says so and offers the items back", async ({ page }) => {
  await open(page, "items=0.6,1/3+e");
  await page.evaluate(() => setTimeout(() => { throw new WebAssembly.RuntimeError("unreachable"); }));
  await expect(page.getByRole("alert")).toContainText("has stopped");
  await page.route("**/*.wasm*", (route) => route.abort());
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("did not load");
  await expect(page.getByRole("textbox")).toHaveValue("0.6,1/3+e");
});

test("the preview lets a person change a column's role and give a capacity", async ({ page }) => {
  await open(page, "algorithm=first-fit&items=0.5");
  await upload(page, "parts.csv", "name,length,count\npost,60,2\nrail,40,3");
  await expect(dialog(page).getByRole("alert")).toContainText("capacity");
  await expect(field(page, "Size of a bin")).toBeFocused();
  await field(page, "Size of a bin").fill("100");
  await field(page, "Size of a bin").blur();
  await expect(page.getByRole("img", { name: "The first items" })).toBeVisible();
  await expect(page.getByLabel("Role of column 3")).toHaveValue("count");
  await page.getByLabel("Role of column 3").selectOption({ label: "leave out" });
  await expect(dialog(page).locator("td.ignored")).toContainText(["2", "3"]);
  await expect(stat(page, "step")).toHaveText("1");
  await accept(page);
  await expect(page).toHaveURL(/capacity=100.*items=60,40$/);
  await expect(picker(page, "Items")).toHaveAccessibleName("Items: parts.csv");
});

test("the preview points at a bad row and can leave it out, and closing it keeps the list", async ({ page }) => {
  await open(page, "items=0.5");
  const table = "name,size\npost,0.6\nrail,oops\nslat,0.3";
  await upload(page, "parts.csv", table);
  await expect(dialog(page).locator(".at-fault")).toContainText(["oops"]);
  await closeDialog(page);
  await expect(page).toHaveURL(/items=0.5$/);
  await upload(page, "parts.csv", table);
  await press(page, "Leave out row 3");
  await accept(page);
  await expect(page).toHaveURL(/items=0.6,0.3$/);
});

test("the size of a bin is set in the Items picker, and one too small is refused", async ({ page }) => {
  await open(page, "algorithm=first-fit&items=0.6,0.7");
  await picker(page, "Items").click();
  await enter(page, "Size of a bin", "0.65");
  await expect(dialog(page).getByRole("alert")).toContainText("0.7");
  await enter(page, "Size of a bin", "2");
  await expect(stat(page, "bins")).toHaveText("1");
  await expect(page).toHaveURL(/capacity=2/);
});
