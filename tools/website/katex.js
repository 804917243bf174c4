// Typeset formulas for book/maths.py. It reads a list of [TeX, whether it is displayed], and prints a list of HTML.
import { readFileSync } from "node:fs";
import katex from "katex";

const formulas = JSON.parse(readFileSync(0, "utf8"));
const typeset = formulas.map(([tex, displayMode]) => katex.renderToString(tex, { displayMode, strict: "ignore" }));
process.stdout.write(JSON.stringify(typeset));
