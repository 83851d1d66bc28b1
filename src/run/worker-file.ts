// The command line's bundle has its own version of this file: see scripts/bundle/worker-file.js.
export const WORKER_FILE = new URL("./worker.js", import.meta.url);
