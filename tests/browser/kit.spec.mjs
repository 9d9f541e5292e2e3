// The course's exercises, and the lecturer's kit: the editor, homework, scripts and animations.
import { readFileSync } from "node:fs";
import { accept, button, choose, closeDialog, dialog, download, enter, expect, exported, field, fromMore, open, press, settled, stat, story, tab, test, upload } from "./page.mjs";

const question = (page) => page.locator(".puzzle h2");
const verdict = (page) => page.locator(".verdict");
const script = (body) => `fn place(size, bins) {\n${body}\n}`;

async function addPage(page, link, text) {
  await open(page, link);
  await fromMore(page, "Add this as a page of a lesson");
  await expect(field(page, "Text")).toHaveValue("");
  await field(page, "Text").fill(text);
}

/** A student opens the link with nothing stored, and answers. Gives the question, and what is handed in. */
async function doHomework(browser, link, name, answerTo) {
  const page = await (await browser.newContext()).newPage();
  await page.goto(link);
  await expect(story(page).locator("strong")).toHaveText("bins");
  await expect(story(page).locator("math mfrac")).toBeVisible();
  await expect(story(page)).toContainText("<img src=x>");
  await expect(stat(page, "bins")).toHaveText("2");
  await enter(page, "Your name", name);
  await press(page, "Next page");
  await press(page, "Next page");
  await expect(question(page)).toContainText("A rectangle is");
  await expect(button(page, "Show a solution")).toHaveCount(0);
  const ask = await question(page).textContent();
  await enter(page, "The weight", answerTo(ask));
  await expect(verdict(page)).toContainText("Your answer is saved");
  await page.reload();
  await expect(field(page, "The weight")).toHaveValue(answerTo(ask));
  await press(page, "Hand in");
  await expect(dialog(page)).toContainText("every exercise has an answer");
  const handedIn = { ask, file: String(await download(page, button(page, "Save my answers as a file"))), link: await field(page, "The link to your answers").inputValue() };
  await page.context().close();
  return handedIn;
}

test("a lecturer writes homework, students answer it in fresh profiles, and it is marked", async ({ page, browser }) => {
  await addPage(page, "items=0.6*3", "Now {bins=9}.");
  await expect(dialog(page).getByRole("alert")).toContainText("says 9 for bins, but Packlab finds 3");
  await field(page, "Text").fill("Now {bins=3}.");
  await field(page, "Title").fill("Week <1>");
  await page.getByLabel("Homework", { exact: true }).check();
  await addPage(page, "items=0.6,0.7", "Here are {bins=2} **bins**, each over $\\frac{1}{2}$ full. <img src=x>");
  await press(page, "Move up");
  await addPage(page, "problem=rectangles", "Your turn.");
  await page.getByRole("combobox", { name: "Exercise" }).selectOption("rectangle-weight");
  await page.reload();
  await press(page, "Your lesson");
  await press(page, "Remove");
  await press(page, "Undo");
  await expect(page.getByRole("list", { name: "Pages" }).getByRole("button")).toHaveText([/^1\. Here are/, /^2\. Now/, /^3\. Exercise: Your turn/]);
  const link = await field(page, "The lesson’s link").inputValue();
  expect(String(await download(page, button(page, "Beamer"))).match(/begin\{frame\}/g)).toHaveLength(3);

  const weight = (ask) => `1/${ask.match(/0\.\d+/g).reduce((fit, side) => fit * Math.floor(1 / side), 1)}`;
  const careful = await doHomework(browser, link, "=Student <A>", weight);
  const hasty = await doHomework(browser, link, "Student B", () => "1/97");
  expect(hasty.ask).not.toEqual(careful.ask);

  await press(page, "Mark answers");
  const boastful = JSON.stringify({ ...JSON.parse(hasty.file), score: 1, marks: [true] });
  const dataTransfer = await page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    texts.forEach((text, index) => transfer.items.add(new File([text], `${index}.json`)));
    return transfer;
  }, [boastful, "nonsense"]);
  await dialog(page).dispatchEvent("drop", { dataTransfer });
  await field(page, "Links, one a line").fill(careful.link);
  await press(page, "Add the links");
  await expect(dialog(page).locator("tbody td:first-child")).toHaveText(["=Student <A>", "Student B", ""]);
  await expect(dialog(page).locator("tbody td:nth-child(3)")).toHaveText(["1", "0", ""]);
  await expect(dialog(page)).toContainText("it is not JSON");
  expect(String(await download(page, button(page, "Save the marks as CSV")))).toMatch(/^\uFEFFname,page 3,score.*\n'=Student <A>,1,1,1,/);
});

