// The limits of a job in the static site, and the words for meeting them. index.html states the numbers.

const KiB = 1024, MiB = KiB * KiB;
const grace = 2; // seconds for darn to report the time limit by itself
const runtimeRoom = 512 * MiB; // for what is not the heap

export function readLimits() {
  const { seconds, states, memoryMib, requestKib } = document.querySelector("meta[name=darn-limits]").dataset;
  const memory = Math.round(memoryMib * MiB);
  return {
    job: { Time: Math.round(seconds * 1e9), States: Number(states), Memory: memory }, // as Go's job.Limits
    request: requestKib * KiB,
    mostMilliseconds: (Number(seconds) + grace) * 1000,
    mostMemory: 2 * memory + runtimeRoom, // garbage may take as much as what is live
  };
}

export const tooLarge = (limits) => ({ status: "error", reason: `the playground takes requests of at most ${limits.request / KiB} KiB` });

const advice = "darn on your own computer can be given more";

// inSiteWords replaces advice to raise a flag, of which a site has none. A sketch that speaks of one may be quoted, and stays as it is.
export function inSiteWords(reply, source) {
  if (/--(timeout|max-)/.test(source)) return reply;
  for (const field of ["reason", "html"]) {
    reply[field] &&= reply[field]
      .replace(/raise --(timeout|max-states|max-memory|max-unroll)/g, advice)
      .replace(", which --max-unroll raises", ` (${advice})`)
      .replace("a quarter of --timeout", "a quarter of the time limit")
      .replace("a longer --timeout may give", "darn on your own computer, with more time, may give");
  }
  return reply;
}

export const outOfTime = "the time limit was reached";

// unknown is the reply for a job whose worker has failed, or was ended for being out of time.
export function unknown(failure) {
  let reason = `the job ended without an answer (${failure})`;
  if (failure === outOfTime) reason = `${outOfTime}; ${advice}`;
  else if (/call stack|too much recursion|stack overflow/i.test(failure)) reason = "the job goes deeper than this browser's stack allows; darn on your own computer has a larger one";
  else if (/memory/i.test(failure)) reason = `the job needs more memory than it may have in this browser; ${advice}`;
  return { status: "unknown", reason };
}
