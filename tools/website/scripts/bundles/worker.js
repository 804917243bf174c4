// Python, in a worker of its own, so that the page can end it at any moment. python.js is the other end.
const FOLDER = new URL("python/", self.name);
const CACHE = `elsp-teach ${FOLDER}`;

// The browser's cache for the files, or null where it offers none.
async function openCache() {
  try {
    return await caches.open(CACHE);
  } catch {
    return null;
  }
}

async function fetched(url, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`The site answered ${response.status} for ${url.pathname}.`);
  return response;
}

// A file is cached only after it has been unpacked, so a broken download is never kept.
async function download(url, cache, count) {
  const cached = await cache?.match(url);
  const reader = (cached ?? (await fetched(url))).body.getReader();
  const chunks = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    count(next.value.length);
  }
  const packed = new Blob(chunks);
  const content = await new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  if (!cached) await cache?.put(url, new Response(packed)).catch(() => {}); // A full cache only makes the next visit slower.
  return content;
}

async function downloadAll() {
  const listing = await (await fetched(new URL("files.json", FOLDER), { cache: "no-cache" })).json();
  const entries = Object.entries(listing).map(([name, { file, bytes }]) => ({ name, bytes, url: new URL(file, FOLDER) }));
  const total = entries.reduce((sum, { bytes }) => sum + bytes, 0);
  const cache = await openCache();
  for (const old of (await cache?.keys()) ?? []) {
    if (!entries.some(({ url }) => url.href === old.url)) cache.delete(old);
  }
  let done = 0;
  const count = (bytes) => postMessage({ loading: { done: (done += bytes), total } });
  const contents = await Promise.all(entries.map(({ url }) => download(url, cache, count)));
  return Object.fromEntries(entries.map(({ name }, place) => [name, contents[place]]));
}

const moduleOf = (source) => import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));

async function start() {
  const files = await downloadAll();
  if (!WebAssembly.validate(files["pyodide.asm.wasm"])) throw new Error("This browser is too old for it. Update it, or use another.");

  // Pyodide fetches its own files. They are all here already, and from now on nothing else can be fetched.
  self.fetch = async (url) => {
    const name = String(url).split("/").pop();
    const type = name.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
    return new Response(files[name], { status: name in files ? 200 : 404, headers: { "Content-Type": type } });
  };
  const [loader, runtime] = await Promise.all([moduleOf(files["pyodide.mjs"]), moduleOf(files["pyodide.asm.mjs"])]);
  const pyodide = await loader.loadPyodide({ indexURL: FOLDER.href, createPyodideModule: runtime.default, jsglobals: {} });
  pyodide.setStdin({ stdin: () => null });
  const extractDir = pyodide.runPython("import site; site.getsitepackages()[0]");
  pyodide.unpackArchive(files["packages.zip"], "zip", { extractDir });
  for (const name of Object.keys(files)) delete files[name];
  return pyodide.pyimport("website.in_browser.requests").answer;
}

start().then(
  (answer) => {
    self.onmessage = ({ data }) => {
      try {
        postMessage({ result: answer(data, (news) => postMessage({ news })) });
      } catch (error) {
        const cause = String(error.message ?? error).trim().split("\n").pop();
        postMessage({ failure: `Python broke down, and will start afresh at the next run. ${cause}` });
      }
    };
    postMessage({ ready: true });
  },
  (error) => postMessage({ failure: `Python could not be loaded. ${error.message} Check your connection, and try again.` }),
);
