// The list that says whose each part of the GA is.
import { make } from "../elements.js";
import { keep, recall } from "../memory.js";

// Returns a function that takes Python's findings. Until it is called, the list goes by the stored verdicts.
export function addParts(parent, parts) {
  const heading = make(parent, "p", { className: "count" });
  const list = make(parent, "ul", { className: "parts" });

  function show(findings) {
    list.replaceChildren();
    let own = 0;
    for (const { name, exercise, link, label } of parts) {
      const isWritten = recall(`code:${exercise}`) !== null;
      const yours = findings ? findings[name].yours : recall(`solved:${exercise}`) !== null;
      own += yours;
      const item = make(list, "li", { className: yours ? "yours" : "ours" });
      make(item, "code", { textContent: name });
      make(item, "strong", { textContent: yours ? " ✓ yours " : " ○ ours " });
      make(item, link ? "a" : "span", { href: link, textContent: label });
      if (yours || !isWritten) continue;
      make(item, "span", { className: "reason", textContent: findings ? findings[name].reason : "Yours has not passed its check yet." });
    }
    heading.textContent = `Parts that are yours: ${own} of ${parts.length}`;
    return own;
  }

  // Python's findings stay until a part's code or verdict changes.
  const state = () => JSON.stringify(parts.map(({ exercise }) => [recall(`code:${exercise}`), recall(`solved:${exercise}`)]));
  let shownFor = state();
  document.addEventListener("work-changed", () => {
    if (state() !== shownFor) show(null);
    shownFor = state();
  });
  show(null);
  return (findings) => {
    for (const { name, exercise } of parts) keep(`solved:${exercise}`, findings[name].yours ? "1" : null);
    return show(findings);
  };
}
