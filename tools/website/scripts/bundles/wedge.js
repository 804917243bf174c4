// The three panels of the live picture and the comparison of runs, drawn with Observable Plot. Each function returns a new SVG element.
import { areaY, dot, line, plot, rect, ruleX, ruleY, text } from "@observablehq/plot";

const INK = "var(--color-foreground-primary)";
const FAINT = "var(--color-foreground-secondary)";
const PAPER = "var(--color-background-primary)";
const HALO = { stroke: PAPER, strokeWidth: 3 };
const STYLE = { fontSize: "12px", fontFamily: "inherit", background: "none", overflow: "visible" };
// In the order of the package's KINDS. Feasible members are drawn last, so that a few others cannot hide them.
const LOOKS = [
  { symbol: "circle", fill: "var(--feasible)", stroke: PAPER, strokeWidth: 0.5, r: 3.4 },
  { symbol: "times", stroke: "var(--over-budget)", strokeWidth: 1.3, r: 3.2 },
  { symbol: "triangle", fill: "var(--over-time)", r: 2.8 },
];

const between = (value, [low, high]) => Math.min(Math.max(value, low), high);

// A cost of the wedge at any α, from its few known points.
function costAt({ alphas }, costs, alpha) {
  const after = between(alphas.findIndex((each) => each >= Math.min(alpha, 1)), [1, alphas.length - 1]);
  const share = (alpha - alphas[after - 1]) / (alphas[after] - alphas[after - 1] || 1);
  return costs[after - 1] + share * (costs[after] - costs[after - 1]);
}

// The part of the picture that shows the wedge from α = `left` on, with room above it.
function viewOf(wedge, left, right, headroom) {
  const low = costAt(wedge, wedge.least, left);
  const high = costAt(wedge, wedge.allowed, left);
  return { x: [left, right], y: [low - 0.12 * (high - low), high + headroom * (high - low)] };
}

const closeUpOf = (wedge, width) => viewOf(wedge, Math.max(wedge.exact - width, 0), Math.min(wedge.exact + width / 5, 1), 0.25);

function wedgeMarks(wedge) {
  const points = wedge.alphas.map((x, i) => ({ x, least: wedge.least[i], allowed: wedge.allowed[i] }));
  const inside = points.filter(({ x }) => x <= wedge.exact);
  return [
    areaY(inside, { x: "x", y1: "least", y2: "allowed", fill: "var(--feasible)", fillOpacity: 0.13, clip: true }),
    line(points, { x: "x", y: "allowed", stroke: INK, strokeDasharray: "6 4", strokeWidth: 1.4, clip: true }),
    line(points, { x: "x", y: "least", stroke: "var(--least-cost)", strokeWidth: 1.8, clip: true }),
  ];
}

// A cost that is off the scale is drawn on the edge.
function memberMarks(frame, view) {
  if (!frame) return [];
  const members = frame.alpha.map((x, i) => [x, between(frame.cost[i], view.y), frame.kind[i]]);
  const inView = members.filter(([x]) => x === between(x, view.x));
  const ofKind = (kind) => inView.filter((member) => member[2] === kind);
  const best = ofKind(0).sort((one, other) => other[0] - one[0]).slice(0, 1);
  return [
    ...LOOKS.map((look, kind) => dot(ofKind(kind), { ...look, opacity: 0.85 })).reverse(),
    dot(best, { symbol: "star", r: 5.5, fill: "gold", stroke: INK, strokeWidth: 0.8 }),
  ];
}

function frameOf(view, size, marks) {
  const x = { domain: view.x, ticks: size.width / 85, label: "the member’s α", labelAnchor: "center", labelArrow: false, line: true };
  const y = { domain: view.y, ticks: size.height / 55, label: "fuzzy cost ($ a year)", labelArrow: false, line: true };
  return plot({ ...size, x, y, marks, style: STYLE, marginLeft: 48, marginRight: 14, marginTop: 26, marginBottom: 36 });
}

function whole({ wedge, frames }, size) {
  const view = viewOf(wedge, 0, 1, 0.5);
  const frame = frames.at(-1);
  const path = frames.map(({ median }) => [median.alpha, between(median.cost, view.y)]);
  const box = frame ? [closeUpOf(wedge, frame.closeUp)] : [];
  const label = (costs, words, options) => text([[0.03, costAt(wedge, costs, 0.03)]], { text: () => words, textAnchor: "start", ...HALO, ...options });
  return frameOf(view, size, [
    ...wedgeMarks(wedge),
    rect(box, { x1: ({ x }) => x[0], x2: ({ x }) => x[1], y1: ({ y }) => y[0], y2: ({ y }) => y[1], stroke: FAINT }),
    line(path, { stroke: FAINT, strokeWidth: 1.2 }),
    ...memberMarks(frame, view),
    label(wedge.allowed, "allowed cost", { fill: INK, dy: -9 }),
    label(wedge.least, "least cost", { fill: "var(--least-cost)", dx: 22, dy: 6 }),
  ]);
}

