// The script of every page. The larger bundles beside it are fetched only by the pages that need them.
import { keepEquationsFitted } from "../equations.js";
import { addInputs } from "../frames.js";
import { addEnlargers } from "../pictures.js";
import { addForm } from "../questions.js";

keepEquationsFitted();

document.addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll(".frames").forEach(addInputs);

  addEnlargers();

  document.querySelectorAll(".question[data-check]").forEach((box) => addForm(box, JSON.parse(box.dataset.check)));
});
