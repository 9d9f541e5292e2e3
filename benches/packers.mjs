// The record packers and those that people use, which the release does not have: their growth, and FunSearch beside NumPy.
import { execFileSync } from "node:child_process";
import { measure } from "./native.mjs";
import { instancesOf } from "./public.mjs";
import { inTurns, race, uniform } from "./race.mjs";
import { contender, growthRow } from "./wasm.mjs";

/** Each is a problem, and an algorithm with its parameters. */
const HARMONIC_KINDS = [
  ["line", "super-harmonic&table=two-spaces"],
  ["line", "extreme-harmonic"],
  ["line", "extreme-harmonic&table=son-of-harmonic"],
  ["line", "harmonic-match"],
  ["squares", "extended-harmonic"],
  ["cubes", "extended-harmonic"],
  ["rectangles", "harmonic-grid"],
  ["rectangles", "super-harmonic-product"],
];
const SEARCHING = ["almost-worst-fit", "next-k-fit", "bounded-best-fit", "sum-of-squares", "five-thirds", "funsearch-or", "profile", "first-fit-decreasing"];

/** @param {string} algorithm @param {import("./public.mjs").Instance[]} instances */
function againstNumPy(algorithm, instances) {
  /** @param {(capacity: string, input: string) => import("./race.mjs").Timed<number>} pack */
  const overAll = (pack) => () =>
    instances.map(({ capacity, input }) => pack(capacity, input)).reduce((sum, one) => ({ ms: sum.ms + one.ms, value: sum.value + one.value }));
  const python = process.env.PYTHON ?? "python3";
  const [ours, peer] = inTurns(
    overAll((capacity, input) => measure("current", ["ours", algorithm, capacity], input)),
    overAll((capacity, input) => JSON.parse(execFileSync(python, ["benches/funsearch.py", algorithm, capacity], { input }).toString())),
  );
  return race(`native \`${algorithm}\`, weibull5k.txt`, "NumPy", { ours, peer }, 20, ["as many bins", ours.value === peer.value]);
}

export async function* rows() {
  for (const [problem, algorithm] of HARMONIC_KINDS) {
    const of = (/** @type {number} */ n) => contender("current", uniform(problem, algorithm, n), n);
    yield growthRow(`wasm ${problem} \`${algorithm}\``, of, 1_000_000, { ms: 1000, growth: 13 });
  }
  /** @param {string} algorithm */
  const whole = (algorithm) => (/** @type {number} */ n) => contender("current", `${uniform("line", algorithm, n)}&capacity=100`, n);
  for (const algorithm of SEARCHING) yield growthRow(`wasm line \`${algorithm}\``, whole(algorithm), 100_000, { ms: 1000, growth: 15 });
  // It looks at every bin that is not full, so its time may grow with the square.
  yield growthRow("wasm line `funsearch-weibull`", whole("funsearch-weibull"), 100_000, { ms: 10_000, growth: 100 });
  const instances = instancesOf("weibull5k.txt", process.env.PACKLAB_WEIBULL);
  if (instances.length > 0) yield* ["funsearch-or", "funsearch-weibull"].map((algorithm) => againstNumPy(algorithm, instances));
}
