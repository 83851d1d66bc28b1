// What the main script exports: one function for the main thread and one for a worker.

async function startParser() {
  await (await import("./instance.js")).startParser();
}

export async function main(args) {
  await (await import("../../src/cli/main.js")).main(args, startParser);
}

export async function serveOrder() {
  await startParser();
  await (await import("../../src/run/work-order.js")).serveOrder();
}
