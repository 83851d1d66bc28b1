// Stands in for src/run/worker-file.ts. This one is CommonJS, so that a thread need not start the loader of ES modules.
export const WORKER_FILE = new URL("./worker.cjs", import.meta.url);
