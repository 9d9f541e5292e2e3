// Seeded random use of the whole page, which must never stop it. PACKLAB_SEEDS=FIRST-LAST runs more seeds.
import { expect, open, test } from "./page.mjs";

const [FIRST, LAST] = (process.env.PACKLAB_SEEDS ?? "1-2").split("-").map(Number);
const ACTIONS_A_SEED = 200;
const STARTS = ["", "problem=cubes&view=explore", "sequence=bisection&view=games", "lesson=weights&page=3", "problem=rectangles&view=compare",
  "problem=triangles&view=upper", "algorithm=script&view=explore", "problem=squares&sequence=halving&view=lower", "lesson=adversaries&page=5"];

/** Runs in the page. Does one random thing, and says what that was. */
function act() {
  const KEYS = ["ArrowRight", "ArrowRight", "ArrowLeft", "ArrowUp", "Home", "End", "PageDown", "Escape", "Enter", ..."nN [],.z+-pb?"];
  const TEXTS = ["0.35", "1/3+e*4", "1", "0", "-1", "2", "7", "0.3x0.6", "0.01*300", "1e-9", "1/0", "", "é<b>&", "0.5,0.51", "99999999999999999999"];
  const random = () => (window.seed = (window.seed * 48271) % 2147483647) / 2147483647;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const scope = [...document.querySelectorAll("dialog[open]")].at(-1) ?? document.body;
  const visible = (selector) => [...scope.querySelectorAll(selector)].filter((it) => !it.disabled && it.getClientRects().length > 0);
  const send = (target, Kind, type, details) => target.dispatchEvent(new Kind(type, { bubbles: true, cancelable: true, ...details }));
  const nameOf = (element) => element.getAttribute("aria-label") ?? element.textContent.slice(0, 40);

  function fill(control) {
    if (control.type === "range") control.valueAsNumber = Number(control.min) + random() * (control.max - control.min);
    else control.value = control.options ? pick([...control.options])?.value : pick(TEXTS);
    const done = `set ${nameOf(control)} to ${control.value}`;
    for (const type of ["input", "change"]) send(control, Event, type);
    if (control.isConnected) control.form?.requestSubmit();
    return done;
  }

  function point(surface) {
    const { x, y, width, height } = surface.getBoundingClientRect();
    const place = { clientX: x + random() * width, clientY: y + random() * height, deltaY: 400 * random() - 200 };
    const target = document.elementFromPoint(place.clientX, place.clientY) ?? surface;
    const [Kind, type] = pick([[MouseEvent, "click"], [MouseEvent, "dblclick"], [MouseEvent, "mousemove"], [PointerEvent, "pointerup"], [WheelEvent, "wheel"]]);
    send(target, Kind, type, place);
    return `${type} at ${Math.round(place.clientX)}, ${Math.round(place.clientY)}`;
  }

  const choice = random();
  const [control, surface, button] = ["select, textarea, input:is([type=text], [type=range])", ".canvas, .ruler, .plot, .room", "button, summary, [type=checkbox]"]
    .map((selector) => pick(visible(selector)));
  if (choice < 0.2 && control) return fill(control);
  if (choice < 0.35 && surface) return point(surface);
  if (choice < 0.8 && button) {
    const done = `press ${nameOf(button)}`;
    button.click();
    return done;
  }
  const key = choice > 0.97 ? { key: pick(["z", "y"]), ctrlKey: true } : { key: pick(KEYS), shiftKey: random() < 0.1 };
  send(pick(visible(".canvas")) ?? scope, KeyboardEvent, "keydown", key);
  return `key ${JSON.stringify(key)}`;
}

for (let seed = FIRST; seed <= LAST; seed++) {
  test(`${ACTIONS_A_SEED} random actions from seed ${seed} do not stop the page`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: seed % 2 ? "no-preference" : "reduce" });
    await open(page, STARTS[seed % STARTS.length]);
    await page.evaluate((start) => (window.seed = start * 7919), seed);
    const done = [];
    while (done.length < ACTIONS_A_SEED) {
      done.push(await page.evaluate(act));
      const fault = await page.evaluate(async () => {
        await new Promise((wake) => setTimeout(wake, 15));
        return document.body.textContent.match(/(A fault in the program|the work stopped|Packlab has stopped).{0,300}/s)?.[0];
      });
      expect(fault, `at ${page.url()}, after: ${done.slice(-8).join("; ")}`).toBeUndefined();
    }
  });
}
