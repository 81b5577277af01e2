// Fetching darn, once, and saying how far that is. After that the site needs its server no more.

const notice = document.getElementById("site-notice");
const gzipMagic = 0x1f;

async function get(name) {
  const response = await fetch(new URL(name, import.meta.url));
  if (!response.ok) throw new Error(`${name}: the server answers ${response.status}`);
  return response;
}

// fetchModule unpacks and compiles the program as it arrives, and does not rely on the server to know its type. Some servers
// declare a .gz file to be compressed in transit, and then the browser has unpacked it already.
async function fetchModule() {
  const [head, whole] = (await get("darn.wasm.gz")).body.tee();
  const peek = head.getReader();
  const packed = (await peek.read()).value?.[0] === gzipMagic;
  peek.cancel().catch(() => {}); // the other branch reports what goes wrong
  const program = packed ? withProgress(whole).pipeThrough(new DecompressionStream("gzip")) : whole;
  return WebAssembly.compileStreaming(new Response(program, { headers: { "Content-Type": "application/wasm" } }));
}

function withProgress(stream) {
  let size = 0;
  return stream.pipeThrough(new TransformStream({
    transform(chunk, controller) {
      notice.querySelector("progress").value = size += chunk.length;
      controller.enqueue(chunk);
    },
  }));
}

// fetchScript returns the address of a copy of the worker's script. A worker that starts from a copy is bound by the page's
// Content-Security-Policy, and still starts when the network is gone or the site has been replaced.
async function fetchScript() {
  const parts = await Promise.all(["wasm_exec.js", "worker.js"].map(async (name) => (await get(name)).text()));
  return URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));
}

// download returns all that it takes to start a worker.
export async function download() {
  if (!globalThis.WebAssembly || !globalThis.DecompressionStream) throw new Error("this browser is too old, or has WebAssembly switched off");
  const [module, script] = await Promise.all([fetchModule(), fetchScript()]);
  return { module, script };
}

// announce ends the notice that darn is loading, or puts a problem in its place.
export function announce(problem) {
  notice.hidden = !problem;
  if (problem) notice.querySelector("span").textContent = problem;
  notice.querySelector("progress").hidden = true;
}
