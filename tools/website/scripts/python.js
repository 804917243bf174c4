// The page's one Python. It is loaded when it is first needed, does one job at a time, and can be stopped.
import { make } from "./elements.js";
import { STATIC } from "./libraries.js";
import { everything, recall } from "./memory.js";

export const ON_DISK = window.location.protocol === "file:";

// A job ends with this when it did not finish. The message is for the reader.
export class Unfinished extends Error {}

let worker = null;
let isReady = false;
let job = null;

export function startPython() {
  if (worker || ON_DISK) return;
  // A browser refuses a worker that is served as plain text, as `python -m http.server` does on some Windows machines.
  // So the worker is this one line, which fetches the script that its name gives.
  const line = "fetch(self.name).then((answer) => answer.text()).then((script) => (0, eval)(script)).catch(reportError);";
  const address = URL.createObjectURL(new Blob([line], { type: "text/javascript" }));
  worker = new Worker(address, { type: "module", name: new URL("worker.js", STATIC).href });
  worker.onerror = () => fail("Python could not be loaded. Check your connection, and try again.");
  worker.onmessage = ({ data }) => {
    if (data.loading) job?.onLoading(data.loading);
    if (data.news) job?.onNews(JSON.parse(data.news));
    if (data.result) endJob().resolve(JSON.parse(data.result));
    if (data.failure) fail(data.failure);
    if (data.ready) {
      isReady = true;
      if (job) beginJob();
    }
  };
}

function endPython() {
  worker.onmessage = worker.onerror = null;
  worker.terminate();
  worker = null;
  isReady = false;
}

function beginJob() {
  job.onLoading(null);
  worker.postMessage(JSON.stringify(job.request));
}

function endJob() {
  const ended = job;
  job = null;
  ended?.onLoading(null);
  return ended;
}

function fail(reason) {
  endPython();
  endJob()?.reject(new Unfinished(reason));
}

// Only the end of its worker stops Python. The reader's code is sent with every job, so nothing is lost.
export function stopPython(reason = "Stopped.") {
  if (!job) return;
  if (isReady) {
    endPython();
    startPython();
  }
  endJob().reject(new Unfinished(reason));
}

function savedCode() {
  const entries = Object.entries(everything()).filter(([key]) => key.startsWith("code:"));
  return Object.fromEntries(entries.map(([key, code]) => [key.slice("code:".length), code]));
}

// Send a request to in_browser/requests.py. While Python loads, a progress bar is shown in `place`.
export function askPython(request, place, onNews = () => {}) {
  stopPython("Stopped, because you ran something else on this page.");
  startPython();
  return new Promise((resolve, reject) => {
    const whole = { code: savedCode(), studentId: recall("student-id"), ...request };
    job = { request: whole, onNews, resolve, reject, onLoading: (loading) => showLoading(place, loading) };
    if (isReady) beginJob();
    else job.onLoading({ done: 0, total: 0 });
  });
}

function showLoading(place, loading) {
  let label = place.querySelector(".loading");
  if (!loading) return label?.remove();
  if (!label) {
    label = make(place, "label", { className: "loading" });
    make(label, "span");
    make(label, "progress");
  }
  const [words, bar] = label.children;
  const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
  if (loading.done < loading.total) {
    words.textContent = `Loading Python: ${megabytes(loading.done)} of ${megabytes(loading.total)} MB`;
    bar.value = loading.done / loading.total;
  } else {
    words.textContent = "Starting Python";
    bar.removeAttribute("value");
  }
}

// A browser runs no worker for a page on disk.
export function explainServing(place) {
  const sentence = make(place, "p", { className: "how-to-serve" });
  sentence.append("To run code here, open the site at its web address, or type ");
  make(sentence, "code", { textContent: "python -m http.server --bind 127.0.0.1" });
  sentence.append(" into a terminal in the site’s folder and open the address that it prints.");
}
