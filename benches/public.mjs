// The public benchmark files, which are not part of the project.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = process.env.PACKLAB_PUBLIC ?? "../shared/data/public";

/** @typedef {{ name: string, capacity: string, input: string }} Instance */

/**
 * The instances of a file in the OR-Library's layout: each has a name, then its capacity, its length and a bound, then its
 * sizes. A missing file has none, and is reported.
 * @param {string} file @returns {Instance[]}
 */
export function instancesOf(file, path = join(FOLDER, file)) {
  if (!existsSync(path)) {
    console.error(`The rows of ${file} are left out, since there is no ${path}. PACKLAB_PUBLIC names its folder.`);
    return [];
  }
  const words = readFileSync(path, "utf8").trim().split(/\s+/);
  let at = 1;
  return Array.from({ length: Number(words[0]) }, () => {
    const [name, capacity, length] = [words[at], words[at + 1], Number(words[at + 2])];
    at += 4 + length;
    return { name, capacity, input: words.slice(at - length, at).join(" ") };
  });
}
