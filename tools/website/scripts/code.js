// The code that belongs in an editor, and how an answer goes into a cell.
import { recall } from "./memory.js";
import { readAnswer } from "./typed.js";

// Put a value in the place of the three dots of `answer = ...`, `answer = "..."` or `answer = [..., ...]`.
export function withValue(cell, value) {
  return cell.replace(/= (\.\.\.|"\.\.\."|\[[., ]*\])/, () => `= ${value}`);
}

// An answer that was typed into a box, as Python. Text that is not a number stays text.
export function asPython(typed, reading) {
  const { numbers } = readAnswer(typed, reading);
  if (!numbers) return JSON.stringify(typed);
  const written = numbers.map((number) => String(Number(number.toPrecision(12))));
  return reading.count === 1 ? written[0] : `[${written.join(", ")}]`;
}

// A list of numbers may have been stored as it was typed into a box.
export function codeOf(name, starter) {
  const code = recall(`code:${name}`);
  const typed = recall(name);
  if (code !== null || typed === null) return code ?? starter;
  return withValue(starter, asPython(typed, { unit: "number", count: starter.split("...").length - 1 }));
}
