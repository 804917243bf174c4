// Keep the reader's work, as text, in their own browser. docs/developing-the-site.md lists the keys.
import { make } from "./elements.js";

const PREFIX = "elsp-teach:";
const REFUSED =
  "This browser is not saving your work, so it will be lost when you leave the page. " +
  "Choose “Download my work” before you go.";

const unsaved = new Map(); // what the browser refused to store; it lasts as long as the page
const watchers = new Map();

function stored(key) {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

// The text under a key, or null.
export function recall(key) {
  return unsaved.has(key) ? unsaved.get(key) : stored(key);
}

// Store text under a key. Null takes the key away.
export function keep(key, text) {
  if (text === recall(key) && !unsaved.has(key)) return;
  try {
    if (text === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
  showWhetherSaved();
  document.dispatchEvent(new CustomEvent("work-changed"));
}

// Call `update` when a key is changed from elsewhere: in another tab, or by loading a file.
export function watch(key, update) {
  watchers.set(key, [...(watchers.get(key) ?? []), update]);
}

export function tellWatchers() {
  for (const updates of watchers.values()) updates.forEach((update) => update());
  document.dispatchEvent(new CustomEvent("work-changed"));
}

// Every key with its text.
export function everything() {
  const keys = new Set(unsaved.keys());
  try {
    Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .forEach((key) => keys.add(key.slice(PREFIX.length)));
  } catch {
    // A browser that refuses to be read has stored nothing.
  }
  return Object.fromEntries([...keys].map((key) => [key, recall(key)]).filter(([, text]) => text !== null));
}

function showWhetherSaved() {
  const notice = document.querySelector(".not-saved");
  if (unsaved.size === 0) notice?.remove();
  else if (!notice) make(document.body, "p", { className: "not-saved", role: "alert", textContent: REFUSED });
}

window.addEventListener("storage", (event) => {
  if (event.key === null) return tellWatchers();
  watchers.get(event.key.slice(PREFIX.length))?.forEach((update) => update());
  document.dispatchEvent(new CustomEvent("work-changed"));
});

// A page that comes back by the Back button has heard of no change while it was away.
window.addEventListener("pageshow", (event) => event.persisted && tellWatchers());
