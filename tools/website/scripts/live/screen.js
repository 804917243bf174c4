// Shows a film of the GA: three panels, a key, a sentence, and a slider with a Play button.
import { make } from "../elements.js";
import { library } from "../libraries.js";

const KINDS = ["feasible", "over budget", "over the time limit"];
const KEY = [["●", "feasible", "feasible"], ["✕", "over-budget", "over budget"], ["▲", "over-time", "over the time limit"], ["★", "best", "best member"], ["―", "median", "path of the median"]];
const TITLES = { whole: "The whole wedge", tip: "Close-up of the tip", progress: "The best feasible α so far" };
const NARROWEST = 150; // pixels; in less, the axes would leave no room
const FRAME_MS = 45;
const SLOW_START = 2.2; // Most of the change comes in the first generations, so they get most of the time.

export class Screen {
  constructor(parent, film) {
    this.film = film;
    this.earlier = [];
    this.generation = 0;
    this.timer = null;
    this.element = make(parent, "div", { className: "screen" });
    const bar = make(this.element, "div", { className: "transport" });
    this.button = make(bar, "button", { type: "button", onclick: () => (this.timer ? this.pause() : this.play(10)) });
    const label = make(bar, "label");
    this.words = make(label, "span");
    this.slider = make(label, "input", { type: "range", min: 0, ariaLabel: "show generation", autocomplete: "off" });
    this.slider.oninput = () => {
      this.pause();
      this.show(this.slider.valueAsNumber);
    };
    this.picture = make(this.element, "div", { className: "live-panels", role: "img" });
    this.panels = {};
    for (const [name, title] of Object.entries(TITLES)) {
      const panel = make(this.picture, "div", { className: name, ariaHidden: "true" });
      make(panel, "p", { textContent: title });
      this.panels[name] = make(panel, "div");
    }
    const key = make(this.element, "p", { className: "key" });
    for (const [mark, className, words] of KEY) {
      const entry = make(key, "span");
      make(entry, "span", { className, textContent: mark, ariaHidden: "true" });
      entry.append(` ${words}`);
    }
    this.sentence = make(this.element, "p", { className: "sentence" });
    this.pause();
    this.show(0);
    this.#drawOnceInSight();
  }

  // The plotting library is large, so it is fetched only when the picture comes near the screen.
  #drawOnceInSight() {
    const observer = new IntersectionObserver(
      async (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        this.plots = await library("wedge");
        observer.disconnect();
        new ResizeObserver(() => this.show(this.generation)).observe(this.picture);
      },
      { rootMargin: "600px" },
    );
    observer.observe(this.element);
  }

  load(film) {
    this.pause();
    this.film = film;
    this.show(0);
  }

  show(generation) {
    const { film } = this;
    const frames = film.upTo(generation);
    const frame = frames.at(-1);
    this.generation = Math.min(generation, film.latest);
    this.slider.max = film.generations;
    this.slider.value = this.generation;
    this.slider.disabled = this.button.disabled = !frame;
    this.words.textContent = `generation ${frame?.generation ?? 0}`;
    this.sentence.textContent = frame ? describe(frame) : "The members appear here when the GA runs.";
    this.picture.ariaLabel = `The population between the allowed and the least cost. ${this.sentence.textContent}`;
    if (!film.wedge) return Object.values(this.panels).forEach((panel) => panel.replaceChildren());
    if (!this.plots || this.picture.clientWidth < NARROWEST) return;
    const scene = { wedge: film.wedge, generations: film.generations, frames, earlier: this.earlier };
    const sizes = Object.values(this.panels).map((panel) => ({ width: panel.clientWidth, height: panel.clientHeight }));
    Object.entries(this.panels).forEach(([name, panel], i) => panel.replaceChildren(this.plots[name](scene, sizes[i])));
  }

  // Play on from here, so that the whole film would take this long. It waits for frames that have not yet arrived.
  play(seconds) {
    const { film } = this;
    if (film.isComplete && this.generation >= film.latest) this.show(0);
    let time = (this.generation / film.generations) ** (1 / SLOW_START);
    let before = performance.now();
    clearInterval(this.timer);
    this.button.textContent = "❚❚ Pause";
    this.timer = setInterval(() => {
      const now = performance.now();
      const available = (film.latest / film.generations) ** (1 / SLOW_START);
      time = Math.min(time + (now - before) / 1000 / seconds, available);
      before = now;
      const generation = Math.round(film.generations * time ** SLOW_START);
      if (generation !== this.generation || this.slider.disabled) this.show(generation);
      if (film.isComplete && generation >= film.latest) this.pause();
    }, FRAME_MS);
  }

  pause() {
    clearInterval(this.timer);
    this.timer = null;
    this.button.textContent = "▶ Play";
  }
}

function describe({ generation, kind, best }) {
  const counts = KINDS.map((words, index) => `${kind.filter((each) => each === index).length} ${words}`);
  const found = best === null ? "No member has been feasible yet." : `The best α so far is ${best.toFixed(4)}.`;
  return `Generation ${generation}: ${counts.join(", ")}. ${found}`;
}
