// Practice without end. The page holds each topic's first problem, and Python makes every other.
import { make } from "./elements.js";
import { library } from "./libraries.js";
import { everything, keep, recall } from "./memory.js";
import { askPython, explainServing, ON_DISK } from "./python.js";
import { addForm } from "./questions.js";

const MIXED = "mixed";

export async function addPractice(box) {
  const topics = JSON.parse(box.dataset.topics);
  const { asHtml } = await library("markdown");
  const form = make(box, "form", { className: "choose" });
  const menu = make(make(form, "label", { textContent: "Topic " }), "select");
  for (const { name, title } of topics) make(menu, "option", { value: name, textContent: title });
  make(menu, "option", { value: MIXED, textContent: "A mixed test" });
  const seedField = make(make(form, "label", { textContent: "Seed " }), "input", { type: "number", min: 0, max: 1e9, value: 1, required: true });
  make(form, "button", { textContent: "Show" });
  if (ON_DISK) explainServing(box);
  const waiting = make(box, "div");
  const notice = make(box, "p", { ariaLive: "polite" });
  const place = make(box, "div", { className: "exercise" });
  const next = make(box, "button", { type: "button", className: "primary", textContent: "Next problem" });
  const streakLine = make(box, "p", { className: "record", ariaLive: "polite" });
  const record = make(box, "p", { className: "record" });

  let untried = null; // the box of the problem that is shown, until its first answer is checked
  let streak = 0;

  function countFirstTry() {
    if (!untried || recall(untried.dataset.name) === null) return;
    if (untried.querySelector("[role=status]").textContent.startsWith("○")) return; // It could not be read, so it is no try.
    streak = recall(`solved:${untried.dataset.name}`) ? streak + 1 : 0;
    untried = null;
    streakLine.textContent = `Right at the first try, in a row: ${streak}`;
  }

  // The mixed test is that of the notebook.
  const topicOf = (seed) => (menu.value === MIXED ? topics[(seed * 7) % topics.length] : topics[menu.selectedIndex]);

  async function show(seed) {
    const topic = topicOf(seed);
    const request = { kind: "practice", topic: topic.name, seed };
    const asked = (show.latest = request);
    let problem = topic.first;
    if (seed !== 1) problem = ON_DISK ? { message: "Every seed but 1 needs Python." } : await askPython(request, waiting).catch((error) => error);
    if (asked !== show.latest) return;
    notice.textContent = problem.message ?? "";
    if (!problem.question) return;
    seedField.value = seed;
    place.replaceChildren();
    make(place, "h3", { textContent: `${menu.value === MIXED ? "Mixed test" : topic.title} (seed ${seed})`, tabIndex: -1 });
    make(place, "div", { innerHTML: asHtml(problem.question) });
    const answer = make(place, "div", { className: "question" });
    answer.dataset.name = `${topic.name}-${seed}`;
    addForm(answer, problem.check);
    untried = recall(answer.dataset.name) === null ? answer : null;
    const steps = make(place, "details", { className: "solution" });
    make(steps, "summary", { textContent: "Steps" });
    make(steps, "div", { innerHTML: asHtml(problem.steps) });
    if (topic.page) make(make(steps, "p"), "a", { href: topic.page, textContent: `Lesson ${topic.page.slice(0, 2)} explains this.` });
    for (const table of place.querySelectorAll("table")) {
      const wrapper = table.insertAdjacentElement("beforebegin", make(place, "div", { className: "table-wrapper", tabIndex: 0 }));
      wrapper.append(table);
    }
    showRecord();
  }

  function showRecord() {
    const answered = Object.keys(everything()).map((key) => key.match(/^([a-z0-9-]+)-(\d+)$/));
    const own = answered.filter((match) => match && topicOf(Number(match[2])).name === match[1]);
    record.replaceChildren(own.length ? "Your answers so far: " : "");
    for (const [key, , seed] of own.sort((one, other) => one[2] - other[2])) {
      const textContent = `${recall(`solved:${key}`) ? "✓" : "○"} seed ${seed}`;
      make(record, "button", { type: "button", textContent, onclick: () => showAndFocus(Number(seed)) });
    }
  }

  async function showAndFocus(seed) {
    await show(seed);
    place.querySelector("h3").focus();
  }

  next.onclick = () => {
    let seed = Number(place.querySelector(".question").dataset.name.split("-").pop()) + 1;
    while (recall(`${topicOf(seed).name}-${seed}`) !== null) seed += 1;
    showAndFocus(seed);
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    show(seedField.valueAsNumber);
  };
  menu.onchange = () => {
    keep("topic", menu.value);
    streak = 0;
    streakLine.textContent = "";
    show(1);
  };
  place.addEventListener("submit", countFirstTry);
  document.addEventListener("work-changed", showRecord);
  menu.value = recall("topic");
  if (!menu.value) menu.selectedIndex = 0;
  show(1);
}
