// The service worker that keeps the hosted site for use with no network. scripts/lib/stamp-release.mjs puts RELEASE above it.
//
// The page comes from the network when that answers, so a new release shows at the next visit. Its other files have the
// release in their addresses, and come from the copy.
/* global RELEASE */

const keeper = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const HOME = keeper.registration.scope;
/** Other sites on the same host share the list of caches. */
const PREFIX = `packlab ${HOME} `;
const COPY = PREFIX + RELEASE.id;
/** How long a crowded hall's network may take over the page before the copy is shown. */
const PATIENCE_MS = 3000;

/** Fails, and leaves the last release in charge, unless every file is this release's. A host may be half updated. */
async function keepCopy() {
  const page = await fetch(HOME, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(RELEASE.id)) throw new Error("the host has the page of another release");
  const files = Object.entries(RELEASE.files).map(([name, integrity]) => new Request(`${name}?release=${RELEASE.id}`, { integrity }));
  const copy = await caches.open(COPY);
  try {
    await copy.addAll(files);
    await copy.put(HOME, page);
  } catch (error) {
    if (!(await copy.match(HOME))) await caches.delete(COPY);
    throw error;
  }
  await keeper.skipWaiting();
}

/** The release before this one stays, since a tab that is still open may yet ask for its reader of workbooks. */
async function dropOldCopies() {
  const oldestFirst = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== COPY);
  await Promise.all(oldestFirst.slice(0, -1).map((name) => caches.delete(name)));
  await keeper.clients.claim();
}

/** @param {Request} request */
async function freshPageOrCopy(request) {
  const fresh = fetch(request);
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([fresh, late]).catch(() => undefined);
  if (answer instanceof Response && answer.status < 400) return answer;
  return (await caches.match(HOME, { cacheName: COPY })) ?? fresh;
}

/** @param {Request} request */
const copyOrFreshFile = async (request) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request);

keeper.addEventListener("install", (event) => event.waitUntil(keepCopy()));
keeper.addEventListener("activate", (event) => event.waitUntil(dropOldCopies()));
keeper.addEventListener("fetch", (event) => {
  const { origin, pathname, searchParams } = new URL(event.request.url);
  const isPage = event.request.mode === "navigate" && [HOME, `${HOME}index.html`].includes(origin + pathname);
  if (isPage) event.respondWith(freshPageOrCopy(event.request));
  else if (searchParams.has("release")) event.respondWith(copyOrFreshFile(event.request));
});
