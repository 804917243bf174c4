// The reader's finished runs of the GA, as the browser stores them.
import { keep, recall } from "../memory.js";

const MOST_KEPT = 200; // on each plant

// Capitals in a student's ID do not matter.
export const isSame = (one, other) => one?.normalize("NFKC").trim().toLowerCase() === other?.normalize("NFKC").trim().toLowerCase();
const identity = ({ settings, code, best }) => JSON.stringify([settings, code, best]);
const isRepeated = (one, other) => isSame(one.plant, other.plant) && identity(one) === identity(other);

export const storedRuns = () => JSON.parse(recall("runs") ?? "[]");

export function storeRuns(runs) {
  const kept = runs.filter((run, place) => runs.slice(place).filter((later) => isSame(later.plant, run.plant)).length <= MOST_KEPT);
  keep("runs", kept.length ? JSON.stringify(kept) : null);
}

// A run that is in both lists keeps its place, and stays cleared only if it is cleared in both.
export function joined(older, newer) {
  const kept = older.map((run) => newer.find((other) => !other.cleared && isRepeated(run, other)) ?? run);
  return [...kept, ...newer.filter((run) => !older.some((other) => isRepeated(run, other)))];
}
