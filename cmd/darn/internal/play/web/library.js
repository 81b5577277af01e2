// The texts that the page shows: examples and manual by file name, and the tutorial.
import { notify } from "./dom.js";

async function fetchLibrary() {
  try {
    return await (await fetch("api/library")).json();
  } catch (error) {
    notify("The playground could not be loaded. Reload the page to try again.");
    throw error;
  }
}

export const library = await fetchLibrary();

// exampleNamed returns the name of the example that is exactly this text, or "".
export const exampleNamed = (source) => Object.keys(library.examples).find((name) => library.examples[name] === source) ?? "";
