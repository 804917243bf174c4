// Read numbers as people type them: "$1,920", "0,58 %", "37 days", "80 * 30 / 4", "0.2 0.4".

function readNumber(typed) {
  const text = typed
    .replace(/[−–]/g, "-")
    .replaceAll("×", "*")
    .replaceAll("^", "**")
    .replace(/^\s*\$|\s*(%|[a-z]{2}[a-z ]*|\$)\.?\s*$/gi, "")
    .replace(/(?<![\d.,])[1-9]\d{0,2}([, ]\d{3})+(?![\d,])/g, (thousands) => thousands.replace(/[, ]/g, ""))
    .replace(/(?<![\d.,])(\d+),(\d+)(?![\d.,])/g, "$1.$2");
  if (!/^[-+*/().\d\se]+$/i.test(text) || !/\d/.test(text) || /\/[/*]/.test(text)) return NaN;
  if (!Number.isNaN(Number(text))) return Number(text);
  try {
    return Function(`"use strict"; return (${text});`)(); // only digits and signs of arithmetic are left
  } catch {
    return NaN;
  }
}

// Gives `count` numbers, or null.
export function readNumbers(typed, count) {
  const text = typed.replace(/^\s*\[|\]\s*$/g, "").trim();
  const readings = count === 1 ? [[text]] : [";", /,\s+/, /\s+/, ","].map((separator) => text.split(separator));
  return readings.map((parts) => parts.map(readNumber)).find((all) => all.length === count && all.every(Number.isFinite)) ?? null;
}
