// Preloaded. The process hangs when it comes to exit, and is then sent SIGTERM.
process.on('exit', () => {
  process.kill(process.pid, 'SIGTERM');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10_000);
});
