// The reader's finished runs of the GA, as the browser stores them.
import { keep, recall } from "../memory.js";

const MOST_KEPT = 200; // on each plant

// Capitals in a student's ID do not matter.
export const isSame = (one, other) => one?.normalize("NFKC").trim().toLowerCase() === other?.normalize("NFKC").trim().toLowerCase();
const isRepeated = (one, other) => isSame(one.plant, other.plant) && JSON.stringify(one.settings) === JSON.stringify(other.settings);

export const storedRuns = () => JSON.parse(recall("runs") ?? "[]");

export function storeRuns(runs) {
  const kept = runs.filter((run, place) => runs.slice(place).filter((later) => isSame(later.plant, run.plant)).length <= MOST_KEPT);
  keep("runs", kept.length ? JSON.stringify(kept) : null);
}

// Where both lists have a run with the same plant and settings, the second list's counts.
export const joined = (older, newer) => [...older.filter((run) => !newer.some((other) => isRepeated(run, other))), ...newer];
