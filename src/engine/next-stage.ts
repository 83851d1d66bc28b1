/**
 * Lets the other files that this thread is rewriting catch up. One stage for several files in a row takes less time than
 * all stages for each, because its code stays in the processor's caches.
 */
export function nextStage(): Promise<void> {
  return Promise.resolve();
}