const HOMEWORK = readFileSync("tests/fixtures/homework/lesson.json");

test("the editor undoes and redoes typing, a box at a time", async ({ page }) => {
  const pages = page.getByRole("list", { name: "Pages" }).getByRole("button");
  await addPage(page, "items=0.6", "First.");
  await addPage(page, "items=0.7", "Second.");
  await press(page, "Move up");
  await field(page, "Title").pressSequentially("Mine");
  await field(page, "Text").fill("Second, mended.");
  await expect(pages).toHaveText(["1. Second, mended.", "2. First."]);
  await press(page, "Undo");
  await expect(field(page, "Text")).toHaveValue("Second.");
  await expect(field(page, "Title")).toHaveValue("Mine");
  await press(page, "Undo");
  await expect(field(page, "Title")).toHaveValue("");
  await expect(pages).toHaveText(["1. Second.", "2. First."]);
  await press(page, "Undo");
  await expect(pages).toHaveText(["1. First.", "2. Second."]);
  await press(page, "Redo");
  await expect(pages).toHaveText(["1. Second.", "2. First."]);
  await press(page, "Redo");
  await expect(field(page, "Title")).toHaveValue("Mine");
  await press(page, "Redo");
  await expect(field(page, "Text")).toHaveValue("Second, mended.");
});

test("a hand-in that is too large, or is not text, gets a row with that cause", async ({ page }) => {
  await open(page);
  await press(page, "Library");
  await press(page, "Mark homework");
  const file = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  const files = [file("lesson.json", HOMEWORK), file("large.json", "1".repeat(1_000_001)), file("scan.pdf", "%PDF-1.7\n")];
  await dialog(page).locator("input[type=file]").setInputFiles(files);
  await expect(dialog(page).locator("tbody tr")).toHaveText([/large\.json.*it is too large/, /scan\.pdf.*this is a PDF document/]);
});

test("homework warns that the browser will not store the answers, and can still be handed in", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("blocked", "SecurityError"); } });
  });
  await open(page);
  await upload(page, "lesson.json", HOMEWORK);
  await enter(page, "Your name", "Student A");
  await expect(page.locator(".lesson")).toContainText("This browser will not store your answers");
  await press(page, "Next page");
  await enter(page, "The weight", "1.5");
  await expect(page.locator(".lesson")).toContainText("1 of 4 answered");
  await press(page, "Hand in");
  expect(JSON.parse(String(await download(page, button(page, "Save my answers as a file")))).answers).toEqual({ 2: ["1.5"] });
});

test("the adversary's puzzle says why its solution works, in a box that shows all of it", async ({ page }) => {
  await open(page, "lesson=fits&page=10");
  await press(page, "Show a solution");
  await expect(verdict(page)).toContainText(/This is a solution\. .* leaves only 0\.\d+, so each/);
  await expect(page.locator(".puzzle svg")).toContainText("load");
  const box = field(page, "Sizes, with commas between");
  await box.fill("0.45, 0.45, 0.45, 0.55, 0.55, 0.55, 0.55");
  expect(await box.evaluate((input) => input.scrollWidth - input.clientWidth)).toBeLessThanOrEqual(1);
});

