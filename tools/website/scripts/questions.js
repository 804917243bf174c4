// The box of a number or letter exercise. Nothing leaves the page.
import { make } from "./elements.js";
import { judge } from "./judge.js";
import { keep, recall, watch } from "./memory.js";

const UNIT_LABELS = { "": "", number: "", percent: "%", fraction: "fraction or %" };

// Each of these two fills a form, and returns a function that puts an answer into it.
function addLetters(form, check, { submit }) {
  const group = make(form, "div", { className: "letters", role: "group", ariaLabel: "Your answer" });
  const buttons = [check.letter, ...Object.keys(check.wrong)]
    .sort()
    .map((value) => make(group, "button", { type: "button", value, textContent: `(${value})`, onclick: () => submit(value) }));
  return (letter) => buttons.forEach((button) => button.setAttribute("aria-pressed", button.value === letter));
}

function addField(form, check, { name, submit, edit }) {
  const label = make(form, "label");
  make(label, "span", { className: "prompt", textContent: check.count > 1 ? `Your ${check.count} numbers ` : "Your answer " });
  const field = make(label, "input", { type: "text", required: true, autocomplete: "off", autocapitalize: "off", spellcheck: false });
  const unit = UNIT_LABELS[check.unit] ?? check.unit;
  if (unit) make(label, "span", { className: "unit", textContent: ` ${unit}` });
  make(form, "button", { className: "primary", textContent: "Check" });
  const digits = make(form, "small", { id: `digits-${name}`, textContent: "If you round, keep three significant digits." });
  field.setAttribute("aria-describedby", digits.id);
  field.oninput = () => edit(field.value);
  form.onsubmit = (event) => {
    event.preventDefault();
    submit(field.value);
  };
  return (typed) => {
    if (field.value !== typed) field.value = typed; // Setting it moves the cursor.
  };
}

function showVerdict(status, verdict) {
  if (!verdict) {
    status.className = status.textContent = "";
    return;
  }
  const text = `${verdict.correct ? "✓ Correct." : verdict.isUnread ? "○ Not checked." : "✗ Not yet."} ${verdict.words}`.trim();
  status.className = verdict.correct ? "correct" : "not-yet";
  if (status.textContent !== text) status.textContent = text; // A screen reader reads out every change.
}

// Fill an empty element. It holds an answer that was checked, or else a draft that was only typed.
export function addForm(box, check) {
  const name = box.dataset.name;
  const draft = `draft:${name}`;
  const form = make(box, "form", { className: "answer" });
  const status = make(box, "p");
  status.setAttribute("role", "status");
  const fill = (check.letter ? addLetters : addField)(form, check, { name, submit, edit });
  const clear = make(form, "button", { type: "button", textContent: "Clear" });

  function show() {
    const answer = recall(name);
    const text = answer ?? recall(draft) ?? "";
    const verdict = answer ? judge(check, answer) : null;
    fill(text);
    clear.hidden = !text;
    showVerdict(status, verdict);
    keep(`solved:${name}`, verdict?.correct ? "1" : null);
  }

  function submit(typed) {
    keep(name, typed);
    keep(draft, null);
    show();
  }

  function edit(typed) {
    keep(draft, typed || null);
    keep(name, null);
    show();
  }

  clear.onclick = () => {
    edit("");
    form.elements[0].focus();
  };
  for (const key of [name, draft]) watch(key, () => form.isConnected && show());
  show();
}
