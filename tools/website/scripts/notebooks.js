// The lessons as notebooks, with the reader's answers in place. work.py marks the cells that take one.
import { asPython, codeOf, withValue } from "./code.js";
import { recall } from "./memory.js";

const typedInto = (name) => recall(name) ?? recall(`draft:${name}`);
const functionsIn = (code) => [...code.matchAll(/^def (\w+)/gm)].map((match) => match[1]);

// Each of these gives the text of one kind of cell.
const FILLERS = {
  letter: (source, { name }) => (typedInto(name) ? withValue(source, JSON.stringify(typedInto(name))) : source),
  number: (source, { name, reading }) => (typedInto(name) ? withValue(source, asPython(typedInto(name), reading)) : source),
  id: (source) => source.replace('"example"', () => JSON.stringify(recall("student-id") ?? "example")),
  writing: (source, { lab }) => recall(`text:${lab}`)?.replace(/^/gm, "    ") ?? source, // An indented block stays text.
};

// On the site each answer has its own helper functions. In a notebook, a later helper would replace one of the same name.
function helpersKeptApart() {
  const times = new Map();
  return (code, reserved) => {
    for (const name of new Set(functionsIn(code))) {
      if (!reserved.includes(name)) times.set(name, (times.get(name) ?? 0) + 1);
    }
    return code.replace(/(?<![\w.])\w+/g, (name) => (times.get(name) > 1 ? `${name}_${times.get(name)}` : name));
  };
}

export function filledIn(notebook) {
  const keepApart = helpersKeptApart();
  const asked = notebook.cells.flatMap(({ fill }) => fill?.starter?.match(/\w+/g) ?? []);

  function filled({ fill, ...cell }) {
    if (!fill) return cell;
    if (fill.kind !== "code") return { ...cell, source: FILLERS[fill.kind](cell.source, fill) };
    const code = keepApart(codeOf(fill.name, fill.starter).trimEnd(), asked);
    const tags = [...(cell.metadata.tags ?? []), "raises-exception"]; // so that a fault in one answer does not stop Run All
    return { ...cell, source: `${code}\n\n\n${fill.check}`.trimEnd(), metadata: { ...cell.metadata, tags } };
  }

  return `${JSON.stringify({ ...notebook, cells: notebook.cells.map(filled) }, null, 1)}\n`;
}
