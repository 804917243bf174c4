// The box of an exercise that needs Python: an editor, its buttons, what the code prints, and the verdict.
import { codeOf } from "./code.js";
import { make } from "./elements.js";
import { library } from "./libraries.js";
import { keep, recall, watch } from "./memory.js";
import { askPython, explainServing, ON_DISK, startPython, stopPython, Unfinished } from "./python.js";

const KEYS = "Ctrl+Enter runs the code. Tab indents. To leave the editor, press Esc and then Tab.";
const SLOW = "Still running. If a loop never ends, choose Stop.";
const SLOW_MS = 4000;
const LOOKS = {
  correct: ["correct", "✓ Correct."],
  "not yet": ["not-yet", "✗ Not yet."],
  "not attempted": ["", "○ Not attempted."],
};

// Show a verdict, or plain words.
export function say(status, { status: kind, message = "" } = {}) {
  const [className, opening] = LOOKS[kind] ?? ["", ""];
  status.className = className;
  status.textContent = `${opening} ${message}`.trim();
}

// Run and Stop. A button that is not in use stays in the order of the Tab key, so that the focus is never lost.
export function addRunAndStop(bar, run) {
  const runButton = make(bar, "button", { type: "button", className: "primary", textContent: "Run", disabled: ON_DISK });
  const stopButton = make(bar, "button", { type: "button", textContent: "Stop", ariaDisabled: "true" });
  let running = 0;
  async function begin(...given) {
    running += 1;
    stopButton.ariaDisabled = "false";
    try {
      await run(...given);
    } finally {
      running -= 1;
      stopButton.ariaDisabled = String(running === 0);
    }
  }
  runButton.onclick = () => begin();
  stopButton.onclick = () => running && stopPython("Stopped. Your code is kept, and you can run it again.");
  return begin;
}

// `obstacle` gives the reason why the code cannot run yet, if there is one.
export async function addEditor(box, obstacle = () => "") {
  const { name } = box.dataset;
  const { starter, label, printed } = JSON.parse(box.dataset.editor);
  const { create } = await library("editor");
  box.replaceChildren();
  const holder = make(box, "div", { className: "editor" });
  const keys = make(box, "p", { className: "keys", id: `keys-${name}`, textContent: KEYS });
  const bar = make(box, "div", { className: "bar" });
  if (ON_DISK) explainServing(box);
  const waiting = make(box, "div");
  const output = addOutput(box);
  const status = make(box, "p");
  status.setAttribute("role", "status");

  const begin = addRunAndStop(bar, run);
  const attributes = { "aria-label": `Your code for ${label}`, "aria-describedby": keys.id };
  const editor = create(holder, { code: codeOf(name, starter), attributes, onEdit, onRun: () => ON_DISK || begin() });
  const button = (textContent, onclick, className = "") => make(bar, "button", { type: "button", textContent, onclick, className });
  const reset = button("Reset", startAgain);
  const putBack = button("Put my code back", undoReset);
  button("Indent", editor.indent, "for-touch");
  button("Outdent", editor.outdent, "for-touch");
  button("Undo", editor.undo, "for-touch");

  function save() {
    const code = editor.code();
    keep(`code:${name}`, code === starter ? null : code);
    keep(name, null);
  }

  function onEdit() {
    save();
    keep(`solved:${name}`, null);
    showWhatIsStored();
    startPython(); // It is then ready when the reader is.
  }

  function startAgain() {
    const code = editor.code();
    if (code === starter) return;
    editor.type(starter);
    keep(`before-reset:${name}`, code);
    output.replaceChildren();
    showWhatIsStored();
  }

  // Whatever was typed since the reset changes places with the old code, so this button too loses nothing.
  function undoReset() {
    const code = editor.code();
    editor.type(recall(`before-reset:${name}`));
    keep(`before-reset:${name}`, code === starter ? null : code);
    showWhatIsStored();
    reset.focus();
  }

  function showWhatIsStored() {
    const code = codeOf(name, starter);
    if (code !== editor.code()) editor.follow(code);
    putBack.hidden = recall(`before-reset:${name}`) === null;
    say(status, recall(`solved:${name}`) ? { status: "correct", message: "This code passed its check." } : {});
  }

  let latest = null;
  async function run() {
    if (obstacle()) return say(status, { message: obstacle() });
    const thisRun = (latest = { code: editor.code() });
    save();
    output.replaceChildren();
    say(status, { message: "Running…" });
    const slow = setInterval(() => waiting.firstChild || say(status, { message: SLOW }), SLOW_MS);
    let verdict;
    try {
      verdict = await askPython({ kind: "run", name }, waiting, (news) => output.append(news.printed));
    } catch (error) {
      if (!(error instanceof Unfinished)) throw error;
      verdict = { message: error.message };
    } finally {
      clearInterval(slow);
    }
    if (thisRun !== latest) return;
    if (thisRun.code !== editor.code()) return say(status, { message: "The code was changed while it ran. Run it again." });
    if (verdict.status) keep(`solved:${name}`, verdict.status === "correct" ? "1" : null);
    if (verdict.status === "correct") keep(`before-reset:${name}`, null);
    showWhatIsStored();
    editor.markLine(verdict.line ?? null);
    say(status, verdict);
  }

  for (const key of [name, `code:${name}`, `solved:${name}`, `before-reset:${name}`]) watch(key, showWhatIsStored);
  showWhatIsStored();
  if (printed && editor.code() === starter) {
    output.append(printed);
    say(status, { message: "This is the result that the lesson stores. Choose Run to get your own." });
  }
  return { showWhatIsStored };
}

export function addOutput(parent) {
  return make(parent, "pre", { className: "printed", tabIndex: 0, role: "log", ariaLabel: "What your code prints", ariaLive: "off" });
}
