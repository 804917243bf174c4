// The lessons as notebooks, with the reader's answers in place. work.py marks the cells that take one.
import { asPython, codeOf, withValue } from "./code.js";
import { recall } from "./memory.js";

const typedInto = (name) => recall(name) ?? recall(`draft:${name}`);

// Each of these gives the text of one kind of cell.
const FILLERS = {
  letter: (source, { name }) => (typedInto(name) ? withValue(source, JSON.stringify(typedInto(name))) : source),
  number: (source, { name, reading }) => (typedInto(name) ? withValue(source, asPython(typedInto(name), reading)) : source),
  code: (source, { name, starter, check }) => `${codeOf(name, starter).trimEnd()}\n\n\n${check}`,
  id: (source) => source.replace('"example"', () => JSON.stringify(recall("student-id") ?? "example")),
  writing(source, { lab }) {
    const text = recall(`text:${lab}`);
    if (!text) return source;
    return text.replace(/^/gm, "    "); // An indented block stays text, whatever signs it holds.
  },
  pasted(source, { names }) {
    const written = names.map((name) => recall(`code:${name}`)?.trim()).filter(Boolean);
    return [source, ...written].join("\n\n\n");
  },
};

export function filledIn(notebook) {
  const cells = notebook.cells.map(({ fill, ...cell }) => (fill ? { ...cell, source: FILLERS[fill.kind](cell.source, fill) } : cell));
  return `${JSON.stringify({ ...notebook, cells }, null, 1)}\n`;
}
