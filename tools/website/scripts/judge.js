// Judge numbers and letters as the package does, from the data that website/questions.py exports.
import { readAnswer } from "./typed.js";

// "4,239" and "1.920" each mean one number in English, and another in much of the world.
const TWO_MEANINGS = /(?<![\d.,])([1-9]\d{0,2})([.,])(\d{3})(?![.,]?\d)/g;
const HOW_WE_READ = "Here a point begins the decimals, and a comma before three digits separates thousands.";

const sixDigits = (number) => Number(number.toPrecision(6));

// The steps are those of elsp_teach/exercises/precision.py. The mistakes are tried first, so none is ever correct.
export function judgeNumbers(check, found) {
  const { precision, nearly, noise } = check.shares;
  const right = check.right.exact;
  const agrees = (wanted, share = precision) =>
    wanted.every((number, i) => Math.abs(found[i] - number) <= noise + share * Math.abs(number));
  const distance = (numbers) => numbers.reduce((sum, number, i) => sum + Math.abs(found[i] - number), 0);

  function explains(slip) {
    if (agrees(right) && distance(right) <= distance(slip.exact)) return false;
    return agrees(slip.exact) || agrees(slip.twoDigits, noise);
  }

  const [slip] = check.slips.filter(explains).sort((one, other) => distance(one.exact) - distance(other.exact));
  if (slip) {
    const isTooShort = agrees(check.right.twoDigits, noise) && !agrees(slip.exact, noise);
    if (!isTooShort) return { correct: false, words: slip.diagnosis };
  } else if (agrees(right)) {
    return { correct: true, words: check.praise };
  }
  if (check.says.wrong) return { correct: false, words: check.says.wrong };
  let words = found[0] > right[0] ? check.says.high : check.says.low;
  if (agrees(right, nearly)) words = check.says.close;
  return { correct: false, words: words.replace("{}", sixDigits(found[0])) };
}

function judgeLetter(check, letter) {
  if (letter === check.letter) return { correct: true, words: check.praise };
  return { correct: false, words: Object.hasOwn(check.wrong, letter) ? check.wrong[letter] : "Choose one of the letters." };
}

function isRightInOtherMeaning(check, typed) {
  const other = typed.replace(TWO_MEANINGS, (_, whole, mark, rest) => (mark === "," ? `${whole}.${rest}` : whole + rest));
  const { numbers } = readAnswer(other, check);
  return numbers !== undefined && judgeNumbers(check, numbers).correct;
}

// Gives {correct, words} for an answer as it was typed or chosen.
export function judge(check, typed) {
  if (check.letter) return judgeLetter(check, typed);
  const { numbers, fault } = readAnswer(typed, check);
  if (fault) return { correct: false, words: fault };
  const { correct, words } = judgeNumbers(check, numbers);
  const reading = `Your answer was read as ${numbers.map(sixDigits).join(", ")}.`;
  if (!correct && isRightInOtherMeaning(check, typed)) return { correct, words: `${reading} ${HOW_WE_READ}` };
  const parts = typed.split(",");
  const isPlain = parts.length === numbers.length && parts.every((part, i) => sixDigits(Number(part)) === sixDigits(numbers[i]));
  return { correct, words: isPlain ? words : `${words} (${reading})`.trim() };
}
