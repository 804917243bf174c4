// Show an equation, or the meaning of a word, while the pointer or the keyboard is on its link. See book/links.py.
import { make } from "./elements.js";

const MARGIN = 8; // pixels
const GRACE = 200; // milliseconds in which the pointer can move from the link to its preview

function place(box, link) {
  const line = link.getClientRects()[0];
  const fitsBelow = line.bottom + MARGIN + box.offsetHeight < window.innerHeight;
  const top = fitsBelow ? line.bottom + MARGIN : line.top - MARGIN - box.offsetHeight;
  const furthest = document.documentElement.clientWidth - box.offsetWidth - MARGIN;
  box.style.top = `${window.scrollY + top}px`;
  box.style.left = `${Math.max(MARGIN, Math.min(line.left, furthest))}px`;
}

export function addPreviews() {
  const box = make(document.querySelector("article"), "div", { id: "preview", role: "tooltip", hidden: true });
  let closing;
  const keep = () => clearTimeout(closing);
  const close = () => (box.hidden = true);
  const closeSoon = () => (closing = setTimeout(close, GRACE));

  for (const template of document.querySelectorAll("template[data-preview]")) {
    for (const link of document.querySelectorAll(`article a[href="${template.dataset.preview}"]`)) {
      const show = () => {
        keep();
        box.replaceChildren(template.content.cloneNode(true));
        box.style.left = 0;
        box.hidden = false;
        place(box, link);
      };
      link.addEventListener("pointerenter", (event) => event.pointerType === "mouse" && show());
      link.addEventListener("focus", () => link.matches(":focus-visible") && show());
      link.addEventListener("pointerleave", closeSoon);
      link.addEventListener("blur", close);
      link.addEventListener("click", close);
    }
  }
  box.addEventListener("pointerenter", keep);
  box.addEventListener("pointerleave", closeSoon);
  document.addEventListener("keydown", (event) => event.key === "Escape" && close());
}
