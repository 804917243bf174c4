// On a narrow screen a wide picture's labels are small, so a button lets it outgrow the page and scroll sideways.
import { make } from "./elements.js";

function addEnlarger(picture) {
  const holder = document.createElement("div");
  picture.replaceWith(holder);
  const view = make(holder, "div", { className: "picture" });
  view.append(picture);
  const button = make(holder, "button", { type: "button", className: "enlarge", textContent: "Enlarge" });
  button.onclick = () => (button.textContent = view.classList.toggle("large") ? "Fit to the screen" : "Enlarge");
}

export function addEnlargers() {
  document.querySelectorAll(".cell_output img").forEach(addEnlarger);
  [...document.querySelectorAll(".panels")].filter((panels) => panels.children.length === 1).forEach(addEnlarger);
}
