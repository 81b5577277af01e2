// The job that the user waits for, and the verdict on it.
import { byId } from "./dom.js";
import { Lane } from "./jobs.js";
import { editor, exercise, on } from "./sketch.js";

const lane = new Lane();

export function setVerdict(text, kind = "") {
  Object.assign(byId("verdict"), { textContent: text, className: kind });
}

const verdicts = {
  filled: ["✓ filled", "good"], holds: ["✓ holds", "good"], violated: ["✗ violated", "bad"],
  unrepairable: ["✗ no repair", "bad"], unknown: ["? unknown"], error: ["✗ error", "bad"],
};

// verdictOn returns the text and the kind of the verdict that a reply's status stands for.
export const verdictOn = (reply) => verdicts[reply.status];

const givesAnswer = ({ action, repaired }) => repaired || ["fill", "fix", "go", "c"].includes(action);

// isAllowed says whether a request may be made now. An exercise allows none that would show darn's filling.
export const isAllowed = (request) => !exercise || !givesAnswer(request);

// ask runs a job on the sketch, and returns its reply, or null if it was stopped. judge words the verdict.
export async function ask(request, judge = verdictOn) {
  if (!isAllowed(request)) return null;
  setVerdict("working…");
  byId("stop").disabled = false;
  const reply = await lane.run({ source: editor.text, ...request });
  byId("stop").disabled = !lane.busy;
  if (reply) setVerdict(...judge(reply));
  return reply;
}

export function stop() {
  if (!lane.busy) return;
  lane.stop();
  setVerdict("stopped");
}

// withdraw drops the job and the verdict, since what they speak of has changed.
export function withdraw() {
  lane.stop();
  setVerdict("");
}

on("changed", withdraw);
byId("stop").onclick = stop;
