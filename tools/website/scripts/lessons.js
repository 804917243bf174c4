// The lessons and their exercises, as website/progress.py lists them. The list is there once the document is loaded.

export const allLessons = () => window.courseLessons ?? [];

export function addressOf(lesson, section = "") {
  const root = new URL(document.documentElement.dataset.content_root, location.href);
  const address = new URL(lesson.page, root);
  address.hash = section;
  return address.href;
}

// Some servers leave ".html" out of an address.
const pathOf = (address) => new URL(address).pathname.replace(/\.html$/, "");

export const lessonAt = (address) => allLessons().find((lesson) => pathOf(addressOf(lesson)) === pathOf(address));