function tip({ wedge, frames }, size) {
  const frame = frames.at(-1);
  const view = closeUpOf(wedge, frame?.closeUp ?? 0.02);
  const printed = wedge.printed > view.x[0] ? [wedge.printed] : [];
  const label = { x: (alpha) => alpha, textAnchor: "end", dx: -4, ...HALO };
  return frameOf(view, size, [
    ...wedgeMarks(wedge),
    ruleX(printed, { stroke: "var(--printed)", strokeDasharray: "2 3", strokeWidth: 1.6 }),
    ruleX([wedge.exact], { stroke: FAINT }),
    ...memberMarks(frame, view),
    text(printed, { ...label, text: () => "printed", fill: "var(--printed)", frameAnchor: "bottom", dy: -4 }),
    text([wedge.exact], { ...label, text: () => "exact", fill: INK, frameAnchor: "top", dx: 0, dy: -14, textAnchor: "middle" }),
  ]);
}

// The scale is stretched near its top, where the printed and the exact α, and the ends of all runs, would be one line.
function progress({ wedge, frames, generations, earlier }, size) {
  const top = wedge.printed === null ? Math.ceil(100 * wedge.exact) / 100 : 1;
  const stretched = (alpha) => -Math.log(top + 0.01 - alpha);
  const curveOf = (run) => run.filter(({ best }) => best !== null).map(({ generation, best }) => [generation, stretched(best)]);
  const ticks = [0.5, 0.2, 0.1, 0.05, 0.02, 0].map((gap) => Number((top - gap).toFixed(2))).filter((tick) => tick >= 0);
  const tickFormat = (height) => String(ticks.find((tick) => stretched(tick) === height));
  const last = Math.max(generations, ...earlier.map((run) => run.generations));
  const level = (alpha, name, colour, dashes, dy) => [
    ruleY([stretched(alpha)], { stroke: colour, strokeDasharray: dashes, strokeWidth: dashes ? 1.6 : 1 }),
    text([[last, stretched(alpha)]], { text: () => `${name} ${alpha.toFixed(4)}`, fill: colour, textAnchor: "start", dx: 6, dy }),
  ];
  const curve = curveOf(frames);
  return plot({
    ...size,
    x: { domain: [0, last], ticks: Math.min(last, size.width / 90), tickFormat: "d", label: "generation", labelAnchor: "center", labelArrow: false, line: true },
    y: { domain: [stretched(0), stretched(top)], ticks: ticks.map(stretched), tickFormat, label: null, line: true },
    marks: [
      ...earlier.map((run) => line(curveOf(run.frames), { stroke: FAINT, strokeOpacity: 0.55, strokeWidth: 1 })),
      ...level(wedge.exact, "exact", INK, null, -5),
      ...(wedge.printed === null ? [] : level(wedge.printed, "printed", "var(--printed)", "2 3", 6)),
      line(curve, { stroke: "var(--feasible)", strokeWidth: 2.2 }),
      dot(curve.slice(-1), { fill: "var(--feasible)", r: 3.5 }),
    ],
    style: STYLE,
    marginLeft: 48,
    marginRight: 88,
    marginTop: 10,
    marginBottom: 36,
  });
}

// A row of dots for each choice of settings. A figure `onPaper` is saved as a file, where the theme's colours are unknown.
function comparison(points, { exact, printed }, { width, onPaper }) {
  const [ink, green, orange] = onPaper ? ["black", "#00875f", "#9a6200"] : [INK, "var(--feasible)", "var(--printed)"];
  const rows = [...new Set(points.map(({ row }) => row))];
  const feasible = points.filter(({ alpha }) => alpha !== null);
  const titleOf = (row) => {
    const failed = points.filter((point) => point.row === row && point.alpha === null).length;
    return failed ? `${row} (${failed} with no feasible plan)` : row;
  };
  const levels = [{ alpha: exact, name: "exact", colour: ink, dy: -8 }];
  if (printed !== null) levels.push({ alpha: printed, name: "printed", colour: orange, dy: -22 });
  return plot({
    width,
    height: 76 + 58 * rows.length,
    x: { label: "the α at the end of a run (one dot for each run)", labelAnchor: "center", labelArrow: false, line: true, nice: true, ticks: width / 90 },
    y: { domain: rows, axis: null, padding: 0.6 },
    color: { type: "identity" },
    marks: [
      ruleX(levels, { x: "alpha", stroke: "colour", strokeDasharray: "4 3" }),
      ...levels.map(({ alpha, name, colour, dy }) => text([alpha], { x: [alpha], text: [name], fill: colour, frameAnchor: "top", lineAnchor: "bottom", dy })),
      text(rows, { y: rows, text: titleOf, frameAnchor: "left", lineAnchor: "bottom", lineWidth: width / 14, dy: -2, fill: ink, stroke: onPaper ? "white" : PAPER }),
      dot(feasible, { x: "alpha", y: "row", dy: 12, r: 5, fill: green, fillOpacity: 0.45, stroke: green }),
    ],
    style: onPaper ? { fontSize: "13px", background: "white", color: ink } : STYLE,
    marginTop: 38,
    marginBottom: 38,
    marginLeft: 24,
    marginRight: 24,
  });
}

window.courseLibraries.wedge = { whole, tip, progress, comparison };
