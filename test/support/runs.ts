// `npm test` makes the first part of each seeded random run, and .ci/steps/05-random.sh all of it.
const share = Number(process.env.RUN_SHARE ?? 0.2);

/** Scales the size of a full run, or what a full run is expected to count. */
export const runs = (full: number): number => Math.ceil(full * share);
