// The script of every page. The larger bundles beside it are fetched only by the pages that need them.
import { addCopyButtons } from "../copying.js";
import { keepFitted } from "../fitting.js";
import { land } from "../landing.js";
import { addPreviews } from "../previews.js";
import { addInputs } from "../frames.js";
import { addEnlargers } from "../pictures.js";
import { showProgress } from "../progress.js";
import { addForm } from "../questions.js";

document.addEventListener("DOMContentLoaded", () => {
  addCopyButtons();
  keepFitted();
  addPreviews();
  land();

  document.querySelectorAll(".frames").forEach(addInputs);

  addEnlargers();

  document.querySelectorAll(".question[data-check]").forEach((box) => addForm(box, JSON.parse(box.dataset.check)));

  showProgress();
});
