// Show which exercises are solved: in a lesson, in the sidebar and in the contents.
import { make } from "./elements.js";
import { isCorrect } from "./judge.js";
import { addressOf, allLessons, lessonAt } from "./lessons.js";
import { keep, recall } from "./memory.js";
import { followReader, showWayBack } from "./place.js";

export { lastPlace } from "./place.js";

const isSolved = (exercise) => recall(`solved:${exercise.name}`) === "1";
const solvedIn = (lesson) => lesson.exercises.filter(isSolved).length;
const isFinished = (lesson) => solvedIn(lesson) === lesson.exercises.length;
const tick = (lesson) => (isFinished(lesson) ? "✓ " : "");

// A stored answer counts even if its lesson has not been opened since.
function judgeStoredAnswers() {
  const boxes = allLessons()
    .flatMap((lesson) => lesson.exercises)
    .filter((exercise) => exercise.check);
  for (const { name, check } of boxes) {
    const typed = recall(name);
    keep(`solved:${name}`, typed && isCorrect(check, typed) ? "1" : null);
  }
}

// Each of the next functions adds to the page, and returns a function that brings its part up to date.

function addLinks(parent, lesson) {
  const list = make(parent, "ul", { className: "exercise-links" });
  const links = lesson.exercises.map(({ section }) => make(make(list, "li"), "a", { href: addressOf(lesson, section) }));
  return () =>
    lesson.exercises.forEach((exercise, i) => {
      const solved = isSolved(exercise);
      links[i].textContent = solved ? `✓ ${exercise.number}` : exercise.number;
      links[i].title = links[i].ariaLabel = `Exercise ${exercise.number}, ${solved ? "solved" : "not solved yet"}`;
      links[i].classList.toggle("solved", solved);
    });
}

function addToLesson(lesson) {
  const panel = Object.assign(document.createElement("nav"), { className: "lesson-progress", ariaLabel: "Your progress" });
  (document.querySelector("article .facts") ?? document.querySelector("article h1")).after(panel);
  const tally = make(panel, "span", { className: "tally" });
  const updateLinks = addLinks(panel, lesson);
  return () => {
    tally.textContent = `${tick(lesson)}${solvedIn(lesson)} of ${lesson.exercises.length} exercises solved`;
    updateLinks();
  };
}

function addToContents(row, lesson) {
  const tally = row.querySelector(".tally");
  const atFirst = tally.textContent;
  const updateLinks = addLinks(row, lesson);
  const links = row.lastElementChild;
  return () => {
    const solved = solvedIn(lesson);
    tally.textContent = solved ? `${tick(lesson)}${solved} of ${lesson.exercises.length} solved` : atFirst;
    tally.classList.toggle("begun", solved > 0);
    links.hidden = !solved;
    updateLinks();
  };
}

function addToSidebar(link, lesson) {
  const badge = make(link, "span", { className: "sidebar-progress", role: "img" });
  return () => {
    const solved = solvedIn(lesson);
    badge.hidden = !solved;
    badge.textContent = `${tick(lesson)}${solved}/${lesson.exercises.length}`;
    badge.title = badge.ariaLabel = `${solved} of ${lesson.exercises.length} exercises solved`;
  };
}

function addEverywhere() {
  const updates = [showWayBack];
  const add = (lesson, addTo) => lesson?.exercises.length && updates.push(addTo(lesson));
  add(lessonAt(location.href), addToLesson);
  for (const row of document.querySelectorAll(".contents-progress [data-lesson]")) {
    add(lessonAt(row.querySelector("a").href), (lesson) => addToContents(row, lesson));
  }
  for (const link of document.querySelectorAll(".sidebar-tree a[href]")) {
    if (!link.hash) add(lessonAt(link.href), (lesson) => addToSidebar(link, lesson));
  }
  return () => updates.forEach((update) => update());
}

export function showProgress() {
  judgeStoredAnswers();
  const update = addEverywhere();
  update();
  document.addEventListener("work-changed", update);
  followReader();
}
