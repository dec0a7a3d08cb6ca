/**
 * Makes Linux's allocator, glibc, give freed memory back to the system. Left alone, it keeps what
 * each thread once needed, so that a few heavy jobs on different threads add up to hundreds of
 * megabytes. It reads its environment variables before any of our code runs, so this calls it.
 */

/** `mallopt`'s parameter for the size from which a block is mapped, and unmapped when it is freed. */
const M_MMAP_THRESHOLD = -3;
/** Unless it is set, glibc raises this to 32 MB as large blocks are freed. */
const MMAP_THRESHOLD_BYTES = 256 * 1024;
const TRIM_INTERVAL_MS = 3000;

/** Does nothing on other systems, or if the optional package koffi is not installed. */
export async function releaseFreedMemory(): Promise<void> {
  if (process.platform !== 'linux') return;
  try {
    const libc = (await import('koffi')).default.load('libc.so.6');
    libc.func('int mallopt(int, int)')(M_MMAP_THRESHOLD, MMAP_THRESHOLD_BYTES);
    const trim = libc.func('int malloc_trim(size_t)');
    setInterval(() => trim.async(0, () => {}), TRIM_INTERVAL_MS).unref();
  } catch {
    // Another allocator, such as Alpine's, has neither function and needs neither.
  }
}
