// The workers and the spreadsheet reader, from a host and from disk.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { accept, bin, dialog, enter, expect, open, picker, press, settled, stat, tab, test, upload } from "./page.mjs";

const fixture = (name) => readFileSync(`tests/fixtures/files/${name}`);

/** Opens a link in a copy of the one file that has nothing beside it, with no network. */
async function openFromDisk(page, link) {
  const file = test.info().outputPath("alone.html");
  copyFileSync("dist/packlab.html", file);
  await page.context().setOffline(true);
  await page.goto(`${pathToFileURL(file)}#${link}`);
  await settled(page);
}

for (const [where, openAt] of [["from a host", open], ["from the one file", openFromDisk]]) {
  test(`workbooks open ${where}`, async ({ page }) => {
    await openAt(page, "algorithm=first-fit&items=0.5");
    for (const name of ["orders.xlsx", "orders.xls", "orders.ods"]) {
      await upload(page, name, fixture(name));
      await expect(page.getByRole("combobox", { name: "Sheet" })).toHaveValue("Frame");
      await accept(page);
      await expect(picker(page, "Items")).toHaveAccessibleName(`Items: ${name}`);
      await expect(page).toHaveURL(/capacity=2400.*items=1100.3\*2,650\*3$/);
      await expect(page.locator(".canvas")).toContainText("brace");
      await page.keyboard.press("Control+z");
      await expect(page.locator(".step")).toHaveText("1 of 1");
    }
  });
}

test("a damaged workbook is refused, the list is kept, and the next workbook opens", async ({ page }) => {
  await open(page, "items=0.6,0.7");
  for (const [name, bytes] of [["damaged.xls", fixture("damaged.xls")], ["cut.xlsx", fixture("orders.xlsx").subarray(0, 1500)]]) {
    await upload(page, name, bytes);
    await expect(page.getByRole("alert")).toContainText(name);
    await expect(page.locator(".step")).toHaveText("2 of 2");
  }
  await upload(page, "orders.xls", fixture("orders.xls"));
  await accept(page);
  await expect(stat(page, "step")).toHaveText("5");
});

test("the spreadsheet reader is fetched only when a workbook is opened", async ({ page, context }) => {
  const fetched = [];
  context.on("request", (request) => request.url().includes("packlab-sheets") && fetched.push(request.url()));
  await open(page, "problem=line&algorithm=harmonic&view=upper");
  await tab(page, "Run").click();
  await upload(page, "sizes.txt", "0.5\n0.25\n0.3\n");
  await expect(stat(page, "step")).toHaveText("3");
  expect(fetched).toEqual([]);
  await upload(page, "orders.ods", fixture("orders.ods"));
  await accept(page);
  expect(fetched).toContainEqual(expect.stringContaining("packlab-sheets_bg.wasm"));
});

const TASKS = "**/packlab-tasks*";
const BOUND = "problem=squares&algorithm=modified-harmonic&view=upper";

test("the first picture does not wait for the workers' module", async ({ page }) => {
  const held = [];
  await page.route(TASKS, (route) => held.push(route));
  await page.goto("./");
  await expect(bin(page, 0)).toBeVisible();
  await page.goto("./#algorithm=first-fit&sequence=uniform&n=300");
  await expect(stat(page, "step")).toHaveText("300");
  await expect.poll(() => held.length).toBe(2);
  await page.goto(`./#${BOUND}`);
  await Promise.all(held.map((route) => route.continue()));
  await expect(stat(page, "bound")).toHaveText(/^2\.2696/);
});

test("workers start after the network has gone away", async ({ page, context }) => {
  const fetched = ["packlab-tasks.js", "packlab-tasks_bg.wasm"].map((name) => page.waitForResponse(`**/${name}*`));
  await open(page, "items=0.5");
  for (const response of fetched) await (await response).finished();
  await context.setOffline(true);
  await page.goto(`./#${BOUND}`);
  await expect(stat(page, "bound")).toHaveText(/^2\.2696/);
});

/** Answers as a network's sign-in page does. */
const signInPage = (route) => route.fulfill({ contentType: "text/html", body: "<p>Sign in</p>" });
const outage = (within) => within.getByRole("alert").filter({ hasText: "A part of Packlab did not load" });

test("work waits while the workers' module does not load, and goes on at the next try", async ({ page }) => {
  await page.route(TASKS, signInPage);
  await page.goto(`./#${BOUND}`);
  await expect(outage(page)).toBeVisible();
  await Promise.all([page.waitForResponse(TASKS), press(page, "Try again")]);
  await expect(outage(page)).toBeVisible();
  await page.unroute(TASKS);
  await press(page, "Try again");
  await expect(stat(page, "bound")).toHaveText(/^2\.2696/);
  await expect(outage(page)).toHaveCount(0);
});

test("a dialog shows that a module did not load, and can try again", async ({ page }) => {
  await page.route(TASKS, signInPage);
  await open(page, "algorithm=first-fit&items=0.5");
  await picker(page, "Packer").click();
  await expect(outage(dialog(page))).toBeVisible();
  await page.unroute(TASKS);
  await Promise.all([page.waitForEvent("worker"), press(page, "Try again")]);
  await expect(outage(page)).toHaveCount(0);
});

test("a workbook opens once its reader has loaded at the second try", async ({ page }) => {
  await page.route("**/packlab-sheets*", signInPage, { times: 2 });
  await open(page, "items=0.5");
  await upload(page, "orders.xls", fixture("orders.xls"));
  await expect(outage(page)).toBeVisible();
  await press(page, "Try again");
  await accept(page);
  await expect(stat(page, "step")).toHaveText("5");
});

test("the one file computes bounds in a worker", async ({ page }) => {
  const worker = page.waitForEvent("worker");
  await openFromDisk(page, BOUND);
  expect((await worker).url()).toMatch(/^blob:/);
  await expect(stat(page, "bound")).toHaveText(/^2\.2696/);
  await page.evaluate(() => (location.hash = "sequence=sylvester&levels=3&view=lower"));
  await expect(stat(page, "lower")).toHaveText("3/2 = 1.5");
});

test("the one file, and the unpacked archive, work from disk with no network", async ({ page }, info) => {
  const folder = info.outputPath("unpacked");
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-xzf", "dist/packlab-site.tar.gz", "-C", folder]);
  const fromArchive = (page, link) => page.goto(`${pathToFileURL(`${folder}/packlab/index.html`)}#${link}`);
  for (const openAt of [openFromDisk, fromArchive]) {
    await openAt(page, "items=0.6*3");
    await enter(page, "Next item", "0.7");
    await expect(stat(page, "bins")).toHaveText("4");
  }
});

test("an experiment in a worker can be cancelled, and the next bound is still computed", async ({ page }) => {
  await open(page, "algorithm=best-fit&items=0.5");
  await page.goto("./#algorithm=best-fit&view=experiment&sizes=100000&trials=100");
  await press(page, "Cancel");
  await expect(page.getByText("Running: cancelled")).toBeVisible();
  await tab(page, "Proof").click();
  await expect(stat(page, "bound")).toContainText("17/10");
});
