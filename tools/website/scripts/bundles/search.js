// The script of the search page.
import { showResults } from "../search.js";

showResults(window.bookPages);
