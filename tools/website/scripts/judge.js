// Judge numbers and letters as the package does, from the data that website/questions.py exports.
import { readAnswer } from "./typed.js";

// "4,239" and "1.920" each mean one number in English, and another in much of the world.
const TWO_MEANINGS = /(?<![\d.,])([1-9]\d{0,2})([.,])(\d{3})(?![.,]?\d)/g;
const HOW_WE_READ = "Here a point begins the decimals, and a comma before three digits separates thousands.";
const LACKS_PERCENT_SIGN = "That looks like a percentage. Add the % sign, or divide it by 100.";

const sixDigits = (number) => Number(number.toPrecision(6));

function agrees(check, found, wanted, share = check.shares.precision) {
  return wanted.every((number, i) => Math.abs(found[i] - number) <= check.shares.noise + share * Math.abs(number));
}

// The known mistake that explains an answer, if there is one. The steps are those of elsp_teach/exercises/precision.py.
function slipBehind(check, found) {
  const right = check.right.exact;
  const distance = (numbers) => numbers.reduce((sum, number, i) => sum + Math.abs(found[i] - number), 0);

  function explains(slip) {
    if (agrees(check, found, right) && distance(right) <= distance(slip.exact)) return false;
    return agrees(check, found, slip.exact) || agrees(check, found, slip.twoDigits, check.shares.noise);
  }

  return check.slips.filter(explains).sort((one, other) => distance(one.exact) - distance(other.exact))[0];
}

const areRight = (check, found) => !slipBehind(check, found) && agrees(check, found, check.right.exact);

// Whether the right working could have given these few digits as well as the mistake.
function isTooShort(check, found, slip) {
  const { noise } = check.shares;
  return agrees(check, found, check.right.twoDigits, noise) && !agrees(check, found, slip.exact, noise);
}

function diagnose(check, found) {
  const slip = slipBehind(check, found);
  if (slip && !isTooShort(check, found, slip)) return slip.diagnosis;
  if (check.says.wrong) return check.says.wrong;
  let words = found[0] > check.right.exact[0] ? check.says.high : check.says.low;
  if (agrees(check, found, check.right.exact, check.shares.nearly)) words = check.says.close;
  return words.replace("{}", sixDigits(found[0]));
}

export function judgeNumbers(check, found) {
  const correct = areRight(check, found);
  return { correct, words: correct ? check.praise : diagnose(check, found) };
}

// This needs none of a check's words.
export function isCorrect(check, typed) {
  if (check.letter) return typed === check.letter;
  const { numbers } = readAnswer(typed, check);
  return numbers !== undefined && areRight(check, numbers);
}

function judgeLetter(check, letter) {
  if (letter === check.letter) return { correct: true, words: check.praise };
  return { correct: false, words: Object.hasOwn(check.wrong, letter) ? check.wrong[letter] : "Choose one of the letters." };
}

function isRightInOtherMeaning(check, typed) {
  const other = typed.replace(TWO_MEANINGS, (_, whole, mark, rest) => (mark === "," ? `${whole}.${rest}` : whole + rest));
  return isCorrect(check, other);
}

function isRightAsPercentage(check, numbers) {
  return check.unit === "fraction" && areRight(check, numbers.map((number) => number / 100));
}

// Gives {correct, words} for an answer as it was typed or chosen.
export function judge(check, typed) {
  if (check.letter) return judgeLetter(check, typed);
  const { numbers, fault } = readAnswer(typed, check);
  if (fault) return { correct: false, isUnread: true, words: fault };
  const { correct, words } = judgeNumbers(check, numbers);
  if (!correct && !typed.includes("%") && isRightAsPercentage(check, numbers)) return { correct, words: LACKS_PERCENT_SIGN };
  const reading = `Your answer was read as ${numbers.map(sixDigits).join(", ")}.`;
  if (!correct && isRightInOtherMeaning(check, typed)) return { correct, words: `${reading} ${HOW_WE_READ}` };
  const parts = typed.split(",");
  const isPlain = parts.length === numbers.length && parts.every((part, i) => sixDigits(Number(part)) === sixDigits(numbers[i]));
  return { correct, words: isPlain ? words : `${words} (${reading})`.trim() };
}
