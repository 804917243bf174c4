// The reader's finished runs on one plant: a figure that compares them, and their best chromosomes.
import { make } from "../elements.js";
import { library } from "../libraries.js";
import { watch } from "../memory.js";
import { saveFile } from "../saving.js";
import { isSame, joined, storedRuns, storeRuns } from "./stored-runs.js";

function inWords({ population, generations, crossover_probability, mutation_probability }) {
  const length = generations === 1 ? "1 generation" : `${generations} generations`;
  return `${population} members, ${length}, crossover ${crossover_probability}, mutation ${mutation_probability}`;
}

export function addRuns(parent) {
  const section = make(parent, "div", { className: "runs", hidden: true });
  const heading = make(section, "p", { className: "count" });
  const figure = make(section, "div", { role: "img", ariaLabel: "The α of each run, in a row for each choice of settings. The list below has the numbers." });
  const bar = make(section, "div", { className: "bar" });
  const details = make(section, "details");
  make(details, "summary", { textContent: "Each run’s α and best chromosome" });
  const list = make(details, "ol");
  const undo = make(parent, "button", { type: "button", textContent: "Bring back the cleared runs", hidden: true });
  let plant = null;
  let cleared = [];
  const ofThisPlant = () => storedRuns().filter((run) => isSame(run.plant, plant));

  async function drawn(width, onPaper) {
    const runs = ofThisPlant();
    const points = runs.map((run) => ({ row: inWords(run.settings), alpha: run.best?.at(-1) ?? null }));
    return (await library("wedge")).comparison(points, runs[0], { width, onPaper });
  }

  async function show(chosenPlant) {
    plant = chosenPlant;
    const runs = ofThisPlant();
    section.hidden = runs.length === 0;
    heading.textContent = `Your runs on ${plant}: ${runs.length}`;
    list.replaceChildren();
    for (const { settings, best } of runs) {
      const item = make(list, "li");
      make(item, "strong", { textContent: best ? `α = ${best.at(-1).toFixed(4)}` : "No feasible plan" });
      item.append(` with ${inWords(settings)} and seed ${settings.seed}. `);
      if (best) make(item, "code", { textContent: `[${best.map((gene) => gene.toFixed(6)).join(", ")}]` });
    }
    if (runs.length) figure.replaceChildren(await drawn(figure.clientWidth, false));
  }

  async function save() {
    saveFile("my-runs.svg", new XMLSerializer().serializeToString(await drawn(720, true)), "image/svg+xml");
  }

  function store(runs) {
    storeRuns(runs);
    undo.hidden = cleared.length === 0;
    show(plant);
  }

  function clear() {
    cleared = joined(cleared, ofThisPlant());
    store(storedRuns().filter((run) => !isSame(run.plant, plant)));
    undo.focus();
  }

  undo.onclick = () => store(joined(cleared.splice(0), storedRuns()));
  make(bar, "button", { type: "button", textContent: "Save the figure", onclick: save });
  make(bar, "button", { type: "button", textContent: "Clear the figure", onclick: clear });
  watch("runs", () => show(plant));

  // A run that is made again replaces its earlier result, which may have come from other code.
  const add = (run) => store(joined(storedRuns(), [run]));

  return { show, add };
}
