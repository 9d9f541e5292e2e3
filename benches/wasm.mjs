// The library as WebAssembly, built as the page is: against npm's packers, its release and itself; and its bounds.
import { createRequire } from "node:module";
import { firstFit } from "bin-packer";
import { HARMONIC_KIND, LENGTHS, RECTANGLES, uniform } from "./race.mjs";
import { againstRelease, fastest, fewEnoughBins, inTurns, race, timed } from "./race.mjs";
import { brief, count, time } from "./row.mjs";

/**
 * What src/wasm.rs exports.
 * @typedef {{ pack(): number, bin_of_each(): Uint32Array }} Job
 * @typedef {object} Module
 * @property {{ of_sizes(algorithm: string, capacity: number, sizes: number[]): Job, of_link(link: string): Job }} Job
 * @property {(link: string) => number} upper_bound
 * @property {(link: string) => number} lower_bound
 * @property {() => WebAssembly.Memory} memory_of_module
 */

const BUILDS = ["current", "released"];

/** A new instance, whose memory has not yet grown. @returns {Module} */
function instantiate(build = "current") {
  const require = createRequire(import.meta.url);
  const path = require.resolve(`../target/bench/${build}/wasm/packlab_wasm.js`);
  delete require.cache[path];
  return require(path);
}

function againstBinPacker() {
  const { capacity, sizes, name } = LENGTHS;
  const job = instantiate().Job.of_sizes("first-fit", capacity, sizes);
  const items = sizes.map((size, index) => ({ size, index }));
  const ours = fastest(() => job.pack());
  const { ms, value: bins } = fastest(() => firstFit(items, (item) => item.size, capacity).bins);
  const binOf = job.bin_of_each();
  const agree = bins.every((contents, bin) => contents.every((item) => binOf[item.index] === bin));
  const same = agree && bins.flat().length === binOf.length;
  const results = { ours, peer: { ms, value: bins.length } };
  return race(`wasm \`first-fit\`, ${name}`, "bin-packer", results, 150, ["each item in the same bin", same]);
}

async function againstMaxRectsPacker() {
  // The package's main file does not load in Node, and its other one has no types.
  const entry = "maxrects-packer/dist/maxrects-packer.mjs";
  /** @type {typeof import("maxrects-packer")} */
  const { MaxRectsPacker } = await import(entry);
  const { capacity, sizes, name } = RECTANGLES;
  const job = instantiate().Job.of_sizes("max-rects", capacity, sizes);
  const ours = fastest(() => job.pack());
  const peer = fastest(() => {
    const packer = new MaxRectsPacker(capacity, capacity, 0, { smart: false, pot: false });
    // One at a time, since addArray sorts.
    for (let at = 0; at < sizes.length; at += 2) packer.add(sizes[at], sizes[at + 1], null);
    return packer.bins.length;
  });
  return race(`wasm \`max-rects\`, ${name}`, "maxrects-packer", { ours, peer }, 50, fewEnoughBins({ ours, peer }));
}

/** @param {string} algorithm @param {import("./race.mjs").Input} input */
function sizesAgainstRelease(algorithm, { capacity, sizes, name }) {
  const jobs = BUILDS.map((build) => instantiate(build).Job.of_sizes(algorithm, capacity, sizes));
  return againstRelease(`wasm \`${algorithm}\`, ${name}`, inTurns(...jobs.map((job) => () => timed(() => job.pack()))));
}

/**
 * Makes and packs the items once, to measure their memory. Gives a function that times another packing.
 * @param {string} build @param {string} link @param {number} n
 */
export function contender(build, link, n) {
  const module = instantiate(build);
  const before = module.memory_of_module().buffer.byteLength;
  const job = module.Job.of_link(link);
  job.pack();
  const bytesAnItem = (module.memory_of_module().buffer.byteLength - before) / n;
  return () => ({ ...timed(() => job.pack()), bytesAnItem });
}

/**
 * The time for n items, against that for a tenth of them.
 * @param {string} name @param {(n: number) => () => { ms: number }} packing @param {number} n
 * @param {{ ms: number, growth: number }} most
 */
export function growthRow(name, packing, n, most) {
  const [all, tenth] = inTurns(packing(n), packing(n / 10));
  const [ratio, target] = [all.ms / tenth.ms, `${time(most.ms)}, ${most.growth}×`];
  const [work, peer] = [`${name}, ${count(n)} items`, `${count(n / 10)} items: ${time(tenth.ms)}`];
  return { work, ours: time(all.ms), peer, ratio: `${brief(ratio)}×`, target, met: all.ms <= most.ms && ratio <= most.growth };
}

/** @param {string} problem @param {string} algorithm */
function* millionRows(problem, algorithm) {
  const name = `wasm ${problem} \`${algorithm}\``;
  const of = (/** @type {string} */ build) => (/** @type {number} */ n) => contender(build, uniform(problem, algorithm, n), n);
  yield againstRelease(`${name}, 1,000,000 items`, inTurns(...BUILDS.map((build) => of(build)(1_000_000))));
  yield growthRow(name, of("current"), 1_000_000, { ms: 1000, growth: 13 });
}

/** @param {string} name @param {(module: Module) => number} compute */
function bound(name, compute) {
  const module = instantiate();
  const { ms, value } = fastest(() => compute(module));
  return { work: `wasm ${name} (${value.toFixed(6)})`, ours: time(ms), target: "100 ms", met: ms <= 100 };
}

export async function* rows() {
  yield againstBinPacker();
  yield againstMaxRectsPacker();
  yield sizesAgainstRelease("first-fit", LENGTHS);
  yield sizesAgainstRelease("max-rects", RECTANGLES);
  for (const [problem, algorithms] of Object.entries(HARMONIC_KIND)) {
    for (const algorithm of algorithms) yield* millionRows(problem, algorithm);
  }
  for (const d of [2, 3, 10]) {
    const link = `problem=cubes&d=${d}&sequence=halving&levels=11`;
    yield bound(`hypercube bound, ℓ = 11, d = ${d}`, (module) => module.lower_bound(link));
  }
  yield bound("Harmonic++'s bound", (module) => module.upper_bound("algorithm=super-harmonic&table=harmonic++"));
}
