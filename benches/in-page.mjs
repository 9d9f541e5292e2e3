// Code that runs inside the page. Playwright sends each function as text, so none may use anything outside itself.

/**
 * Keeps the page in one kind of motion for so long. Gives the milliseconds of each frame in which the page changed:
 * from the screen's refresh until the page has been painted, or until the next frame if a refresh was missed.
 * @param {{ motion: "play" | "beats" | "repack" | "drag", ms: number }} request
 */
export async function timeFrames({ motion, ms }) {
  const find = (/** @type {string} */ selector) => /** @type {HTMLInputElement} */ (document.querySelector(selector));
  const named = (/** @type {string} */ words) => [...document.querySelectorAll("button")].find((it) => it.textContent === words);
  /** @type {(control: HTMLInputElement, value: number, event: string) => void} */
  const set = (control, value, event) => {
    control.value = String(value);
    control.dispatchEvent(new Event(event, { bubbles: true }));
  };
  /** @type {(speed: string, stepsLeft: number) => void} */
  const play = (speed, stepsLeft) => {
    const [menu, timeline] = [find('[aria-label="Speed"]'), find('[aria-label="Timeline"]')];
    set(menu, [...menu.children].findIndex((option) => option.textContent === speed), "change");
    set(timeline, Number(timeline.max) - stepsLeft, "input");
  };
  const pressPlay = () => find('footer [aria-label="Play"]')?.click();

  /** What starts each motion, and what keeps it going, so many milliseconds apart. */
  const { start, again, every } = {
    play: { start: () => play("20×", 95), again: pressPlay, every: 1000 },
    beats: { start: () => play("1×", 40), again: pressPlay, every: 1000 },
    repack: { start: () => named("Repack the same items")?.click(), again: () => named("Again")?.click(), every: 2500 },
    drag: {
      start: () => {},
      again() {
        const slider = find('[aria-label="delta slider"]');
        const share = 0.35 + 0.3 * Math.sin(performance.now() / 300);
        set(slider, Number(slider.min) + share * (Number(slider.max) - Number(slider.min)), "input");
      },
      every: 0,
    },
  }[motion];
  start();
  await new Promise((wake) => setTimeout(wake, 300));

  let hasChanged = false;
  const observer = new MutationObserver(() => (hasChanged = true));
  observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  /** @type {{ refresh: number, painted: number, hasChanged: boolean }[]} */
  const frames = [];
  const afterPainting = new MessageChannel();
  const began = performance.now();
  let due = 0;
  while (performance.now() < began + ms) {
    const frame = { refresh: await new Promise(requestAnimationFrame), painted: 0, hasChanged: false };
    frames.push(frame);
    // The browser hands over a pointer's moves at the start of a frame too.
    if (frame.refresh >= due) {
      due = frame.refresh + every;
      again();
    }
    // Resize observers are called after every frame callback, the page's own included, and just before painting.
    const beforePainting = new ResizeObserver(() => {
      [frame.hasChanged, hasChanged] = [hasChanged, false];
      beforePainting.disconnect();
    });
    beforePainting.observe(document.body);
    afterPainting.port1.onmessage = () => (frame.painted = performance.now());
    afterPainting.port2.postMessage(null);
  }
  observer.disconnect();

  const REFRESH_MS = 1000 / 60;
  return frames.slice(0, -1).flatMap(({ refresh, painted, hasChanged }, index) => {
    const refreshes = Math.round((frames[index + 1].refresh - refresh) / REFRESH_MS);
    return hasChanged ? [Math.max(painted - refresh, refreshes > 1 ? refreshes * REFRESH_MS : 0)] : [];
  });
}

/** Notes on the root element when the first bin has been painted, in milliseconds from the start of the visit. */
export function watchFirstPicture() {
  const note = () => (document.documentElement.dataset.firstPicture = String(performance.now()));
  const look = () => (document.querySelector("[data-bin]") ? requestAnimationFrame(note) : requestAnimationFrame(look));
  look();
}

/**
 * Keeps the length of the longest task on the root element, where it can be read and reset. The browser reports only
 * tasks of over 50 ms.
 */
export function watchTasks() {
  new PerformanceObserver((tasks) => {
    const { dataset } = document.documentElement;
    const durations = tasks.getEntries().map((task) => task.duration);
    dataset.longestTask = String(Math.max(Number(dataset.longestTask ?? 0), ...durations));
  }).observe({ type: "longtask" });
}

/** The longest task since the last call, or 0 if none was reported. */
export function takeLongestTask() {
  const { dataset } = document.documentElement;
  const longest = Number(dataset.longestTask ?? 0);
  delete dataset.longestTask;
  return longest;
}

/** Whether the page shows a run with so many items placed, and has no work left. @param {number} items */
export function showsRunOf(items) {
  const step = document.querySelector('[data-stat="step"]')?.textContent;
  return step === String(items) && document.querySelector(".canvas [data-bin]") && !document.querySelector("progress, [aria-busy]");
}
