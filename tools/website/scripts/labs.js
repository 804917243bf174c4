// A lab task: the plant of the reader's ID, an editor for the working, and a place for the written answers.
import { addEditor } from "./editors.js";
import { make } from "./elements.js";
import { isSame } from "./live/stored-runs.js";
import { everything, keep, recall, watch } from "./memory.js";
import { askPython, explainServing, ON_DISK } from "./python.js";

// An ID's plant never changes, so it is stored, and the next visit needs no Python to show it.
function storedTask(lab) {
  const stored = JSON.parse(recall(`task:${lab}`));
  return stored && isSame(stored.studentId, recall("student-id")) ? stored : null;
}

function showTask(place, { headline, notes, rows: [headings, ...rows] }) {
  const words = make(place, "p");
  make(words, "strong", { textContent: headline });
  for (const note of notes) make(place, "p", { textContent: note });
  const table = make(make(place, "div", { className: "table-wrapper", tabIndex: 0 }), "table");
  const head = make(make(table, "thead"), "tr");
  for (const textContent of headings) make(head, "th", { textContent, scope: "col", className: "numeric" });
  const body = make(table, "tbody");
  for (const cells of rows) {
    const row = make(body, "tr");
    for (const textContent of cells) make(row, "td", { textContent, className: "numeric" });
  }
  window.dispatchEvent(new Event("resize")); // so that the table is fitted to the screen
}

function changeStudent(studentId) {
  const marked = Object.keys(everything()).filter((key) => /^solved:lab\d+$/.test(key));
  if (!isSame(studentId, recall("student-id"))) marked.forEach((key) => keep(key, null)); // They were right for another plant.
  keep("student-id", studentId);
}

export function addTask(box) {
  const { lab } = box.dataset;
  const form = make(box, "form", { className: "answer" });
  const label = make(form, "label");
  make(label, "span", { className: "prompt", textContent: "Your student ID " });
  const field = make(label, "input", { type: "text", required: true, maxLength: 100, autocomplete: "off", autocapitalize: "off", spellcheck: false });
  make(form, "button", { className: "primary", textContent: "Get my task", disabled: ON_DISK });
  if (ON_DISK) explainServing(box);
  const waiting = make(box, "div");
  const notice = make(box, "p", { ariaLive: "polite" });
  const place = make(box, "div", { className: "cell_output" });

  const working = document.querySelector(`.question[data-name="${lab}"]`);
  const editor = addEditor(working, () => (recall("student-id") ? "" : "First type your student ID above, and choose “Get my task”."));

  function show() {
    const task = storedTask(lab);
    field.value = recall("student-id") ?? "";
    notice.textContent = "";
    place.replaceChildren();
    if (task) {
      showTask(place, task);
    } else if (field.value) {
      notice.textContent = "Choose “Get my task” to see the plant of this ID.";
    } else {
      notice.textContent = "This plant is only an example. Get your own task before you begin.";
      showTask(place, JSON.parse(box.dataset.example));
    }
  }

  form.onsubmit = async (event) => {
    event.preventDefault();
    const studentId = field.value.trim();
    if (!studentId) return (notice.textContent = "Type your student ID first.");
    notice.textContent = "Making your plant…";
    const task = await askPython({ kind: "task", lab, studentId }, waiting).catch((error) => error);
    if (!task.rows) return (notice.textContent = task.message);
    changeStudent(studentId);
    keep(`task:${lab}`, JSON.stringify({ ...task, studentId }));
    show();
    notice.textContent = "Here is your plant.";
    (await editor).showWhatIsStored();
  };
  watch("student-id", show);
  watch(`task:${lab}`, show);
  show();
}

export function addWriting(area) {
  const key = `text:${area.dataset.lab}`;
  const show = () => {
    if (area.value !== (recall(key) ?? "")) area.value = recall(key) ?? "";
    if (area.value) area.closest(".writing").hidden = false;
  };
  area.oninput = () => keep(key, area.value || null);
  watch(key, show);
  show();
}
