/** The name of a release, and the integrity hash of each of its files. */
declare const RELEASE: { id: string; files: Record<string, string> };
