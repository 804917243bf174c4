// The reader's finished runs on one plant: a figure that compares them, and their best chromosomes.
import { make } from "../elements.js";
import { library } from "../libraries.js";
import { keep, recall } from "../memory.js";

const MOST_KEPT = 200;
const storedRuns = () => JSON.parse(recall("runs") ?? "[]");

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
  let plant = null;
  const ofThisPlant = () => storedRuns().filter((run) => run.plant === plant);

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
    const text = new XMLSerializer().serializeToString(await drawn(720, true));
    const href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
    make(document.createDocumentFragment(), "a", { href, download: "my-runs.svg" }).click();
  }

  function store(runs) {
    keep("runs", runs.length ? JSON.stringify(runs.slice(-MOST_KEPT)) : null);
    show(plant);
  }

  make(bar, "button", { type: "button", textContent: "Save the figure", onclick: save });
  make(bar, "button", { type: "button", textContent: "Clear the figure", onclick: () => store(storedRuns().filter((run) => run.plant !== plant)) });

  // A run that is made again replaces its earlier result, which may have come from other code.
  function add(run) {
    const isRepeated = (old) => old.plant === run.plant && JSON.stringify(old.settings) === JSON.stringify(run.settings);
    store([...storedRuns().filter((old) => !isRepeated(old)), run]);
  }

  return { show, add };
}
