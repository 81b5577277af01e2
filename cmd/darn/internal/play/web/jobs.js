// A Lane runs one job at a time. Starting another drops the connection of the last, which kills it.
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
    try {
      const response = await fetch("api/job", {
        method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request), signal: controller.signal,
      });
      return response.ok ? await response.json() : { status: "error", reason: await response.text() };
    } catch {
      return controller.signal.aborted ? null : { status: "error", reason: "darn play does not answer. Is it still running?" };
    } finally {
      if (this.#controller === controller) this.#controller = null;
    }
  }
}
