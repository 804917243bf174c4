// A button on each block of code that copies it.
import { make } from "./elements.js";

const SHOWN_FOR = 2000; // milliseconds

function addButton(code) {
  const button = make(code.parentElement, "button", { type: "button", className: "copy", textContent: "Copy" });
  button.setAttribute("aria-live", "polite");
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(code.textContent.trimEnd());
      button.textContent = "Copied";
    } catch {
      // A browser gives the clipboard only to a page that it trusts, which one on plain HTTP is not.
      getSelection().selectAllChildren(code);
      button.textContent = "Selected: copy it now";
    }
    setTimeout(() => (button.textContent = "Copy"), SHOWN_FOR);
  };
}

export function addCopyButtons() {
  [...document.querySelectorAll(".highlight > pre")].filter((code) => !code.closest(".cell_output")).forEach(addButton);
}
