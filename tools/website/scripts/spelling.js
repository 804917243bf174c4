// The form in which search compares a word, so that British and American spellings, and a word's endings, all match.
import { stemmer } from "stemmer";

// A rule may also change a word that has only one spelling. That does no harm, because it changes the query too.
const TO_AMERICAN = [
  [/(?<=\w{2}[iy])s(?=(e|es|ed|er|ers|ing|able|ation|ations)$)/, "z"], // utilisation, analyse
  [/(?<=\w{3})our/, "or"], // behaviour
  [/(?<=\w[tb])re(?=s?$)/, "er"], // centre
  [/(?<=lic|def|off)ence/, "ense"],
  [/(?<=\w{3}[ae])ll(?=ed|ing|er)/, "l"], // modelling
  [/(?<=\w{3})ogue/, "og"],
  [/^programme/, "program"],
  [/^practis/, "practic"],
  [/^judgement/, "judgment"],
  [/^mould/, "mold"],
  [/^grey/, "gray"],
  [/^maths$/, "math"],
];
const GREEK = { α: "alpha", β: "beta", δ: "delta", η: "eta", λ: "lambda", μ: "mu" };

function reduced(word) {
  let spelled = word.toLowerCase();
  for (const [british, american] of TO_AMERICAN) spelled = spelled.replace(british, american);
  return stemmer(GREEK[spelled] ?? spelled);
}

const known = new Map(); // the book has many words, and few different ones

export function comparable(word) {
  if (!known.has(word)) known.set(word, reduced(word));
  return known.get(word);
}
