// "Download my work" and "Load saved work". The file holds the lessons as notebooks, and everything that the browser stores.
import { askWhichToKeep } from "./conflicts.js";
import { make } from "./elements.js";
import { library } from "./libraries.js";
import { isSame, joined, storedRuns, storeRuns } from "./live/stored-runs.js";
import { everything, keep, recall, tellWatchers } from "./memory.js";
import { filledIn } from "./notebooks.js";
import { saveFile } from "./saving.js";

const RECORD = "my-work.json";
const FORMAT = 1;
const MOST_BYTES = 20e6;
const NOT_OURS = `This file does not hold your work. Choose the ZIP file that “Download my work” gave you, or the file ${RECORD} from it.`;

async function download() {
  const [{ zipSync }, lessons] = await Promise.all([library("zip"), library("notebooks")]);
  const texts = Object.entries(lessons).map(([name, notebook]) => [name, filledIn(notebook)]);
  texts.push([RECORD, JSON.stringify({ format: FORMAT, work: everything() }, null, 1)]);
  const files = Object.fromEntries(texts.map(([name, text]) => [`my-work/${name}`, new TextEncoder().encode(text)]));
  const name = `my-work-${new Date().toLocaleDateString("sv")}.zip`; // Swedish dates are written as 2031-12-24.
  saveFile(name, zipSync(files), "application/zip");
  return `Your work is in ${name}. Unpack it to open the notebooks in JupyterLab, or load it here on another device.`;
}

async function workIn(file) {
  if (file.size > MOST_BYTES) throw new Error(`This file is larger than ${MOST_BYTES / 1e6} MB. ${NOT_OURS}`);
  const { unzipSync } = await library("zip");
  let record;
  try {
    let bytes = new Uint8Array(await file.arrayBuffer());
    const isTheRecord = ({ name, originalSize }) => name.split("/").pop() === RECORD && originalSize < MOST_BYTES;
    if (!file.name.endsWith(".json")) [bytes] = Object.values(unzipSync(bytes, { filter: isTheRecord }));
    record = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new Error(NOT_OURS);
  }
  if (record?.format > FORMAT) throw new Error("This file comes from a newer version of the course. Load it there.");
  if (!record?.work || !Object.values(record.work).every((text) => typeof text === "string")) throw new Error(NOT_OURS);
  return record.work;
}

// The keys of one exercise are taken or left together, so that a verdict never stands beside another answer.
function byExercise(work) {
  const groups = new Map();
  for (const [key, text] of Object.entries(work)) {
    const name = key.replace(/^(code|draft|solved|before-reset):/, "");
    groups.set(name, { ...groups.get(name), [key]: text });
  }
  return groups;
}

const isAnswer = (key) => !/^(solved:|before-reset:|task:|(place|topic)$)/.test(key);
const answerOf = (group = {}) => Object.keys(group).filter(isAnswer).sort().map((key) => group[key]).join("\n");
const sideOf = (group) => ({ text: answerOf(group), isSolved: Object.keys(group).some((key) => key.startsWith("solved:")) });

function runsIn(text = "[]") {
  try {
    return JSON.parse(text).filter((run) => typeof run.plant === "string" && run.settings);
  } catch {
    throw new Error(NOT_OURS);
  }
}

async function load(file) {
  const { runs, ...work } = await workIn(file);
  const theirRuns = runsIn(runs);
  if (work["student-id"] && isSame(work["student-id"], recall("student-id"))) work["student-id"] = recall("student-id");
  const theirs = byExercise(work);
  const ours = byExercise(everything());
  const answered = [...theirs.keys()].filter((name) => answerOf(theirs.get(name)));
  const differing = answered.filter((name) => answerOf(ours.get(name)) && answerOf(ours.get(name)) !== answerOf(theirs.get(name)));
  const left = await askWhichToKeep(differing.map((name) => ({ name, here: sideOf(ours.get(name)), file: sideOf(theirs.get(name)) })));
  if (!left) return "Nothing was changed.";

  for (const [name, group] of theirs) {
    if (left.includes(name) || (!answered.includes(name) && ours.has(name))) continue;
    if (differing.includes(name)) Object.keys(ours.get(name)).forEach((key) => keep(key, null));
    Object.entries(group).forEach(([key, text]) => keep(key, text));
  }
  const before = storedRuns().length;
  storeRuns(joined(storedRuns(), theirRuns));
  tellWatchers();
  const added = theirRuns.length ? ` Runs of the GA added from it: ${storedRuns().length - before}.` : "";
  return `The file is loaded. Answers taken from it: ${answered.length - left.length}.${added}`;
}

export function addWorkButtons(box) {
  const save = make(box, "button", { type: "button", textContent: "Download my work" });
  const open = make(box, "button", { type: "button", textContent: "Load saved work" });
  const chooser = make(box, "input", { type: "file", accept: ".zip,.json", hidden: true });
  const notice = make(box, "p", { ariaLive: "polite" });
  const report = async (work) => (notice.textContent = await work.catch((error) => error.message));
  save.onclick = () => report(download());
  open.onclick = () => chooser.click();
  chooser.onchange = async () => {
    if (chooser.files.length) await report(load(chooser.files[0]));
    chooser.value = "";
  };
}
