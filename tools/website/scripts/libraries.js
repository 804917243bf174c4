// Fetch a large bundle when a page needs it. A script element does that, because a page on disk may fetch nothing else.
import { make } from "./elements.js";

export const STATIC = new URL(".", document.currentScript.src);

const fetched = new Map();

// Each bundle puts what it offers into `window.courseLibraries`, under its own name.
export function library(name) {
  window.courseLibraries ??= {};
  if (!fetched.has(name)) {
    const loading = new Promise((resolve, reject) => {
      const script = make(document.head, "script", { src: new URL(`${name}.js`, STATIC) });
      script.onload = () => resolve(window.courseLibraries[name]);
      script.onerror = () => {
        fetched.delete(name);
        reject(new Error("A part of this page could not be fetched. Check your connection, and try again."));
      };
    });
    fetched.set(name, loading);
  }
  return fetched.get(name);
}
