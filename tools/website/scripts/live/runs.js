// The reader's finished runs on one plant: a figure that compares them, and their best chromosomes.
import { make } from "../elements.js";
import { library } from "../libraries.js";
import { watch } from "../memory.js";
import { saveFile } from "../saving.js";
import { isSame, joined, storedRuns, storeRuns } from "./stored-runs.js";

// What a run shares with the others of its row. marking/site_work.py names the rows in the same way.
function inWords({ settings, code, ours }, runs) {
  const { population, generations, crossover_probability, mutation_probability } = settings;
  const length = generations === 1 ? "1 generation" : `${generations} generations`;
  const words = [`${population} members`, length, `crossover ${crossover_probability}`, `mutation ${mutation_probability}`];
  const codes = [...new Set(runs.map((run) => run.code))];
  if (codes.length > 1) words.push(`code version ${codes.indexOf(code) + 1}`);
  if (ours) words.push(`${ours} of our parts`);
  return words.join(", ");
}

export function addRuns(parent) {
  const section = make(parent, "div", { className: "runs", hidden: true });
  const heading = make(section, "p", { className: "count" });
  const figure = make(section, "div", { role: "img", ariaLabel: "The α of each run, in a row for each choice of settings and code. The list below has the numbers." });
  const bar = make(section, "div", { className: "bar" });
  const details = make(section, "details");
  make(details, "summary", { textContent: "Each run’s α and best chromosome" });
  const list = make(details, "ol");
  const undo = make(parent, "button", { type: "button", textContent: "Bring back the cleared runs", hidden: true });
  let plant = null;
  const ofThisPlant = () => storedRuns().filter((run) => isSame(run.plant, plant) && !run.cleared);

  async function drawn(width, onPaper) {
    const runs = ofThisPlant();
    const points = runs.map((run) => ({ row: inWords(run, runs), alpha: run.best?.at(-1) ?? null }));
    return (await library("wedge")).comparison(points, runs[0], { width, onPaper });
  }

  async function show(chosenPlant) {
    plant = chosenPlant;
    const runs = ofThisPlant();
    section.hidden = runs.length === 0;
    undo.hidden = !storedRuns().some((run) => isSame(run.plant, plant) && run.cleared);
    heading.textContent = `Your runs on ${plant}: ${runs.length}`;
    list.replaceChildren();
    for (const run of runs) {
      const { settings, best } = run;
      const item = make(list, "li");
      make(item, "strong", { textContent: best ? `α = ${best.at(-1).toFixed(4)}` : "No feasible plan" });
      item.append(` with ${inWords(run, runs)} and seed ${settings.seed}. `);
      if (best) make(item, "code", { textContent: `[${best.map((gene) => gene.toFixed(6)).join(", ")}]` });
    }
    if (runs.length) figure.replaceChildren(await drawn(figure.clientWidth, false));
  }

  async function save() {
    saveFile("my-runs.svg", new XMLSerializer().serializeToString(await drawn(720, true)), "image/svg+xml");
  }

  function store(runs) {
    storeRuns(runs);
    show(plant);
  }

  const setCleared = (cleared) => store(storedRuns().map((run) => (isSame(run.plant, plant) ? { ...run, cleared } : run)));

  function clear() {
    setCleared(true);
    undo.focus();
  }

  undo.onclick = () => setCleared(false);
  make(bar, "button", { type: "button", textContent: "Save the figure", onclick: save });
  make(bar, "button", { type: "button", textContent: "Clear the figure", onclick: clear });
  watch("runs", () => show(plant));

  const add = (run) => store(joined(storedRuns(), [run]));

  return { show, add };
}
