// The optimum on the line, for Falkenauer's uniform instances, against HiGHS on the arc-flow model.
import { execFileSync } from "node:child_process";
import { measure } from "./native.mjs";
import { instancesOf } from "./public.mjs";
import { brief, time } from "./row.mjs";

/** @typedef {import("./race.mjs").Timed<number> & { proved?: boolean }} Solved its value is the number of bins */

const FILES = ["binpack1.txt", "binpack2.txt"];
/** The least that meets the target, on each instance. */
const SPEED_UP = 10;

/** @param {import("./public.mjs").Instance} instance */
function solveBothWays({ name, capacity, input }) {
  const python = process.env.PYTHON ?? "python3";
  /** @type {Solved} */
  const ours = measure("current", ["optimum", capacity], input);
  /** @type {Solved} */
  const peer = JSON.parse(execFileSync(python, ["benches/arc_flow.py", capacity], { input }).toString());
  console.error(`${name}: ${ours.value} bins in ${time(ours.ms)}; HiGHS: ${peer.value} in ${time(peer.ms)}`);
  return { name, ours, peer, ratio: peer.ms / ours.ms };
}

/** @param {string} file @param {import("./public.mjs").Instance[]} instances @returns {import("./row.mjs").Row} */
function againstHighs(file, instances) {
  const results = instances.map(solveBothWays);
  results.sort((a, b) => a.ratio - b.ratio);
  const [least, middle] = [results[0], (results.length - 1) / 2];
  const median = (results[Math.floor(middle)].ratio + results[Math.ceil(middle)].ratio) / 2;
  /** @param {"ours" | "peer"} who */
  const summary = (who) => {
    const ms = results.reduce((sum, result) => sum + result[who].ms, 0);
    return `${time(ms)}, ${results.filter((result) => result[who].proved).length} proved`;
  };
  const agreed = results.filter(({ ours, peer }) => ours.proved && peer.proved && ours.value === peer.value).length;
  return {
    work: `native optimum, the ${results.length} instances of ${file}`,
    ours: summary("ours"),
    peer: `HiGHS: ${summary("peer")}, ${agreed} the same`,
    ratio: `median ${brief(median)}× faster, least ${brief(least.ratio)}× (${least.name})`,
    target: `each ${SPEED_UP}× faster, with the same optimum`,
    met: least.ratio >= SPEED_UP && agreed === results.length,
  };
}

export async function* rows() {
  for (const file of FILES) {
    const instances = instancesOf(file);
    if (instances.length > 0) yield againstHighs(file, instances);
  }
}
