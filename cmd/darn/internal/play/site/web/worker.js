// A worker of the static site, which follows Go's wasm_exec.js in one script. The first message that it gets is darn as a
// compiled module, and each later one is a job. It answers each with { reply, memory }, or with { failure } if it can do no more.

let memory; // darn's; it never shrinks
let mostMemory = Infinity;
let lastWords = ""; // what Go's runtime wrote before it gave up

const fail = (failure) => postMessage({ failure });

globalThis.fs.writeSync = (_, bytes) => {
  lastWords += new TextDecoder().decode(bytes);
  return bytes.length;
};

async function start(module) {
  const go = new Go();
  // darn looks at its memory only now and then. This is called whenever that has grown, so it backs the limit with a firm one.
  const imports = go.importObject.gojs, grown = imports["runtime.resetMemoryDataView"];
  imports["runtime.resetMemoryDataView"] = (stack) => {
    if (memory.buffer.byteLength > mostMemory) throw new RangeError("out of memory");
    grown(stack);
  };
  const instance = await WebAssembly.instantiate(module, go.importObject);
  memory = instance.exports.mem;
  const ended = go.run(instance); // returns to here when darn waits for its first job
  if (globalThis.darnJob) postMessage({});
  await ended;
  throw new Error(/^(fatal error|panic): .*/m.exec(lastWords)?.[0] ?? "darn has exited");
}

onmessage = ({ data }) => {
  if (data.module) {
    start(data.module).catch((error) => fail(String(error)));
    return;
  }
  mostMemory = data.mostMemory;
  darnJob(data.job, (reply) => postMessage({ reply, memory: memory.buffer.byteLength }));
};

// An error that unwinds Go's code, such as a full stack, may come out of a timer as well as out of onmessage.
onerror = (message) => {
  fail(String(message));
  return true; // it is dealt with
};
