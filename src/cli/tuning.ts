import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/** Several times what the engine's reference takes. */
const LARGE_HEAP = 400e6;

/** V8 would let the heap grow fourfold between collections. Each takes time, so only a large heap gets many. */
function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=120');
  const watch = setInterval(() => {
    if (getHeapStatistics().used_heap_size < LARGE_HEAP) return;
    setFlagsFromString('--heap-growing-percent=25');
    clearInterval(watch);
  }, 500).unref();
}

/** Sets V8 up for a program that runs for seconds. The library leaves its host's settings alone. */
export function tuneV8(): void {
  // A command is over before the most ambitious inlining has paid for itself, and compiling it takes a core from Pagefind.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  // Node 20 has no middle compiler, and by default optimises much that then hardly runs. Later ones lack the flag.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=250000');
  // What is allocated while reading lives on, and would teach V8 to put the same code's later garbage in the old heap.
  setFlagsFromString('--no-allocation-site-pretenuring');
  limitHeapGrowth();
  // It is too late for this thread, but those that start later are spared the collections of a small heap.
  setFlagsFromString('--initial-old-space-size=64');
  // The other cores are busy, so collecting in parallel mostly waits for them.
  setFlagsFromString('--no-parallel-scavenge');
}
