// A class can pass a failed call on to a promise of its own that nobody awaits, which would end the process. Only
// Node can tell, so this listens to it, but only for the turn of the event loop in which such a call has failed.

const expected = new Map<unknown, () => void>();
let others: unknown[] = [];

/** If `thrown` turns out to be an unhandled rejection, `report` is called and the process goes on. */
export function containStrayRejection(thrown: unknown, report: () => void): void {
  if (expected.size === 0) {
    process.on('unhandledRejection', onUnhandledRejection);
    setImmediate(stopListening);
  }
  if (!expected.has(thrown)) expected.set(thrown, report);
}

function onUnhandledRejection(thrown: unknown): void {
  const report = expected.get(thrown);
  if (report) report();
  else if (process.listenerCount('unhandledRejection') === 1) others.push(thrown);
}

function stopListening(): void {
  process.off('unhandledRejection', onUnhandledRejection);
  expected.clear();
  // These had nothing to do with webxml, so Node gets them back.
  for (const thrown of others) void Promise.reject(thrown);
  others = [];
}
