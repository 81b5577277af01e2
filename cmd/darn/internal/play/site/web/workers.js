// The static site's way to darn. Each running job has a Web Worker to itself, so no job waits for another, and stopping one
// ends its worker. A spare is kept started, so that the next job does not wait for that either.

import { announce, download } from "./download.js";
import { inSiteWords, outOfTime, readLimits, tooLarge, unknown } from "./limits.js";

const mostIdle = 2; // one for parsing, and one for work
const mostIdleMemory = 128 << 20; // a worker never gives memory back, so one that has taken more is replaced

// A Runner is a worker with darn in it.
class Runner {
  #worker = null;
  #answer = () => {};
  ended = false;

  // started is the worker's first answer.
  started = this.#start().catch((error) => ({ failure: error.message }));

  async #start() {
    const { module, script } = await fetchProgram();
    this.#worker = new Worker(script);
    this.#worker.onmessage = ({ data }) => this.#answer(data);
    this.#worker.onerror = (event) => this.#answer({ failure: event.message ?? "the browser does not start a worker" });
    this.#worker.onmessageerror = () => this.#answer({ failure: "the worker's answer was lost" });
    return this.ask({ module });
  }

  // ask sends a message, and returns the answer that worker.js describes.
  ask(message) {
    return new Promise((resolve) => {
      this.#answer = (answer) => {
        if (answer.failure) this.end();
        resolve(answer);
      };
      this.#worker.postMessage(message);
    });
  }

  fail(failure) { this.#answer({ failure }); }

  end() {
    this.ended = true;
    this.#worker?.terminate();
  }
}

let program = null;
let idle = []; // the one to use next is first

// fetchProgram downloads darn once. After a failure, the next job tries again.
function fetchProgram() {
  program ??= download().catch((error) => {
    program = null;
    throw error;
  });
  return program;
}

const notLoaded = (failure) => `darn could not be loaded: ${failure}. Reload the page to try again.`;

function addSpare() {
  const runner = new Runner();
  idle.push(runner);
  runner.started.then(({ failure }) => {
    if (failure) runner.end();
    announce(failure && notLoaded(failure));
  });
}

// take returns a runner for one job.
function take() {
  idle = idle.filter((runner) => !runner.ended);
  if (idle.length === 0) addSpare();
  const runner = idle.shift();
  if (idle.length === 0) addSpare();
  return runner;
}

function giveBack(runner) {
  if (runner.ended) return;
  idle.unshift(runner);
  for (const extra of idle.splice(mostIdle)) extra.started.then(() => extra.end());
}

const whenAborted = (signal) => new Promise((resolve) => signal.addEventListener("abort", () => resolve({})));

// send returns the reply to a request. If the signal aborts, it returns at once, and what it returns means nothing.
export async function send(request, signal) {
  const limits = readLimits();
  if (new TextEncoder().encode(JSON.stringify(request)).length > limits.request) return tooLarge(limits);
  const runner = take();
  const start = await Promise.race([runner.started, whenAborted(signal)]);
  if (signal.aborted) {
    giveBack(runner);
    return null;
  }
  if (start.failure) return { status: "error", reason: notLoaded(start.failure) };

  const stop = () => runner.fail("stopped");
  signal.addEventListener("abort", stop);
  const watchdog = setTimeout(() => runner.fail(outOfTime), limits.mostMilliseconds);
  const { reply, memory, failure } = await runner.ask({ job: JSON.stringify({ Request: request, Limits: limits.job }), mostMemory: limits.mostMemory });
  clearTimeout(watchdog);
  signal.removeEventListener("abort", stop);
  if (failure) return unknown(failure);
  if (memory > mostIdleMemory) runner.end();
  giveBack(runner);
  return inSiteWords(JSON.parse(reply), request.source);
}

addSpare();
