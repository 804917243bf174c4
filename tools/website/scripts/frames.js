// Show a widget's frames, drawn when the site was built, above real inputs. A frame is fetched when it is needed.
import { make } from "./elements.js";

const MILLISECONDS_A_FRAME = 500;

export function addInputs(box, place) {
  const frames = JSON.parse(box.dataset.frames);
  const [picture, narrow] = [box.querySelector("img"), box.querySelector("source")];
  const folder = picture.src.replace(/[^/]*$/, "");

  // After Back or a reload, a browser would put the old values into the inputs, and fire no event to say so.
  const form = make(box, "form", { autocomplete: "off" });
  const fixed = make(box, "p", { className: "fixed", textContent: frames.fixed[0] });
  const nameOf = (i) => `frames-${place}-${i}`;
  frames.inputs.forEach((input, i) => (input.buttons ? addButtons : addSlider)(form, input, nameOf(i)));

  const numberOf = (chosen) => chosen.reduce((number, index, i) => number * frames.inputs[i].values.length + index, 0);
  const fileOf = (chosen, isNarrow) => `${folder}${numberOf(chosen)}${isNarrow ? "-narrow" : ""}.webp`;

  function fetchNeighbours(chosen, moved) {
    for (const index of [chosen[moved] - 1, chosen[moved] + 1]) {
      if (index in frames.inputs[moved].values) {
        new Image().src = fileOf(chosen.with(moved, index), matchMedia(narrow.media).matches);
      }
    }
  }

  form.onsubmit = (event) => event.preventDefault();
  form.oninput = (event) => {
    const chosen = frames.inputs.map((_, i) => Number(form.elements[nameOf(i)].value));
    narrow.srcset = fileOf(chosen, true);
    picture.src = fileOf(chosen, false);
    box.querySelector(".titles").textContent = frames.titles[numberOf(chosen)];
    box.querySelector("[role=status]").textContent = frames.sentences[numberOf(chosen)];
    fixed.textContent = frames.fixed[frames.fixed.length > 1 ? chosen[0] : 0];
    const moved = frames.inputs.findIndex((_, i) => nameOf(i) === event.target.name);
    fetchNeighbours(chosen, moved);
  };
  form.addEventListener("keyup", (event) => showTogether(picture, event.target));
  new ResizeObserver(() => box.style.setProperty("--controls", `${form.offsetHeight}px`)).observe(form);
}

// Tab brings only the input into view, and not the picture that it changes.
function showTogether(picture, input) {
  picture.scrollIntoView({ block: "nearest" });
  input.closest(".control").scrollIntoView({ block: "nearest" });
}

function addButtons(form, input, name) {
  const row = make(form, "div", { className: "control", role: "radiogroup" });
  make(row, "span", { className: "name", id: name + "-name", textContent: input.label });
  row.setAttribute("aria-labelledby", name + "-name");
  const options = make(row, "div", { className: "options" });
  input.values.forEach((words, index) => {
    const label = make(options, "label");
    make(label, "input", { type: "radio", name, value: index, defaultChecked: index === input.start });
    label.append(words);
  });
}

function addSlider(form, input, name) {
  const row = make(form, "div", { className: "control slider" });
  make(row, "label", { className: "name", htmlFor: name, textContent: input.label });
  const track = make(row, "div", { className: "track" });
  const last = input.values.length - 1;
  const range = make(track, "input", { id: name, name, type: "range", min: 0, max: last, defaultValue: input.start });
  const readout = make(row, "span", { className: "readout", ariaHidden: "true" });
  range.oninput = () => {
    readout.textContent = input.values[range.value];
    range.ariaValueText = input.values[range.value];
  };
  range.oninput();
  if (input.play) addPlayer(make(track, "button", { type: "button" }), range);
}

function addPlayer(button, range) {
  let timer = null;
  function stop() {
    clearInterval(timer);
    timer = null;
    button.textContent = "▶ Play";
  }
  function moveTo(index) {
    range.value = index;
    range.dispatchEvent(new Event("input", { bubbles: true }));
    if (range.value === range.max) stop();
  }
  function play() {
    if (range.value === range.max) moveTo(0);
    timer = setInterval(() => moveTo(range.valueAsNumber + 1), MILLISECONDS_A_FRAME);
    button.textContent = "❚❚ Pause";
  }
  button.onclick = () => (timer ? stop() : play());
  range.addEventListener("pointerdown", stop);
  range.addEventListener("keydown", stop);
  stop();
}
