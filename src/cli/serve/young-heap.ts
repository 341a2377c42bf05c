const ENOUGH_BYTES = 16 * 1024 * 1024;
const CHECK_EVERY_MS = 500;
/** V8 complains of a flag that it does not know, and this is the newest Node known to have it. */
const LAST_NODE_WITH_FLAG = 24;

/**
 * Under steady load V8 doubles its young heap up to 32 MiB, though half of that serves short requests as fast.
 * The limit itself can be set only on Node's command line, so growth is switched off while the heap is large enough.
 */
export function restrainYoungHeap(): void {
  const isChosenByUser = /semi.space/.test([...process.execArgv, process.env.NODE_OPTIONS].join(' '));
  if (isChosenByUser || parseInt(process.versions.node) > LAST_NODE_WITH_FLAG) return;
  let isRestrained = false;
  setInterval(() => {
    const v8 = process.getBuiltinModule('node:v8');
    const size = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')?.space_size ?? 0;
    const isEnough = size >= ENOUGH_BYTES;
    if (isEnough === isRestrained) return;
    isRestrained = isEnough;
    v8.setFlagsFromString(`--semi-space-growth-factor=${isRestrained ? 1 : 2}`);
  }, CHECK_EVERY_MS).unref();
}
