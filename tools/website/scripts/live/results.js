// How a run ended, beside the printed and the exact α, and the list of the runs so far.
import { make } from "../elements.js";

const digits = (alpha) => alpha?.toFixed(4) ?? "none";

function comparison(alpha, { printed, exact }) {
  if (alpha === undefined) return "This run never found a feasible member. Try more members or more generations.";
  const gap = `${digits(Math.max(exact - alpha, 0))} below the exact one`;
  if (printed === null) return `This run’s α is ${gap}.`;
  return alpha >= printed ? `✓ This run reaches the printed α, and is ${gap}.` : `✗ This run does not reach the printed α, and is ${gap}.`;
}

export function showResult(place, { best, wedge, whose }) {
  const alpha = best?.at(-1);
  place.replaceChildren();
  const list = make(place, "dl");
  for (const [name, value] of [[whose, alpha], ["printed in the paper", wedge.printed], ["exact", wedge.exact]]) {
    if (value === null) continue;
    const entry = make(list, "div");
    make(entry, "dt", { textContent: `${name} ` });
    make(entry, "dd", { textContent: `α = ${digits(value)} ` });
  }
  make(place, "p", { textContent: comparison(alpha, wedge) });
}

// Returns a function that adds a run to the list.
export function addRunList(parent) {
  const details = make(parent, "details", { className: "runs", hidden: true });
  const summary = make(details, "summary");
  const list = make(details, "ol");
  return ({ level, population, generations, crossover_probability, mutation_probability, seed }, best) => {
    const item = make(list, "li");
    make(item, "strong", { textContent: `α = ${digits(best?.at(-1))}` });
    const plant = Number(level) ? `${level} %` : "your plant";
    item.append(` at ${plant}, with ${population} members, ${generations} generations, crossover ${crossover_probability}, mutation ${mutation_probability} and seed ${seed}. `);
    if (best) make(item, "code", { textContent: `[${best.map((gene) => gene.toFixed(6)).join(", ")}]` });
    summary.textContent = `Your runs on this visit, with their best chromosomes (${list.children.length})`;
    details.hidden = false;
  };
}
