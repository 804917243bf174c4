// The controls of a run. Each number has a slider, and a box in which it can be typed exactly.
import { make } from "../elements.js";
import { recall } from "../memory.js";

export const OWN_PLANT = "lab3";
const NUMBERS = {
  population: { words: "population", min: 2, max: 500, step: 1 },
  generations: { words: "generations", min: 1, max: 1000, step: 1 },
  crossover_probability: { words: "crossover probability", min: 0, max: 1, step: 0.001 },
  mutation_probability: { words: "mutation probability", min: 0, max: 1, step: 0.001 },
};
const PRESETS = { "The paper’s settings": {}, "10 members": { population: 10 }, "No crossover": { crossover_probability: 0 } };

// `cases` holds Table 4's settings for each level. `onChange` is called when the reader has made a choice.
export function addSettings(parent, { cases, level, offersOwnPlant, isOpen, onChange }) {
  const form = make(parent, "form", { className: "settings", autocomplete: "off", onsubmit: (event) => event.preventDefault() });
  const presets = make(form, "div", { className: "presets", role: "group", ariaLabel: "Start from" });
  const fold = make(form, "details", { open: isOpen });
  make(fold, "summary", { textContent: "Settings" });
  const grid = make(fold, "div", { className: "controls" });
  const row = (words) => {
    const label = make(make(grid, "div"), "label");
    make(label, "span", { textContent: words });
    return label;
  };

  const menu = make(row("utilization"), "select", { name: "level" });
  for (const each of Object.keys(cases)) make(menu, "option", { value: each, textContent: `${each} %`, selected: each === level });
  if (offersOwnPlant) {
    const option = make(menu, "option", { value: OWN_PLANT, textContent: "my plant (lab 3)" });
    const offer = () => (option.hidden = option.disabled = !recall("student-id"));
    document.addEventListener("work-changed", offer);
    offer();
  }
  const fields = { seed: make(row("seed"), "input", { type: "number", min: 0, max: 1e9, step: 1, value: 1, required: true }) };
  const sliders = {};
  for (const [name, { words, ...range }] of Object.entries(NUMBERS)) {
    const label = row(words);
    const field = (fields[name] = make(label, "input", { type: "number", ...range, required: true }));
    const slider = (sliders[name] = make(label.parentNode, "input", { type: "range", ...range, ariaLabel: words }));
    slider.oninput = () => (field.value = slider.value);
    field.oninput = () => (slider.value = field.value);
  }

  const settingsOf = (preset) => ({ ...(cases[menu.value] ?? cases[level]).settings, ...PRESETS[preset] });
  const isChosen = (preset) => Object.entries(settingsOf(preset)).every(([name, value]) => fields[name].valueAsNumber === value);
  const buttons = Object.keys(PRESETS).map((preset) => make(presets, "button", { type: "button", textContent: preset }));
  const markPreset = () => buttons.forEach((button) => (button.ariaPressed = String(isChosen(button.textContent))));

  function choose(preset) {
    for (const [name, value] of Object.entries(settingsOf(preset))) fields[name].value = sliders[name].value = value;
    markPreset();
  }

  for (const button of buttons) {
    button.onclick = () => {
      choose(button.textContent);
      onChange();
    };
  }
  form.onchange = (event) => {
    const preset = buttons.find((button) => button.ariaPressed === "true");
    if (event.target === menu && preset) choose(preset.textContent); // Table 4 has other settings for each level.
    markPreset();
    onChange();
  };
  choose(buttons[0].textContent);

  return {
    // The settings, or null after the browser has pointed at one that is out of range.
    read() {
      fold.open ||= !form.checkValidity();
      if (!form.reportValidity()) return null;
      const numbers = Object.entries(fields).map(([name, field]) => [name, field.valueAsNumber]);
      return { level: menu.value, ...Object.fromEntries(numbers) };
    },
    level: () => menu.value,
    chooseOwnPlant() {
      menu.value = OWN_PLANT;
      onChange();
    },
    firstSeed: () => (fields.seed.value = 1),
    nextSeed: () => fields.seed.stepUp(),
  };
}
