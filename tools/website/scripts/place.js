// Remember where in the course the reader was, and lead them back there.
import { addressOf, allLessons, lessonAt } from "./lessons.js";
import { keep, recall } from "./memory.js";

const PAUSE = 200; // milliseconds without scrolling

// Gives {number, title, section, href}, or null. The key "place" holds a lesson's number, "#" and a section's id.
export function lastPlace() {
  const [number, section = ""] = (recall("place") ?? "").split("#");
  const lesson = allLessons().find((each) => each.number === number);
  if (!lesson) return null;
  return { number, title: lesson.title, section, href: addressOf(lesson, section) };
}

// The last section that begins above the middle of the window. The lesson's opening has no id here.
function sectionInView() {
  const sections = [...document.querySelectorAll("article section section[id]")];
  const aimedAt = sections.find((section) => section.matches(":target") && isNearTop(section));
  return (aimedAt ?? sections.findLast((section) => section.getBoundingClientRect().top < innerHeight / 2))?.id ?? "";
}

function isNearTop(section) {
  const { top } = section.getBoundingClientRect();
  return top > -1 && top < innerHeight / 2;
}

export function followReader() {
  const lesson = lessonAt(location.href);
  if (!lesson) return;
  function note() {
    if (!document.hidden) keep("place", `${lesson.number}#${sectionInView()}`);
  }
  // Opening the same lesson again, at its top, does not lose the section.
  function noteNewLesson() {
    if (lastPlace()?.number !== lesson.number) note();
  }
  let timer;
  window.addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = setTimeout(note, PAUSE);
  });
  window.addEventListener("pageshow", noteNewLesson);
  document.addEventListener("visibilitychange", noteNewLesson);
  noteNewLesson();
}

export function showWayBack() {
  const place = lastPlace();
  for (const link of document.querySelectorAll("a.continue")) {
    link.hidden = !place;
    if (!place) continue;
    link.href = place.href;
    link.textContent = `Continue lesson ${place.number}: ${place.title}`;
  }
}
