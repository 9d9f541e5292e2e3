// The native library against the crates pack_it_up and binpack2d, and against its release. src/native.rs holds the clock.
import { execFileSync } from "node:child_process";
import { HARMONIC_KIND, LENGTHS, RECTANGLES, againstRelease, fewEnoughBins, inTurns, race, uniform } from "./race.mjs";
import { count } from "./row.mjs";

/** @typedef {import("./race.mjs").Timed<number> & { bytes: number }} Result */

const BUILDS = ["current", "released"];
const RUNS_A_PROCESS = 2;

/** The packers that search among the bins or the shelves, and the Next Fits. */
const OTHER_KINDS = {
  line: ["next-fit", "first-fit", "best-fit", "worst-fit", "revised-first-fit"],
  rectangles: ["shelf-next-fit", "shelf-first-fit", "harmonic-product", "max-rects", "skyline", "guillotine"],
};

/** @param {string} build @param {(string | number)[]} args @param {string} input @returns {Result} */
export function measure(build, args, input = "") {
  const program = `target/bench/${build}/release/examples/packlab-native`;
  return JSON.parse(execFileSync(program, [RUNS_A_PROCESS, ...args].map(String), { input }).toString());
}

/** @param {string} algorithm @param {import("./race.mjs").Input} input */
function againstPeer(algorithm, { capacity, sizes }) {
  const input = sizes.join(" ");
  const [ours, peer] = inTurns(...["ours", "peer"].map((who) => () => measure("current", [who, algorithm, capacity], input)));
  return { ours, peer };
}

/** @param {Record<string, string[]>} packers @param {number} n @param {boolean} judgesMemory */
function* releaseRows(packers, n, judgesMemory) {
  for (const [problem, algorithms] of Object.entries(packers)) {
    for (const algorithm of algorithms) {
      const results = inTurns(...BUILDS.map((build) => () => measure(build, ["link", uniform(problem, algorithm, n)])));
      const judged = results.map((result) => (judgesMemory ? { ...result, bytesAnItem: result.bytes / n } : result));
      yield againstRelease(`native ${problem} \`${algorithm}\`, ${count(n)} items`, judged);
    }
  }
}

export async function* rows() {
  for (const [algorithm, speedUp] of Object.entries({ "first-fit": 100, "next-fit": 1 / 5 })) {
    const results = againstPeer(algorithm, LENGTHS);
    const same = results.ours.value === results.peer.value;
    yield race(`native \`${algorithm}\`, ${LENGTHS.name}`, "pack_it_up", results, speedUp, ["as many bins", same]);
  }
  const results = againstPeer("max-rects", RECTANGLES);
  yield race(`native \`max-rects\`, ${RECTANGLES.name}`, "binpack2d", results, 2, fewEnoughBins(results));
  yield* releaseRows(OTHER_KINDS, 100_000, false);
  yield* releaseRows(HARMONIC_KIND, 1_000_000, true);
}
