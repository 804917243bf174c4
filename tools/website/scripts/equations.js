// On a narrow screen, make a displayed equation smaller until it fits. One that would be too small to read scrolls.

const SMALLEST = 0.6;

function fitEquations() {
  for (const box of document.querySelectorAll("div.math")) {
    box.style.fontSize = "";
    if (box.scrollWidth > box.clientWidth) {
      box.style.fontSize = `${Math.max(SMALLEST, (0.97 * box.clientWidth) / box.scrollWidth)}em`;
    }
  }
}

export function keepEquationsFitted() {
  window.addEventListener("load", () => window.MathJax?.startup?.promise.then(fitEquations));
  window.addEventListener("resize", fitEquations);
  document.addEventListener("toggle", fitEquations, true);
}
