// Start the browser's Python under Node.js, and write the bytecode of every module that it imports into a ZIP file.
// python_runtime.py runs it: node compile.js PYODIDE_FOLDER PACKAGES_ZIP OUTPUT_ZIP
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

// Node.js would print the line of the error, and Pyodide is one very long line.
process.on("uncaughtException", (error) => {
  console.error(error.message);
  process.exit(1);
});

const [folder, packages, output] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")));
const pyodide = await loadPyodide();
const extractDir = pyodide.runPython("import site; site.getsitepackages()[0]");
pyodide.unpackArchive(new Uint8Array(readFileSync(packages)), "zip", { extractDir });
pyodide.pyimport("website.in_browser.requests");
pyodide.pyimport("website.in_browser.bytecode").write("/tmp/compiled.zip");
writeFileSync(output, pyodide.FS.readFile("/tmp/compiled.zip"));
