// The script of every page. The larger bundles beside it are fetched only by the pages that need them.
import { addCopyButtons } from "../copying.js";
import { addEditor } from "../editors.js";
import { keepFitted } from "../fitting.js";
import { land } from "../landing.js";
import { addPreviews } from "../previews.js";
import { addInputs } from "../frames.js";
import { addTask, addWriting } from "../labs.js";
import { addFrontPicture, addLivePicture } from "../live/boxes.js";
import { addPractice } from "../practice.js";
import { showProgress } from "../progress.js";
import { addForm } from "../questions.js";
import { addWorkButtons } from "../work.js";

document.addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll(".question[data-editor]:not(.working)").forEach((box) => addEditor(box));
  document.querySelectorAll(".task").forEach(addTask);
  document.querySelectorAll(".writing textarea").forEach(addWriting);
  document.querySelectorAll(".practice").forEach(addPractice);
  document.querySelectorAll(".live").forEach(addLivePicture);
  document.querySelectorAll(".live-front").forEach(addFrontPicture);
  document.querySelectorAll(".my-work").forEach(addWorkButtons);

  addCopyButtons();
  keepFitted();
  addPreviews();
  land();

  document.querySelectorAll(".frames").forEach(addInputs);

  document.querySelectorAll(".question[data-check]").forEach((box) => addForm(box, JSON.parse(box.dataset.check)));

  showProgress();
});
