// Where a loaded file and this browser hold different answers, show both and let the reader choose.
import { make } from "./elements.js";
import { allLessons } from "./lessons.js";

function inWords(name) {
  for (const lesson of allLessons()) {
    const exercise = lesson.exercises.find((each) => each.name === name);
    if (exercise) return `Lesson ${lesson.number}, exercise ${exercise.number}`;
  }
  const [, isText, lab, part] = name.match(/^(text:)?lab(\d+)(?:-(\w+))?$/) ?? [];
  if (isText) return `Lab ${lab}, your written ${part ? `answer on the ${part}` : "answers"}`;
  if (lab) return `Lab ${lab}, your working`;
  return name === "student-id" ? "Your student ID" : name.replaceAll("-", " ");
}

// Gives the names for which this browser's answer stays, or null if the reader cancels.
export async function askWhichToKeep(conflicts) {
  if (conflicts.length === 0) return [];
  const dialog = make(document.body, "dialog", { className: "which-work", ariaLabel: "Which answers do you want?" });
  make(dialog, "p", { textContent: "This browser and the file hold different answers. Choose the ones to keep." });
  const form = make(dialog, "form", { method: "dialog" });
  const keepsOurs = conflicts.map(({ name, here, file }) => {
    const group = make(form, "fieldset");
    make(group, "legend", { textContent: inWords(name) });
    const addSide = (words, { text, isSolved }, checked) => {
      const label = make(group, "label");
      const button = make(label, "input", { type: "radio", name, checked });
      label.append(` ${words}${isSolved ? " (✓ correct)" : ""}`);
      make(group, "pre", { className: "printed", tabIndex: 0, textContent: text });
      return button;
    };
    const fileIsBetter = file.isSolved && !here.isSolved;
    const ours = addSide("in this browser", here, !fileIsBetter);
    addSide("in the file", file, fileIsBetter);
    return ours;
  });
  const bar = make(form, "div", { className: "bar" });
  make(bar, "button", { value: "load", className: "primary", textContent: "Keep the chosen answers" });
  make(bar, "button", { value: "", textContent: "Cancel" });
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve));
  dialog.remove();
  return dialog.returnValue ? conflicts.filter((_, place) => keepsOurs[place].checked).map(({ name }) => name) : null;
}
