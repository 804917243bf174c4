// Show a widget's frames, drawn when the site was built, under real inputs. A frame is fetched when it is needed.
import { make } from "./elements.js";

export function addInputs(box, place) {
  const frames = JSON.parse(box.dataset.frames);
  const [panels, title, sentence] = [box.querySelectorAll("img"), ...box.querySelectorAll("p")];
  const folder = panels[0].src.replace(/[^/]*$/, "");
  const chosen = frames.inputs.map((input) => input.start);
  const numberOf = (at) => at.reduce((number, index, i) => number * frames.inputs[i].values.length + index, 0);
  const controls = box.insertBefore(document.createElement("div"), box.firstChild);
  const fixed = make(box, "p", { className: "fixed", textContent: frames.fixed[0] });

  function choose(i, index) {
    chosen[i] = index;
    for (const panel of panels) panel.src = `${folder}${numberOf(chosen)}.webp`;
    title.textContent = frames.titles[numberOf(chosen)];
    sentence.textContent = frames.sentences[numberOf(chosen)];
    fixed.textContent = frames.fixed[frames.fixed.length > 1 ? chosen[0] : 0];
    if (index + 1 < frames.inputs[i].values.length) {
      new Image().src = `${folder}${numberOf(chosen.map((at, j) => at + (j === i)))}.webp`; // the likeliest next one
    }
  }

  function addButtons(input, i) {
    const group = make(controls, "fieldset");
    make(group, "legend", { textContent: input.label });
    input.values.forEach((words, index) => {
      const label = make(group, "label");
      const checked = index === input.start;
      make(label, "input", { type: "radio", name: `frames-${place}-${i}`, checked, onchange: () => choose(i, index) });
      label.append(words);
    });
  }

  function addSlider(input, i) {
    const row = make(controls, "div", { className: "slider" });
    const id = `frames-${place}-${i}`;
    make(row, "label", { htmlFor: id, textContent: input.label });
    const range = make(row, "input", { id, type: "range", min: 0, max: input.values.length - 1, value: input.start });
    const readout = make(row, "span");
    const label = () => range.setAttribute("aria-valuetext", (readout.textContent = input.values[range.value]));
    range.oninput = () => {
      label();
      choose(i, range.valueAsNumber);
    };
    label();
    if (input.play) addPlayer(make(row, "button", { type: "button" }), range);
  }

  box.addEventListener("keyup", () => box.scrollIntoView({ block: "nearest" })); // so that Tab shows the picture too
  frames.inputs.forEach((input, i) => (input.buttons ? addButtons : addSlider)(input, i));
}

function addPlayer(button, range) {
  let timer = null;
  const stop = () => {
    clearInterval(timer);
    [timer, button.textContent] = [null, "▶ Play"];
  };
  const moveTo = (index) => {
    range.value = index;
    range.oninput();
    if (range.value === range.max) stop();
  };
  button.onclick = () => {
    if (timer) return stop();
    if (range.value === range.max) moveTo(0);
    [timer, button.textContent] = [setInterval(() => moveTo(range.valueAsNumber + 1), 500), "❚❚ Pause"];
  };
  stop();
}
