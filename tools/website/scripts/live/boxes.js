// The live picture in its three places: with the reader's parts, with ours, and as a film on the front page.
import { addOutput, addRunAndStop } from "../editors.js";
import { make } from "../elements.js";
import { library } from "../libraries.js";
import { recall } from "../memory.js";
import { askPython, explainServing, ON_DISK, stopPython } from "../python.js";
import { Film } from "./film.js";
import { addParts } from "./parts.js";
import { showCount, showResult } from "./results.js";
import { addRuns } from "./runs.js";
import { Screen } from "./screen.js";
import { addSettings, OWN_PLANT } from "./settings.js";
import { isSame, storedRuns } from "./stored-runs.js";

const MOST_EARLIER = 20;
const prefersStillness = () => window.matchMedia("(prefers-reduced-motion: reduce)").matches;

// What the two pictures in the lessons share. `run` gives the best chromosome, or null if the run did not finish.
function addStage(box, cases, level) {
  const waiting = make(box, "div");
  const screen = new Screen(box, new Film(cases[level].wedge, cases[level].settings.generations));
  const status = make(box, "div", { className: "result" });
  status.setAttribute("role", "status");
  const prints = make(box, "details", { hidden: true });
  make(prints, "summary", { textContent: "Your functions print something. Remove the prints when you no longer need them." });
  const output = addOutput(prints);

  async function run(settings, { own, onParts }) {
    const film = new Film(cases[settings.level]?.wedge ?? null, settings.generations);
    screen.load(film);
    output.replaceChildren();
    prints.hidden = true;
    status.textContent = "Running…";
    const result = await askPython({ kind: "ga", settings, own }, waiting, (news) => {
      if (news.wedge) film.wedge = news.wedge;
      if (news.parts) onParts(news.parts);
      if (news.printed) output.append(news.printed);
      if (news.printed) prints.hidden = false;
      if (news.frame) film.add(news.frame);
      if (news.frame?.generation === 0) screen.play(own ? 5 : 7);
    }).catch((error) => error);
    film.isComplete = true;
    if (screen.film !== film) return null;
    if (result.message) status.textContent = result.message;
    return result.message ? null : { film, best: result.best };
  }

  return { screen, status, run };
}

function addOwnGa(box, { cases, level, parts }) {
  const showParts = addParts(box, parts);
  const settings = addSettings(box, { cases, level, offersOwnPlant: true, isOpen: true, onChange: followLevel });
  const bar = make(box, "div", { className: "bar" });
  if (ON_DISK) explainServing(box);
  const { screen, status, run } = addStage(box, cases, level);
  const runs = addRuns(box);
  const ownPlant = () => `the plant of ${recall("student-id")}`;
  const plantName = () => (settings.level() === OWN_PLANT ? ownPlant() : `the press at ${settings.level()} %`);
  let plant = plantName();
  let films = [];
  runs.show(plant);
  if (isSame(storedRuns().at(-1)?.plant, ownPlant())) settings.chooseOwnPlant();
  document.addEventListener("work-changed", followLevel); // The ID may have changed.

  // The picture never shows one plant under the name of another.
  function followLevel() {
    if (plant === plantName()) return;
    plant = plantName();
    films = screen.earlier = [];
    screen.load(new Film(cases[settings.level()]?.wedge ?? null, screen.film.generations));
    status.textContent = "";
    runs.show(plant);
  }

  // Gives the run's result, or null if it was not finished.
  async function runOnce() {
    const chosen = settings.read();
    if (!chosen) return null;
    followLevel();
    let own = 0;
    let code = "";
    function onParts(findings) {
      own = showParts(findings);
      code = parts.map(({ name }) => findings[name].code).join();
    }
    screen.earlier = films;
    const result = await run(chosen, { own: true, onParts });
    if (!result) return null;
    const { best, film } = result;
    const whose = own === parts.length ? "your GA" : `this run (${own} of ${parts.length} parts are yours)`;
    showResult(status, { best, wedge: film.wedge, whose });
    runs.add({ plant, settings: chosen, code, ours: parts.length - own, best, exact: film.wedge.exact, printed: film.wedge.printed });
    films = [...films, film].slice(-MOST_EARLIER);
    return result;
  }

  const begin = addRunAndStop(bar, async (count = 1) => {
    bar.scrollIntoView({ block: "start", behavior: prefersStillness() ? "instant" : "smooth" });
    const alphas = [];
    while (alphas.length < count) {
      if (alphas.length) settings.nextSeed();
      const result = await runOnce();
      if (!result) return;
      alphas.push(result.best?.at(-1));
    }
    if (count > 1) showCount(status, alphas, screen.film.wedge);
  });
  const nextSeed = () => {
    settings.nextSeed();
    begin();
  };
  const tenSeeds = () => {
    settings.firstSeed();
    begin(10);
  };
  make(bar, "button", { type: "button", textContent: "Next seed", disabled: ON_DISK, onclick: nextSeed });
  make(bar, "button", { type: "button", textContent: "Ten seeds", disabled: ON_DISK, onclick: tenSeeds });
}

// The runs that the lesson asks about were recorded when the site was built. Any other needs Python.
async function addOurGa(box, { cases, level }) {
  const settings = addSettings(box, { cases, level, offersOwnPlant: false, isOpen: false, onChange: () => show(true) });
  if (ON_DISK) explainServing(box);
  const { screen, status, run } = addStage(box, cases, level);
  const recordings = await library("recordings");

  async function show(plays) {
    const chosen = settings.read();
    if (!chosen) return;
    stopPython();
    if (plays && !box.querySelector("details").open) box.scrollIntoView({ block: "start" });
    let result = recordings.find((each) => Object.keys(chosen).every((name) => each.settings[name] === chosen[name]));
    if (result) {
      screen.load(new Film(result.wedge, chosen.generations, result.frames));
      if (plays) screen.play(7);
      else screen.show(chosen.generations);
    } else if (ON_DISK) {
      screen.load(new Film(cases[chosen.level].wedge, chosen.generations));
      status.textContent = "These settings need Python.";
    } else {
      result = await run(chosen, { own: false });
    }
    if (result) showResult(status, { best: result.best, wedge: screen.film.wedge, whose: "this run" });
  }
  show(false);
}

export function addLivePicture(box) {
  const data = JSON.parse(box.dataset.live);
  box.replaceChildren();
  return data.parts ? addOwnGa(box, data) : addOurGa(box, data);
}

export async function addFrontPicture(box) {
  const [{ wedge, settings, frames }] = await library("recordings");
  box.classList.add("live");
  const screen = new Screen(box, new Film(wedge, settings.generations, frames));
  if (prefersStillness()) return screen.show(settings.generations);
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      screen.play(14);
    },
    { threshold: 0.3 },
  );
  observer.observe(box);
}
