// Judge numbers and letters as the package does, from data that its checks export. Nothing leaves the page.
import { make } from "./elements.js";
import { keep, recall } from "./memory.js";
import { readNumbers } from "./typed.js";

const isClose = (found, wanted, share, least = 1e-8) => Math.abs(found - wanted) <= least + share * Math.abs(wanted);
const sixDigits = (number) => Number(number.toPrecision(6));
const numbersWanted = (check) => check.right?.exact.length;

export function judge(check, found) {
  if (check.letter) return found === check.letter ? [true, check.praise] : [false, check.wrong[found]];
  return judgeNumbers(check, found);
}

// The steps are those of elsp_teach/exercises/precision.py. The mistakes are tried first, so none is ever correct.
function judgeNumbers(check, found) {
  const { precision, nearly, noise } = check.shares;
  const right = check.right.exact;
  const agrees = (wanted, share = precision) => wanted.every((number, i) => isClose(found[i], number, share, noise));
  const distance = (numbers) => numbers.reduce((sum, number, i) => sum + Math.abs(found[i] - number), 0);

  function explains(slip) {
    if (agrees(right) && distance(right) <= distance(slip.exact)) return false;
    return agrees(slip.exact) || agrees(slip.twoDigits, noise);
  }

  const [slip] = check.slips.filter(explains).sort((one, other) => distance(one.exact) - distance(other.exact));
  if (slip) {
    const isTooShort = agrees(check.right.twoDigits, noise) && !agrees(slip.exact, noise);
    if (!isTooShort) return [false, slip.diagnosis];
  } else if (agrees(right)) {
    return [true, check.praise];
  }
  if (check.says.wrong) return [false, check.says.wrong];
  let words = found[0] > right[0] ? check.says.high : check.says.low;
  if (agrees(right, nearly)) words = check.says.close;
  return [false, words.replace("{}", sixDigits(found[0]))];
}

// What to say of an answer as it was typed or chosen: a class for its colour, and the words.
function respond(check, typed) {
  const count = numbersWanted(check);
  const found = check.letter ? typed : readNumbers(typed, count);
  if (!found) {
    const wanted = count > 1 ? `${count} numbers, with a comma and a space between them` : "one number or a calculation, such as 1234.5 or 3 * 7 / 2";
    return ["", `This could not be read. Type ${wanted}.`];
  }
  const [correct, words] = judge(check, found);
  const plain = check.letter || typed.split(",").every((part, i) => Number(part) === found[i]);
  const reading = plain ? "" : ` (Your answer was read as ${found.map(sixDigits).join(", ")}.)`;
  return correct ? ["correct", `✓ Correct. ${words}${reading}`] : ["not-yet", `✗ Not yet. ${words}${reading}`];
}

// Each of these two fills a form, and returns a function that puts an answer into it.
function addLetters(form, check, answer) {
  const buttons = [check.letter, ...Object.keys(check.wrong)]
    .sort()
    .map((value) => make(form, "button", { type: "button", value, textContent: `(${value})`, onclick: () => answer(value) }));
  return (letter) => buttons.forEach((button) => button.setAttribute("aria-pressed", button.value === letter));
}

function addField(form, check, answer) {
  const count = numbersWanted(check);
  const label = make(form, "label", { textContent: count > 1 ? `Your ${count} numbers ` : "Your answer " });
  const field = make(label, "input", { type: "text", required: true, autocomplete: "off", size: count > 1 ? 24 : 12 });
  make(form, "button", { textContent: "Check" });
  form.onsubmit = (event) => {
    event.preventDefault();
    answer(field.value);
  };
  return (typed) => (field.value = typed);
}

export function addForm(box, check) {
  const name = box.dataset.name;
  const [form, verdict] = [make(box, "form"), make(box, "p")];
  verdict.setAttribute("role", "status");
  const fill = (check.letter ? addLetters : addField)(form, check, (typed) => {
    keep(name, typed);
    show(typed);
  });
  const clear = make(form, "button", { type: "button", textContent: "Clear" });
  clear.onclick = () => {
    keep(name, null);
    show("");
    form.elements[0].focus();
  };
  function show(typed) {
    fill(typed);
    clear.hidden = !typed;
    [verdict.className, verdict.textContent] = typed ? respond(check, typed) : ["", ""];
  }
  show(recall(name) ?? "");
}
