// Turns the package's own Markdown, as in a practice problem, into HTML.
import { marked } from "marked";

window.courseLibraries.markdown = { asHtml: (text) => marked.parse(text) };
