// How a run ended, beside the printed and the exact α.
import { make } from "../elements.js";

const digits = (alpha) => alpha.toFixed(4);

function comparison(alpha, { printed, exact }) {
  if (alpha === undefined) return "This run never found a feasible member. Try more members or more generations.";
  const gap = `${digits(Math.max(exact - alpha, 0))} below the exact one`;
  if (printed === null) return `This run’s α is ${gap}.`;
  return alpha >= printed ? `✓ This run reaches the printed α, and is ${gap}.` : `✗ This run does not reach the printed α, and is ${gap}.`;
}

// After several seeds, the last run's verdict alone would mislead.
export function showCount(place, alphas, { printed, exact }) {
  const best = Math.max(...alphas.filter((alpha) => alpha !== undefined));
  const count = printed === null ? "" : `${alphas.filter((alpha) => alpha >= printed).length} of ${alphas.length} runs reach the printed α. `;
  const top = best >= 0 ? `The best of the ${alphas.length} runs has α = ${digits(best)}, and the exact α is ${digits(exact)}.` : "No run found a feasible member.";
  place.replaceChildren();
  make(place, "p", { textContent: count + top });
}

export function showResult(place, { best, wedge, whose }) {
  const alpha = best?.at(-1);
  place.replaceChildren();
  const list = make(place, "dl");
  for (const [name, value] of [[whose, alpha], ["printed in the paper", wedge.printed], ["exact", wedge.exact]]) {
    if (value === null) continue;
    const entry = make(list, "div");
    make(entry, "dt", { textContent: `${name} ` });
    make(entry, "dd", { textContent: value === undefined ? "no feasible plan " : `α = ${digits(value)} ` });
  }
  make(place, "p", { textContent: comparison(alpha, wedge) });
}
