// Cut a typed calculation into numbers, units, functions and signs.

// Its message tells the reader why an answer could not be read.
export class Unreadable extends Error {}

const SIGNS = [
  [/(×|-fold)$/, " times"],
  [/\bp\.a\b\.?/gi, "a year"],
  [/[−–—‐‑]/g, "-"],
  [/[×·⋅∙∗]/g, "*"],
  [/[÷∕⁄:]/g, "/"],
  [/\*\*/g, "^"],
  [/[[{]/g, "("],
  [/[\]}]/g, ")"],
  [/\b(np|numpy|math)\./gi, ""],
  [/(?<![a-z])sqrt(?![a-z])/gi, "√"],
  [/(?<!\p{L})(x|times)(?=\s*([-\d.(√\p{Sc}]|[a-z]+\())/giu, "*"],
];

const DIGITS = String.raw`(?:[1-9]\d{0,2}(?:[ '’_]\d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,]\d+)*(?:\.(?!\d))?(?:e[-+]?\d+)?`;
const MONEY_FIRST = new RegExp(String.raw`(?<![\d)]\s*)((?:us)?\p{Sc}|usd)\s*(-?)\s*(${DIGITS}|(?=[(√]))`, "giu");
// A mixed number, such as "16 2/3" or "16⅔". Its whole part is not the end of a longer number or of a power.
const WHOLE = String.raw`(?<![\d.,/^'’_]|\d )\d+`;
const MIXED = new RegExp(String.raw`(${WHOLE}) (\d\d?)/(\d+)(?![\d/^]|[.,]\d)`, "g");
const MIXED_WITH_SIGN = new RegExp(`(${WHOLE}) ?([¼-¾⅐-⅞])`, "g");
const CALL = String.raw`[a-z]+(?:10|2)?(?=\s*\()`;
const WORD = String.raw`(?!${CALL})(?:\p{L}+|[%\p{Sc}])`;
const UNIT_WORD = String.raw`\s*(?:/\s*)?${WORD}`;
const TOKEN = new RegExp(`(?<digits>${DIGITS})|(?<call>${CALL})|(?<unit>(?=\\S)(?:${UNIT_WORD})+)|(?<sign>\\S)`, "giu");

// How digits may be grouped, with the sign that groups them. The first form that fits is taken.
const NUMBER_FORMS = [
  [/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ","],
  [/^\d*[.,]?\d*$/, ""],
  [/^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/, "."],
];

// Write raised digits as a power, and "½" as a division, before they can be taken for ordinary digits.
export function inPlainCharacters(typed) {
  const text = typed.replace(MIXED_WITH_SIGN, "($1+$2)");
  if (/\d\s*[¼-¾⅐-⅞]/.test(text)) throw new Unreadable("Write a mixed number as a decimal, or as a sum such as 1 + 1/2.");
  return text
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, "^($&)")
    .replace(/[¼-¾⅐-⅞]/g, "($&)")
    .normalize("NFKC")
    .replace(/\s+/g, " ")
    .trim();
}

function valueOf(digits) {
  const [mantissa, exponent = "0"] = digits.replace(/[ '’_]/g, "").split(/e/i);
  const form = NUMBER_FORMS.find(([pattern]) => pattern.test(mantissa));
  if (!form) return NaN;
  const ungrouped = mantissa.replaceAll(form[1], "");
  return Number(`${ungrouped.replace(",", ".")}e${exponent}`);
}

// Digits that are not one number may be several, as in "min(0.7,0.6)".
function numberTokens(digits) {
  const whole = valueOf(digits);
  const values = Number.isNaN(whole) ? digits.split(",").map(valueOf) : [whole];
  if (values.some(Number.isNaN)) throw new Unreadable(`The points and commas in “${digits}” do not make a number.`);
  return values.flatMap((number) => [{ sign: "," }, { number }]).slice(1);
}

const asSum = (written, whole, top, bottom) => (Number(top) < Number(bottom) ? `(${whole}+${top}/${bottom})` : written);

// Each token is one of {number}, {unit}, {call} and {sign}. A unit always follows its number, so "$5" becomes "5 $".
export function tokensOf(calculation) {
  let text = calculation.replace(MIXED, asSum);
  for (const [written, plain] of SIGNS) text = text.replace(written, plain);
  text = text.replace(MONEY_FIRST, (_, money, minus, digits) => `${minus}${digits || 1} ${money} `);
  return [...text.matchAll(TOKEN)].flatMap(({ groups: { digits, call, unit, sign } }) => {
    if (digits) return numberTokens(digits);
    if (unit) return { unit: unit.replace(/ +/g, " ").replace(" /", "/") };
    return call ? { call: call.toLowerCase() } : { sign };
  });
}

export const endsValue = (token) => token !== undefined && ("number" in token || "unit" in token || token.sign === ")");
