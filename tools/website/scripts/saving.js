// Hand a file to the reader, as a download.
import { make } from "./elements.js";

export function saveFile(name, content, type) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  make(document.createDocumentFragment(), "a", { href, download: name }).click();
}
