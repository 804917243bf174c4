// Writes and reads ZIP files.
import { unzipSync, zipSync } from "fflate";

window.courseLibraries.zip = { unzipSync, zipSync };
