// Bring the reader to the right place: the passage that a link names, and this page's line in the contents.

export function land() {
  const target = document.querySelector(":target") ?? document.getElementById(location.hash.slice(1));
  const fold = target?.closest("details");
  if (fold) {
    fold.open = true;
    target.scrollIntoView();
  }

  const contents = document.querySelector("#contents");
  const showCurrent = () => {
    const current = contents.querySelector("[aria-current]");
    if (current && current.offsetTop + current.offsetHeight > contents.clientHeight) {
      contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
    }
  };
  showCurrent();
  contents.addEventListener("toggle", showCurrent);
  // The open menu covers the text, so it closes when the keyboard goes on to the text.
  document.querySelector("main").addEventListener("focusin", () => contents.togglePopover(false));
}
