// Work out a calculation, with its units. jsep finds its structure, and nothing that was typed is ever run.
import jsep from "jsep";
import { Unreadable, endsValue } from "./tokens.js";
import { NONE, combine, isPartOf, readUnit } from "./units.js";

const INCOMPLETE = "Your calculation is not complete. Check its signs and its brackets.";
const SEVERAL = "Your answer has several numbers with no sign between them. Give one number or one calculation.";
const UNWRITTEN_TIMES = "&"; // stands for the sign that "2(3 + 4)" leaves out, and binds more tightly than * and /

jsep.addUnaryOp("√");
jsep.addBinaryOp(UNWRITTEN_TIMES, 11);
jsep.addBinaryOp("^", 12, true);

function sharedUnit(...quantities) {
  const fullest = quantities.map(({ unit }) => unit).find((unit) => quantities.every((other) => isPartOf(other.unit, unit)));
  if (fullest) return fullest;
  const words = new Set(quantities.flatMap(({ unit }) => [...unit.keys()]));
  throw new Unreadable(`You add or compare different units (${[...words].join(", ")}). Convert them to one unit first.`);
}

function plainValue({ value, unit }) {
  if (unit.size) throw new Unreadable(`An exponent or a logarithm cannot have a unit (${[...unit.keys()].join(", ")}).`);
  return value;
}

const times = (a, b) => ({ value: a.value * b.value, unit: combine(a.unit, b.unit, 1) });
const power = (a, exponent) => ({ value: a.value ** exponent, unit: combine(NONE, a.unit, exponent) });
const negative = (a) => ({ value: -a.value, unit: a.unit });
const inSameUnit = (work) => (...all) => ({ value: work(...all.map(({ value }) => value)), unit: sharedUnit(...all) });
const withoutUnit = (work) => (a) => ({ value: work(plainValue(a)), unit: NONE });

const UNARY = { "+": (a) => a, "-": negative, "√": (a) => power(a, 0.5) };
const BINARY = {
  "+": inSameUnit((a, b) => a + b),
  "-": inSameUnit((a, b) => a - b),
  "*": times,
  [UNWRITTEN_TIMES]: times,
  "/": (a, b) => ({ value: a.value / b.value, unit: combine(a.unit, b.unit, -1) }),
  "^": (a, b) => power(a, plainValue(b)),
};
// Each function, with the least and the most numbers that it takes. jsep forgets brackets, so they are a function too.
const FUNCTIONS = new Map([
  ["brackets", [(a) => a, 1, 1]],
  ["abs", [inSameUnit(Math.abs), 1, 1]],
  ["floor", [inSameUnit(Math.floor), 1, 1]],
  ["ceil", [inSameUnit(Math.ceil), 1, 1]],
  ["min", [inSameUnit(Math.min), 2, Infinity]],
  ["max", [inSameUnit(Math.max), 2, Infinity]],
  ["pow", [BINARY["^"], 2, 2]],
  ["cbrt", [withoutUnit(Math.cbrt), 1, 1]],
  ["exp", [withoutUnit(Math.exp), 1, 1]],
  ["ln", [withoutUnit(Math.log), 1, 1]],
  ["log10", [withoutUnit(Math.log10), 1, 1]],
]);

// What jsep reads in the place of one token. Numbers and units are named by their places in the list.
function sourceOf(token, place, tokens) {
  const before = tokens[place - 1];
  const join = endsValue(before) ? UNWRITTEN_TIMES : "";
  if ("number" in token) {
    if (join && before.sign !== ")") throw new Unreadable(SEVERAL);
    return `${join} n${place}`;
  }
  if (token.unit) {
    if (!join) throw new Unreadable(`“${token.unit}” is not a number. Give only a number in digits or a calculation, with any unit after it.`);
    return `.u${place}`;
  }
  if (token.call) {
    if (token.call === "log") throw new Unreadable("“log” has two meanings. Write ln or log10.");
    if (!FUNCTIONS.has(token.call)) throw new Unreadable(`“${token.call}” is not known here. You can use sqrt, min, max, abs, exp and ln.`);
    return `${join} ${token.call}`;
  }
  if (token.sign === "(") return before?.call ? "(" : `${join} brackets(`;
  if (token.sign === "√") return `${join} √`;
  if (token.sign === "," || token.sign === ";") return ",";
  if ("+-*/^)".includes(token.sign)) return token.sign;
  throw new Unreadable(`The sign “${token.sign}” cannot be used here. You can use + − * / ^ and brackets.`);
}

function parse(tokens) {
  const source = tokens.map(sourceOf).join(" ");
  try {
    return jsep(source);
  } catch {
    throw new Unreadable(INCOMPLETE);
  }
}

function call(name, quantities) {
  const [work, least, most] = FUNCTIONS.get(name);
  if (quantities.length === 0) throw new Unreadable(INCOMPLETE);
  if (quantities.length < least) throw new Unreadable(`“${name}” needs two numbers. Put a comma and a space between them.`);
  if (quantities.length > most) throw new Unreadable(SEVERAL);
  return work(...quantities);
}

// A percent sign is a hundredth, and no unit.
export function withUnit(quantity, written, thing) {
  const unit = readUnit(written, thing);
  const isPercentage = unit.get("%") === 1 && unit.delete("%");
  return { value: isPercentage ? quantity.value / 100 : quantity.value, unit: combine(quantity.unit, unit, 1) };
}

// Gives {value, unit}. `thing` is what the exercise counts.
export function calculate(tokens, thing) {
  const tokenOf = (identifier) => tokens[Number(identifier.name.slice(1))];

  function binary({ operator, left, right }) {
    if (operator === "^" && left.type === "UnaryExpression") {
      return UNARY[left.operator](binary({ operator, left: left.argument, right })); // jsep takes -2^2 for (-2)^2
    }
    if (operator === "/" && right.operator === UNWRITTEN_TIMES) {
      throw new Unreadable("It is not clear what you divide by. Write each * sign, and put brackets around the divisor.");
    }
    return BINARY[operator](evaluate(left), evaluate(right));
  }

  function evaluate(node) {
    if (node.type === "Identifier") return { value: tokenOf(node).number, unit: NONE };
    if (node.type === "MemberExpression") return withUnit(evaluate(node.object), tokenOf(node.property).unit, thing);
    if (node.type === "CallExpression") return call(node.callee.name, node.arguments.map(evaluate));
    if (node.type === "UnaryExpression") return UNARY[node.operator](evaluate(node.argument));
    if (node.type === "BinaryExpression" && node.operator in BINARY) return binary(node);
    throw new Unreadable(node.body?.length > 1 ? SEVERAL : INCOMPLETE);
  }

  return evaluate(parse(tokens));
}