test("a lesson's link that is cut off is refused, and the items stay", async ({ page }) => {
  await open(page, "items=0.6*5");
  await open(page, "lesson=own&content=eNqrVkpRslIqS8wp");
  await expect(page.getByRole("alert")).toContainText("link, content: it is damaged");
  await expect(stat(page, "bins")).toHaveText("5");
});

test("a wrong answer gets its reason on the picture, there is always another, and progress is kept", async ({ page }) => {
  await open(page, "lesson=online");
  await expect(page.locator(".then")).toHaveCount(0);
  await press(page, "Show the answer");
  await expect(page.locator(".then")).toContainText("takes 2 bins");
  await open(page, "lesson=online&page=7");
  await enter(page, "The ratio", "7/2");
  await expect(verdict(page)).toContainText("No.");
  await expect(page.locator(".puzzle svg")).toContainText("With hindsight");
  await enter(page, "The ratio", (await verdict(page).textContent()).match(/ratio is (\S+)\.$/)[1]);
  await expect(verdict(page)).toContainText("Right.");
  const first = await question(page).textContent();
  await press(page, "Another");
  await expect(question(page)).not.toHaveText(first);
  await page.reload();
  await press(page, "Library");
  await expect(dialog(page).locator(".choice").first()).toContainText("2 of 8 pages read, 1 of 3 exercises solved");
});

async function runScript(page, text) {
  await field(page, "Script").fill(text);
  await press(page, "Run the script");
  await settled(page);
}

test("a script is a packer like any other", async ({ page }) => {
  await open(page, "items=0.5,0.7,0.5,0.3");
  await choose(page, "Packer", "Your script");
  await expect(field(page, "Script")).toHaveValue(/First Fit/);
  await expect(stat(page, "bins")).toHaveText("2");
  const nextFit = script("print(`<b>${size}</b>`); if bins.len() > 0 && size <= bins[-1].room { bins.len() - 1 } else { bins.len() }");
  await runScript(page, nextFit);
  await expect(stat(page, "bins")).toHaveText("3");
  await page.reload();
  await expect(field(page, "Script")).toHaveValue(nextFit);
  await tab(page, "Run").click();
  await press(page, "Step back");
  await expect(story(page)).toContainText("Your script put 0.5 in bin 3. It printed: <b>0.5</b>");
  await tab(page, "Compare").click();
  await expect(page.locator(".pane h2").first()).toContainText("Your script: 3 bins");
  await tab(page, "Tune").click();
  await press(page, "Find my worst case");
  await expect(story(page)).toContainText(/your script uses \d+ bins where \d+ would do/);
  await open(page, "algorithm=script&sequence=eighteen");
  await expect(stat(page, "bins")).toHaveText("10");
  await open(page, "algorithm=script&view=experiment&sizes=10&trials=2");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("changing the script and undoing that does not hunt again", async ({ page }) => {
  await open(page, "algorithm=script&view=explore&items=0.5,0.7");
  await expect(stat(page, "optimum")).toHaveText("2");
  await press(page, "Find my worst case");
  await expect(story(page)).toContainText(/your script uses \d+ bins where \d+ would do/, { timeout: 90_000 });
  await fromMore(page, "Undo");
  await runScript(page, script("bins.len()"));
  await fromMore(page, "Undo");
  await expect(field(page, "Script")).toHaveValue(/First Fit/);
  await settled(page);
  await expect(story(page)).toContainText("Change the script");
  await expect(page).toHaveURL(/items=0\.5,0\.7(&|$)/);
});

test("changing the packer and undoing that does not search for the best again", async ({ page }) => {
  await open(page, "problem=squares&algorithm=modified-harmonic&view=explore&delta=0.45&alpha=0.6&beta=0.5");
  await press(page, "Find the best");
  await expect(field(page, "delta")).not.toHaveValue("0.45", { timeout: 90_000 });
  await fromMore(page, "Undo");
  await choose(page, "Packer", "Harmonic");
  await fromMore(page, "Undo");
  await settled(page);
  await expect(field(page, "delta")).toHaveValue("0.45");
});

test("a faulty script names its line or its move, and cannot freeze the page", async ({ page }) => {
  await open(page, "algorithm=script&view=explore&items=0.5,0.7");
  for (const [body, cause] of [
    ["let = 1", "line 2: "],
    ["0", "item 2: your script chose index 0, but 0.7 does not fit bin 1"],
    ["loop {}", "does a loop never end?"],
    ["let row = []; row.pad(9000, 0); let all = row; for i in 0..9000 { all[i] = row; } 0", /too much memory|over 5 seconds/],
    ["place(size, bins)", "deep"],
  ]) {
    await runScript(page, script(body));
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(field(page, "Script")).toHaveValue(script(body));
  }
  await press(page, "Start again from First Fit");
  await expect(stat(page, "bins")).toHaveText("2");
});

test("steps export as a GIF and as a video that the browser plays", async ({ page }) => {
  await open(page, "items=0.6,0.7");
  await fromMore(page, "Export");
  const gif = await exported(page, "Slides and animations", "GIF");
  const frames = await page.evaluate(async (bytes) => {
    const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type: "image/gif" });
    await decoder.tracks.ready;
    return decoder.tracks.selectedTrack.frameCount;
  }, [...gif]);
  expect(frames).toBeGreaterThan(25);
  const video = await exported(page, "Slides and animations", "Video");
  const width = await page.evaluate(async (bytes) => {
    const player = Object.assign(document.createElement("video"), { muted: true, src: URL.createObjectURL(new Blob([new Uint8Array(bytes)])) });
    await player.play();
    return player.videoWidth;
  }, [...video]);
  expect(width).toBe(960);
});

