// Packlab against a peer or its last release: the inputs, the clock and the verdict.
import { brief, count, time } from "./row.mjs";

/** @template T @typedef {{ ms: number, value: T }} Timed */
/** @typedef {{ name: string, capacity: number, sizes: number[] }} Input */

const ROUNDS = 15;
const BUDGET_MS = 6000;
/** The most that a packer may take, as a multiple of its time in the release. */
const MOST_SLOWDOWN = 1.2;
const MOST_BYTES_AN_ITEM = 150;

/** The packers that take constant time for each item, by problem. */
export const HARMONIC_KIND = {
  line: ["harmonic", "refined-harmonic", "modified-harmonic", "super-harmonic"],
  squares: ["harmonic", "rounded", "modified-harmonic"],
  cubes: ["harmonic", "rounded", "modified-harmonic"],
  triangles: ["harmonic"],
};

/** @param {string} problem @param {string} algorithm @param {number} n */
export const uniform = (problem, algorithm, n) => `problem=${problem}&algorithm=${algorithm}&sequence=uniform&n=${n}`;

/**
 * Whole numbers from `least` to `most`, by the Park–Miller generator.
 * @param {number} length @param {number} least @param {number} most
 */
function seeded(length, least, most) {
  const modulus = 2 ** 31 - 1;
  let state = 20260101;
  return Array.from({ length }, () => {
    state = (state * 48271) % modulus;
    return least + Math.floor((state / modulus) * (most - least + 1));
  });
}

/** @type {Input} */
export const LENGTHS = { name: "100,000 items", capacity: 150, sizes: seeded(100_000, 20, 100) };

/** Each width, and then its height. @type {Input} */
export const RECTANGLES = { name: "10,000 rectangles", capacity: 100, sizes: seeded(20_000, 1, 100) };

/** @template T @param {() => T} work @returns {Timed<T>} */
export function timed(work) {
  const start = performance.now();
  const value = work();
  return { ms: performance.now() - start, value };
}

/**
 * The results of several rounds. No round starts once the budget is spent.
 * @template T @param {() => T} round
 */
function repeat(round) {
  const [began, results] = [performance.now(), [round()]];
  while (results.length < ROUNDS && performance.now() - began < BUDGET_MS) results.push(round());
  return results;
}

/** @template T @param {() => T} work */
export const fastest = (work) => repeat(() => timed(work)).sort((a, b) => a.ms - b.ms)[0];

/**
 * Runs two contenders in turns, so that a busy spell of the machine slows both alike. Gives the round in which the
 * ratio of their times is the median.
 * @template {{ ms: number }} T @param {(() => T)[]} contenders @returns {T[]}
 */
export function inTurns(...contenders) {
  const rounds = repeat(() => contenders.map((run) => run()));
  rounds.sort((a, b) => a[0].ms / a[1].ms - b[0].ms / b[1].ms);
  return rounds[Math.floor(rounds.length / 2)];
}

/**
 * @typedef {Timed<number> & { bytesAnItem?: number }} Packed its value is the number of bins
 * @param {string} work
 * @param {Packed[]} results today's, and then the release's; memory is judged if they have it
 * @returns {import("./row.mjs").Row}
 */
export function againstRelease(work, [ours, released]) {
  /** @param {Packed} result */
  const text = ({ ms, bytesAnItem }) => time(ms) + (bytesAnItem ? `, ${brief(bytesAnItem)} bytes an item` : "");
  const ratio = ours.ms / released.ms;
  return {
    work,
    ours: text(ours),
    peer: `release: ${text(released)}`,
    ratio: `${ratio.toFixed(2)}×`,
    target: `${MOST_SLOWDOWN}×, as many bins${ours.bytesAnItem ? `, ${MOST_BYTES_AN_ITEM} bytes` : ""}`,
    met: ratio <= MOST_SLOWDOWN && ours.value === released.value && (ours.bytesAnItem ?? 0) < MOST_BYTES_AN_ITEM,
  };
}

/**
 * @param {string} work
 * @param {string} name the peer's
 * @param {{ ours: Timed<number>, peer: Timed<number> }} results each with its bins
 * @param {number} speedUp the least that meets the target
 * @param {[string, boolean]} bins what the bins must be, and whether they are
 * @returns {import("./row.mjs").Row}
 */
export function race(work, name, { ours, peer }, speedUp, [rule, kept]) {
  const ratio = peer.ms / ours.ms;
  return {
    work,
    ours: `${time(ours.ms)}, ${count(ours.value)} bins`,
    peer: `${name}: ${time(peer.ms)}, ${count(peer.value)} bins`,
    ratio: ratio >= 1 ? `${brief(ratio)}× faster` : `${brief(1 / ratio)}× slower`,
    target: `${speedUp >= 1 ? `${speedUp}× faster` : `within ${1 / speedUp}×`}, ${rule}`,
    met: ratio >= speedUp && kept,
  };
}

/** @param {{ ours: Timed<number>, peer: Timed<number> }} results @returns {[string, boolean]} */
export const fewEnoughBins = ({ ours, peer }) => ["at most 1% more bins", ours.value <= 1.01 * peer.value];
