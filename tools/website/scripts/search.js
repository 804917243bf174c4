// The page of search results. book/search.py lists the passages.
import MiniSearch from "minisearch";
import { make } from "./elements.js";
import { comparable } from "./spelling.js";

const WORD = /[\p{L}\p{N}]+/gu;
const BEFORE = 70; // letters of an excerpt before the first word that was found
const LENGTH = 240;
const AT_FIRST = 8; // results of each group
const WEIGHTS = { equation: 5, title: 3, desc_signature: 3, literal_block: 0.3 };
const IN_SOURCES = 0.1; // A list of references names a subject, but does not explain it.
const GROUPS = ["In the lessons", "In the guides and the manual", "In the reference"];

function groupOf({ page }) {
  if (page.startsWith("notebooks/")) return GROUPS[0];
  return page === "reference" ? GROUPS[2] : GROUPS[1];
}

// The best passage of each section, best first, with the words that were found in it.
function find(passages, query) {
  const tokenize = (text) => text.match(WORD) ?? [];
  const index = new MiniSearch({ fields: ["text", "defines"], tokenize, processTerm: comparable });
  index.addAll(passages.map(({ text, defines }, id) => ({ id, text, defines })));
  const phrase = query.toLowerCase();
  const weight = ({ kind, heading, text }) => {
    const ofKind = heading === "Sources" ? IN_SOURCES : (WEIGHTS[kind] ?? 1);
    return text.toLowerCase().includes(phrase) ? 2 * ofKind : ofKind;
  };
  const options = { combineWith: "AND", boost: { defines: 4 }, boostDocument: (id) => weight(passages[id]) };
  let hits = index.search(query, options);
  if (hits.length === 0) hits = index.search(query, { ...options, prefix: true, fuzzy: 0.2 });
  const sections = new Map();
  for (const { id, terms } of hits) {
    const section = `${passages[id].page} ${passages[id].heading}`;
    // A heading says nothing new as its own excerpt, so the section's first words stand for it.
    const shown = passages[id].kind === "title" ? (passages[id + 1] ?? passages[id]) : passages[id];
    if (!sections.has(section)) sections.set(section, { ...passages[id], text: shown.text, terms });
  }
  return [...sections.values()];
}

function addExcerpt(item, { text, terms }) {
  const found = [...text.matchAll(WORD)].filter(([word]) => terms.includes(comparable(word)));
  const start = text.lastIndexOf(" ", (found[0]?.index ?? 0) - BEFORE) + 1;
  const space = text.indexOf(" ", start + LENGTH);
  const end = space === -1 ? text.length : space;
  const excerpt = make(item, "p", { textContent: start > 0 ? "… " : "" });
  let done = start;
  for (const { 0: word, index } of found.filter((each) => each.index < end)) {
    excerpt.append(text.slice(done, index));
    make(excerpt, "mark", { textContent: word });
    done = index + word.length;
  }
  excerpt.append(text.slice(done, end), end < text.length ? " …" : "");
}

function addResult(list, result) {
  const item = make(list, "li");
  const page = result.number ? `Lesson ${result.number} · ${result.title}` : result.title;
  make(item, "a", { href: `${result.page}.html#${result.anchor}`, textContent: result.heading || result.title });
  make(item, "span", { className: "where", textContent: page });
  addExcerpt(item, result);
}

function addGroup(holder, name, results) {
  make(holder, "h2", { textContent: name });
  const list = make(holder, "ol");
  for (const result of results.slice(0, AT_FIRST)) addResult(list, result);
  const others = results.slice(AT_FIRST);
  if (others.length === 0) return;
  const more = make(holder, "button", { type: "button", textContent: `Show ${others.length} more` });
  more.onclick = () => {
    for (const result of others) addResult(list, result);
    list.children[AT_FIRST].querySelector("a").focus();
    more.remove();
  };
}

function summary(count, query) {
  if (count === 0) return `No passage has “${query}”. Try fewer words, or other ones.`;
  return `“${query}” is in ${count} ${count === 1 ? "section" : "sections"}.`;
}

export function showResults(pages) {
  const query = new URLSearchParams(location.search).get("q")?.trim();
  if (!query) return;
  document.querySelector("form.search input").value = query;
  const results = find(
    pages.flatMap(({ passages, ...page }) => passages.map((passage) => ({ ...page, ...passage }))),
    query,
  );
  const holder = document.querySelector("#search-results");
  holder.querySelector("[role=status]").textContent = summary(results.length, query);
  for (const name of GROUPS) {
    const group = results.filter((result) => groupOf(result) === name);
    if (group.length > 0) addGroup(holder, name, group);
  }
}
