// Make equations, tables and printed columns fit the screen. Whatever still does not fit scrolls by itself.

const SMALLEST_EQUATION = 0.6; // of the text's size
const SMALLEST_COLUMNS = 0.75;
const SENTENCE = 55; // letters
const NARROW_COLUMN = 125; // pixels

// A formula is in the page three times, so it is left out.
function wordsIn(cell) {
  const copy = cell.cloneNode(true);
  for (const formula of copy.querySelectorAll(".math")) formula.remove();
  return copy.textContent;
}

const isCramped = (cell) => cell.clientWidth < NARROW_COLUMN && wordsIn(cell).length > SENTENCE;
const overflows = (box) => box.scrollWidth > box.clientWidth + 1;

// Returns whether the box fits now.
function shrink(box, smallest) {
  box.style.fontSize = "";
  if (overflows(box)) {
    const size = parseFloat(getComputedStyle(box).fontSize);
    const share = Math.max(smallest, (0.96 * box.clientWidth) / box.scrollWidth);
    box.style.fontSize = `${share * size}px`;
  }
  return !overflows(box);
}

function letKeyboardScroll(box) {
  if (overflows(box)) box.tabIndex = 0;
  else box.removeAttribute("tabindex");
}

function fitEquation(box) {
  shrink(box, SMALLEST_EQUATION);
  letKeyboardScroll(box);
}

// A formula in a sentence breaks at its operators. One with a part that is wider than the line gets smaller.
function fitFormula(formula) {
  const room = formula.parentElement.closest("p, li, div").clientWidth;
  const widest = Math.max(...[...formula.getClientRects()].map((line) => line.width));
  if (room && widest > room) formula.style.fontSize = `${(0.96 * room) / widest}em`;
}

// Printed columns lose their meaning when they wrap, so they get smaller first.
function fitPrinted(block) {
  if (!/\S {2,}\S/.test(block.textContent)) return;
  block.classList.add("aligned");
  if (!shrink(block, SMALLEST_COLUMNS)) {
    block.classList.remove("aligned");
    block.style.fontSize = "";
  }
}

function fitTable(table) {
  const box = table.parentElement;
  table.classList.remove("tight", "stacked");
  if (overflows(box)) table.classList.add("tight");
  const cells = [...table.querySelectorAll("tbody td")];
  if ((overflows(box) || cells.some(isCramped)) && "plain" in table.dataset) {
    table.classList.remove("tight");
    table.classList.add("stacked");
  }
  letKeyboardScroll(box);
}

function fit(part) {
  part.querySelectorAll(".table-wrapper > table").forEach(fitTable);
  part.querySelectorAll("div.math").forEach(fitEquation);
  part.querySelectorAll(".cell_output .output:not(.source) pre").forEach(fitPrinted);
  const formulas = part.querySelectorAll("span.math");
  for (const formula of formulas) formula.style.fontSize = "";
  formulas.forEach(fitFormula);
}

export function keepFitted() {
  const article = document.querySelector("article");
  let width = window.innerWidth;
  fit(article);
  document.fonts.addEventListener("loadingdone", () => fit(article));
  document.addEventListener("toggle", (event) => fit(event.target), true);
  window.addEventListener("resize", () => {
    if (window.innerWidth !== width) fit(article); // a phone changes its height whenever it scrolls
    width = window.innerWidth;
  });
}