test("a large PNG stays within every browser's limit, and one that fails says so", async ({ page }) => {
  await open(page, "problem=cubes&items=0.7*200&fold=off");
  await fromMore(page, "Export");
  const png = await exported(page, "The picture", "PNG");
  expect(png.readUInt32BE(16) * png.readUInt32BE(20)).toBeLessThanOrEqual(16_777_216);
  await page.evaluate(() => (HTMLCanvasElement.prototype.toBlob = (done) => done(null)));
  await page.getByRole("group", { name: "The picture" }).getByRole("button", { name: "PNG" }).click();
  await expect(page.getByRole("alert")).toContainText("could not paint the picture");
});

for (const [link, ending] of [["items=1/4,0.6&names=%C3%89t%C3%A9,b", ",0.25"], ["problem=rectangles&items=1/4x1/2,0.6x0.1&names=%C3%89t%C3%A9,b", ",0.25,0.5"]]) {
  test(`the CSV of #${link} suits a spreadsheet, and opens again`, async ({ page }) => {
    await open(page, link);
    await fromMore(page, "Export");
    const csv = String(await exported(page, "The run", "CSV"));
    expect(csv).toMatch(new RegExp(`^\uFEFFitem,name,.*\\n1,Été,1/4,.*${ending}\\n`));
    await closeDialog(page);
    await open(page, "items=0.9");
    await upload(page, "run.csv", csv);
    await accept(page);
    await expect(page).toHaveURL(new RegExp(link.match(/items=[^&]*/)[0]));
  });
}

test("a lesson's file with awkward text shows it as text", async ({ page }) => {
  await open(page);
  await upload(page, "lesson.json", HOMEWORK);
  await expect(page.locator(".lesson h2")).toHaveText("Week 2: 100% <b>weights</b> & $more");
  await expect(story(page).locator("math")).toHaveCount(2);
  await expect(story(page).locator("blockquote")).toHaveText("Été 箱 <i>50%</i>");
  await expect(page.getByRole("alert")).toContainText("\\def is not a command that a lesson may use");
});
