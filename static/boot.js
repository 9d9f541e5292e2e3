// Starts the module. If it cannot start, or stops, says so and offers the items back.
/* global wasm_bindgen, packlabModules, packlabStore */
/* exported packlabFailed */

/** @param {string} cause */
function packlabFailed(cause) {
  if (document.querySelector(".failure")) return;
  const page = document.createElement("main");
  page.className = "failure";
  page.innerHTML = `<div role="alert"><h1>Packlab has stopped</h1><p></p></div>
    <label>Your items. Copy them, or reload to try again.<textarea readonly rows="8"></textarea></label>
    <button type="button">Reload</button>`;
  const [reason, box, reload] = ["p", "textarea", "button"].map((tag) => /** @type {HTMLElement} */ (page.querySelector(tag)));
  reason.textContent = cause;
  reload.onclick = () => location.reload();

  const link = location.hash.slice(1) || packlabStore.get("link", false) || "";
  const keys = new URLSearchParams(link.replaceAll("+", "%2B"));
  box.textContent = keys.get("items") || link;
  const stored = keys.get("stored");
  if (stored) {
    packlabStore.load(stored, async (saved) => {
      box.textContent = saved ? await saved.text() : link;
    });
  }
  document.getElementById("app")?.setAttribute("hidden", "");
  document.body.append(page);
}

/** Fetches what the first picture did not need, so that the page goes on working if the network goes away. */
async function prepareForOffline() {
  // If this fails, the first task fetches the module again, and reports a failure.
  await packlabModules.load("packlab-tasks").catch(() => {});
  // Only a published site has a keeper. Browsers refuse it in some private windows, and on plain HTTP.
  if (document.documentElement.dataset.release) await navigator.serviceWorker?.register("keeper.js");
}

(async () => {
  const inline = document.getElementById("packlab-web_bg.wasm");
  // A page opened from disk may not fetch its module, so the one-file app beside it takes over.
  if (!inline && location.protocol === "file:") return location.replace(`packlab.html${location.hash}`);
  addEventListener("error", ({ error }) => error instanceof WebAssembly.RuntimeError && packlabFailed(String(error)));
  try {
    await wasm_bindgen({ module_or_path: await packlabModules.compile("packlab-web") });
  } catch (error) {
    return packlabFailed(`The WebAssembly module did not load: ${error}`);
  }
  requestAnimationFrame(() => setTimeout(() => prepareForOffline().catch(() => {})));
})();
