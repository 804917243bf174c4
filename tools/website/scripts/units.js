// Units as people spell them. A unit is a Map from each of its words to a power: "$/year" has dollar 1 and year -1.

const SPELLINGS = {
  dollar: ["$", "usd"],
  day: ["d", "workday"],
  hour: ["h", "hr"],
  year: ["y", "yr", "annum"],
  "%": ["percent", "pct"],
  time: ["x"],
  item: ["unit", "piece", "pc", "part"],
};
const PER = new Set(["/", "per", "a", "an", "each", "every"]);
const YEARLY = new Set(["annually", "yearly"]);
const ASIDES = /\b(working|work|business|us|in stock|over budget|as many|as large|larger|more|higher|extra|chance)\b/g;
const NO_UNIT = new Set(["", "number", "fraction", "percent"]);
// Other words that would change what a number means.
const OTHER_MEASURES = new Set(
  `second sec minute min shift week wk month quarter cent euro eur pound gbp rupee yen yuan kg ton tonne
  lid tray bucket lot setup half dozen hundred thousand k million m billion minus negative squared`.split(/\s+/),
);

export const NONE = new Map();

function usualSpelling(word) {
  const singular = word.length > 2 ? word.replace(/s$/, "") : word;
  return Object.keys(SPELLINGS).find((usual) => SPELLINGS[usual].includes(singular)) ?? singular;
}

// A single letter is a unit only when it stands alone, and so not in "plan D".
export function namesUnit(remark) {
  const words = remark.toLowerCase().match(/\p{L}+|[%\p{Sc}]/gu) ?? [];
  const meant = words.length > 1 && !remark.includes("/") ? words.filter((word) => !/^\p{L}$/u.test(word)) : words;
  const isUnit = (word) => Object.hasOwn(SPELLINGS, word) || OTHER_MEASURES.has(word) || /\p{Sc}|^(dai|week|month)ly$/u.test(word);
  return meant.map(usualSpelling).some(isUnit);
}

// The words of a written unit that are neither a measure nor a part of the stated one.
export function strangeWords(written, stated) {
  const known = new Set([...readUnit(stated).keys(), ...Object.keys(SPELLINGS)]);
  return [...readUnit(written).keys()].filter((word) => /^\p{L}{2}/u.test(word) && word !== "per" && !known.has(word) && !namesUnit(word));
}

// `thing` is what the exercise counts, such as "tray". "Units" and "pieces" are other names for it.
export function readUnit(written, thing = "item") {
  const text = written.toLowerCase().replace(/\bper cent\b/, "%").replace(ASIDES, " ");
  const unit = new Map();
  let power = 1;
  for (const word of text.match(/\p{L}+|\S/gu) ?? []) {
    const usual = usualSpelling(word);
    if (PER.has(word)) power = -1;
    else if (YEARLY.has(word)) unit.set("year", -1);
    else unit.set(usual === "item" ? thing : usual, power);
  }
  // "Per" with nothing after it is no unit that we know.
  if (power < 0 && ![...unit.values()].includes(-1)) unit.set("per", 1);
  return unit;
}

// The unit that an exercise states, and the thing that it counts, if there is one.
export function unitOfExercise(stated) {
  const unit = NO_UNIT.has(stated) ? NONE : readUnit(stated);
  const thing = [...unit.keys()].find((word) => !Object.hasOwn(SPELLINGS, word));
  return { unit, thing };
}

// People leave out some or all of a unit, and write "$374" for dollars a year.
export function isPartOf(given, whole) {
  return [...given].every(([word, power]) => whole.get(word) === power);
}

// The first unit times a power of the second.
export function combine(first, second, power) {
  const unit = new Map(first);
  for (const [word, itsPower] of second) {
    unit.set(word, (unit.get(word) ?? 0) + itsPower * power);
    if (unit.get(word) === 0) unit.delete(word);
  }
  return unit;
}
