// The live picture in its three places: with the reader's parts, with ours, and as a film on the front page.
import { addRunAndStop } from "../editors.js";
import { make } from "../elements.js";
import { library } from "../libraries.js";
import { askPython, explainServing, ON_DISK, stopPython } from "../python.js";
import { Film } from "./film.js";
import { addParts } from "./parts.js";
import { addRunList, showResult } from "./results.js";
import { Screen } from "./screen.js";
import { addSettings } from "./settings.js";

const MOST_EARLIER = 20;
const prefersStillness = () => window.matchMedia("(prefers-reduced-motion: reduce)").matches;

// What the two pictures in the lessons share. `run` gives the best chromosome, or null if the run did not finish.
function addStage(box, cases, level) {
  const waiting = make(box, "div");
  const screen = new Screen(box, new Film(cases[level].wedge, cases[level].settings.generations));
  const output = make(box, "pre", { className: "printed", tabIndex: 0, role: "log", ariaLabel: "What your code prints", ariaLive: "off" });
  const status = make(box, "div", { className: "result" });
  status.setAttribute("role", "status");

  async function run(settings, { own, onParts }) {
    const film = new Film(cases[settings.level]?.wedge ?? screen.film.wedge, settings.generations);
    screen.load(film);
    output.replaceChildren();
    status.textContent = "Running…";
    const result = await askPython({ kind: "ga", settings, own }, waiting, (news) => {
      if (news.wedge) film.wedge = news.wedge;
      if (news.parts) onParts(news.parts);
      if (news.printed) output.append(news.printed);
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
  const settings = addSettings(box, { cases, level, offersOwnPlant: true, isOpen: true, onChange: () => {} });
  const bar = make(box, "div", { className: "bar" });
  if (ON_DISK) explainServing(box);
  const { screen, status, run } = addStage(box, cases, level);
  const addToList = addRunList(box);
  const finished = [];

  const begin = addRunAndStop(bar, async () => {
    const chosen = settings.read();
    if (!chosen) return;
    bar.scrollIntoView({ block: "start", behavior: prefersStillness() ? "instant" : "smooth" });
    let own = 0;
    screen.earlier = finished.filter((each) => each.level === chosen.level).map(({ film }) => film).slice(-MOST_EARLIER);
    const result = await run(chosen, { own: true, onParts: (findings) => (own = showParts(findings)) });
    if (!result) return;
    const whose = own === parts.length ? "your GA" : `this run (${own} of ${parts.length} parts are yours)`;
    showResult(status, { best: result.best, wedge: result.film.wedge, whose });
    addToList(chosen, result.best);
    finished.push({ level: chosen.level, film: result.film });
  });
  const again = make(bar, "button", { type: "button", textContent: "Next seed", disabled: ON_DISK });
  again.onclick = () => {
    settings.nextSeed();
    begin();
  };
}

// The runs that the lesson asks about were recorded when the site was built. Any other needs Python.
async function addOurGa(box, { cases, level }) {
  const isOpen = window.innerWidth > 600; // On a phone, the settings would keep the buttons and the picture apart.
  const settings = addSettings(box, { cases, level, offersOwnPlant: false, isOpen, onChange: () => show(true) });
  if (ON_DISK) explainServing(box);
  const { screen, status, run } = addStage(box, cases, level);
  const recordings = await library("recordings");

  async function show(plays) {
    const chosen = settings.read();
    if (!chosen) return;
    stopPython();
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
