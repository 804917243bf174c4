// Read answers as people type them: "$1,920", "0,58 %", "T = 37 days", "sqrt(80 x 20)", "0.2 0.4".
import { calculate, withUnit } from "./calculation.js";
import { Unreadable, endsValue, inPlainCharacters, tokensOf } from "./tokens.js";
import { isPartOf, namesUnit, readUnit, strangeWords, unitOfExercise } from "./units.js";

const LONGEST = 300; // characters
const EQUALS = /[=≈≃≅~]|\b(?:about|approximately|approx|roughly|around)\b\.?|(?<=\p{L}):/iu;
const WORDS_IN_BRACKETS = /(?<=[\d)%$] ?|\p{L} )[([]([\p{L}%$/. ]+)[)\]]/gu;
const REMARK = /(?<=[\p{L}\d)%$]) ?[([](\p{L}[^\d()[\]]*)[)\]]\.?$/u; // as in "0.6 (plan C)"
const UNIT_IN_LABEL = /^[^\d=]+ [([]([\p{L}%$/ ]+)[)\]] ?[=≈:]([^\p{L}%$]+)$/u; // as in "T (hours) = 75"
const SEPARATORS = [/;/g, /, /g, / /g, /,/g];
const WANTED = { "": "as a plain number", number: "as a plain number", fraction: "as a fraction or a percentage" };

const hasDigit = (text) => /\d/.test(text);
const isPercentSign = (token) => Boolean(token?.unit) && readUnit(token.unit).has("%");
const wanted = (stated) => WANTED[stated] ?? `in ${stated}`;

const withoutRemark = (text) => text.replace(REMARK, (whole, words) => (namesUnit(words) ? whole : ""));

// Of "T = 600 / 8 = 75 (days).", the answer is "75 days".
function lastSide(text) {
  if (/[<>≤≥≠]|!=/.test(text)) throw new Unreadable("Your answer is a comparison. Give the number itself.");
  const withUnitLast = text.replace(UNIT_IN_LABEL, "$2 $1").replace(WORDS_IN_BRACKETS, " $1");
  const side = withUnitLast.split(EQUALS).findLast(hasDigit);
  if (!side) throw new Unreadable("Your answer has no digits. Type a number or a calculation, such as 1234.5 or 3 * 7 / 2.");
  return side.trim().replace(/\.$/, "");
}

function wrongUnit(tokens, stated) {
  const strange = tokens.find((token) => token.unit && strangeWords(token.unit, stated).length);
  if (strange) return new Unreadable(`The check does not know the words “${strange.unit}”. Give only the number, ${wanted(stated)}.`);
  const written = [...new Set(tokens.filter((token) => token.unit).map((token) => `“${token.unit}”`))].join(" and ");
  if (tokens.filter((token) => "number" in token).length === 1) {
    return new Unreadable(`You wrote ${written}. Give the answer ${wanted(stated)}.`);
  }
  return new Unreadable(
    `With ${written}, your calculation does not come out ${wanted(stated)}. Check its units, or give only the result.`,
  );
}

// In "600 / 8 days", the only unit belongs to the result. In "3.75 / 5 %", the sign belongs to the 5.
function quantityOf(tokens, stated, thing) {
  const last = tokens.at(-1);
  const endsInOnlyUnit = endsValue(tokens.at(-2)) && tokens.find((token) => token.unit) === last;
  if (endsInOnlyUnit && (stated === "percent" || !isPercentSign(last))) {
    return withUnit(calculate(tokens.slice(0, -1), thing), last.unit, thing);
  }
  return calculate(tokens, thing);
}

// As in "(70 + 5) %".
const isPercentageOfBrackets = (tokens) => isPercentSign(tokens.at(-1)) && tokens.at(-2)?.sign === ")";

function readNumber(text, stated) {
  const tokens = tokensOf(lastSide(withoutRemark(text)));
  const { unit, thing } = unitOfExercise(stated);
  const quantity = quantityOf(tokens, stated, thing);
  const percentages = tokens.filter(isPercentSign).length;
  const isPercentage = percentages >= tokens.filter((token) => "number" in token).length || isPercentageOfBrackets(tokens);
  if (isPercentage && stated !== "percent" && stated !== "fraction") throw wrongUnit(tokens, stated);
  if (!isPartOf(quantity.unit, unit)) throw wrongUnit(tokens, stated);
  const value = stated === "percent" && percentages ? 100 * quantity.value : quantity.value;
  const number = Number(value.toPrecision(15)); // so that 0.1 + 0.2 is 0.3
  if (!Number.isFinite(number)) {
    throw new Unreadable("Your calculation has no value. Look for a division by zero, a negative number under a root, or a huge power.");
  }
  return number;
}

function depthAt(text, place) {
  const before = text.slice(0, place);
  return before.split(/[([{]/).length - before.split(/[)\]}]/).length;
}

function withoutOuterBrackets(text) {
  const inside = /^[([{](.*)[)\]}]$/.exec(text)?.[1];
  const staysOpen = inside !== undefined && [...inside].every((_, place) => depthAt(inside, place) >= 0);
  return staysOpen ? inside.trim() : text;
}

function splitOutsideBrackets(text, separator) {
  const marked = text.replace(separator, (found, place) => (depthAt(text, place) === 0 ? "\n" : found));
  return marked.split("\n").filter((part) => part.trim());
}

function partsOf(text, count) {
  const list = withoutOuterBrackets(text.replace(/^[\p{L}_ ]+= ?(?=[([{])/u, "")).replace(/,? and /gi, ", ");
  const howTo = `Give ${count} numbers, with a comma and a space between them.`;
  if (/^\d+,\d+$/.test(list)) throw new Unreadable(`“${list}” could be one number or two. ${howTo}`);
  const readings = SEPARATORS.map((separator) => splitOutsideBrackets(list, separator));
  const parts = readings.find((reading) => reading.length === count && reading.every(hasDigit));
  if (!parts) throw new Unreadable(`Your answer is not a list of the right length. ${howTo}`);
  return parts;
}

// Gives {numbers}, in the exercise's own unit, or else {fault}, which tells the reader what to change.
export function readAnswer(typed, { unit, count }) {
  if (typed.length > LONGEST) return { fault: "Your answer is too long to read. Give only the result." };
  try {
    const text = withoutRemark(inPlainCharacters(typed));
    const parts = count === 1 ? [text] : partsOf(text, count);
    return { numbers: parts.map((part) => readNumber(part, unit)) };
  } catch (error) {
    if (error instanceof Unreadable) return { fault: error.message };
    throw error;
  }
}
