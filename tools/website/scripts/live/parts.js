// The list that says whose each part of the GA is.
import { make } from "../elements.js";
import { recall } from "../memory.js";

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
      make(item, "a", { href: link, textContent: label });
      if (yours || !isWritten) continue;
      make(item, "span", { className: "reason", textContent: findings ? findings[name].reason : "Yours has not passed its check yet." });
    }
    heading.textContent = `Parts that are yours: ${own} of ${parts.length}`;
    return own;
  }

  document.addEventListener("work-changed", () => show(null));
  show(null);
  return show;
}
