// How a job reaches darn: through the server of `darn play`, or in the static site, whose page states its limits, through a worker.
// Either is a function from a request and an AbortSignal to the reply. Aborting kills the job.
const send = document.querySelector("meta[name=darn-limits]") ? askWorker : post;

async function askWorker(request, signal) {
  const workers = await import("./workers.js"); // the site's page has loaded it already
  return signal.aborted ? null : workers.send(request, signal);
}

async function post(request, signal) {
  try {
    const response = await fetch("api/job", { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request), signal });
    return response.ok ? await response.json() : { status: "error", reason: await response.text() };
  } catch {
    return { status: "error", reason: "darn play does not answer. Is it still running?" };
  }
}

// A Lane runs one job at a time. Starting another kills the last.
export class Lane {
  #controller = null;

  get busy() { return this.#controller !== null; }

  stop() {
    this.#controller?.abort();
    this.#controller = null;
  }

  // run returns the reply, or null if the job was stopped.
  async run(request) {
    this.stop();
    const controller = (this.#controller = new AbortController());
    const reply = await send(request, controller.signal);
    if (controller.signal.aborted) return null;
    this.#controller = null;
    return reply;
  }
}
