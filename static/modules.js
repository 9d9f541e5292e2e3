// The WebAssembly modules, and the workers that run them. In the one-file app they are inside the page.
/* exported packlabModules */

var packlabModules = (() => {
  /** What a worker runs after a module's own script. Its first message is the compiled module. */
  const START = "addEventListener('message', ({ data }) => wasm_bindgen.initSync({ module: data }), { once: true });";

  /** A published site names its release, so that no cache gives this page the files of another. */
  const { release } = document.documentElement.dataset;
  const addressOf = (/** @type {string} */ name) => (release ? `${name}?release=${release}` : name);

  /**
   * A file of the site, from inside the page or else from the server.
   * @param {string} name
   */
  async function fileNamed(name) {
    const inline = document.getElementById(name)?.textContent;
    if (inline && name.endsWith(".js")) return new Response(inline);
    const response = await fetch(inline ? `data:application/wasm;base64,${inline}` : addressOf(name));
    if (!response.ok) throw new Error(`${name} could not be fetched (${response.status})`);
    return response;
  }

  /**
   * Remembers each answer, but not a failure, so that the next call tries again.
   * @template T
   * @param {(name: string) => Promise<T>} make
   */
  function once(make) {
    /** @type {Map<string, Promise<T>>} */
    const made = new Map();
    return (/** @type {string} */ name) => {
      const answer = made.get(name) ?? make(name);
      made.set(name, answer);
      answer.catch(() => made.delete(name));
      return answer;
    };
  }

  /** @param {string} name */
  async function compile(name) {
    const response = await fileNamed(`${name}_bg.wasm`);
    // Compiling during the download needs the right media type, which not every host sends.
    const streams = response.headers.get("Content-Type") === "application/wasm";
    return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
  }

  /** A module's script, and its compiled code. */
  const load = once((name) => Promise.all([fileNamed(`${name}.js`).then((file) => file.text()), compile(name)]));

  /** A worker from a blob runs even in a page that was opened from disk. */
  const workerAddress = once(async (name) => {
    const [script] = await load(name);
    return URL.createObjectURL(new Blob([script, "\n", START], { type: "text/javascript" }));
  });

  /** An instance on the page's own thread. Its script gets a scope of its own, since the page's has the same name. */
  const annex = once(async (name) => {
    const [script, module] = await load(name);
    const bindings = new Function(`${script}\nreturn wasm_bindgen;`)();
    await bindings({ module_or_path: module });
    return /** @type {Function} */ (bindings.answer);
  });

  return {
    compile,
    load,

    /** @type {(done: (answerOrReason: Function | string) => void) => void} */
    startAnnex(done) {
      annex("packlab-tasks").then(done, (error) => done(String(error)));
    },

    /** @type {(name: string, done: (workerOrReason: Worker | string) => void) => void} */
    startWorker(name, done) {
      Promise.all([workerAddress(name), load(name)])
        .then(([address, [, module]]) => {
          const worker = new Worker(address);
          worker.postMessage(module);
          return worker;
        })
        .then(done, (error) => done(String(error)));
    },
  };
})();
