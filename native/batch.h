// Shares consecutive chunks between threads, with the same sums on any number of them.
#pragma once

#include <atomic>
#include <chrono>
#include <vector>

#include "target.h"

namespace anyon {

// The CPU time of the calling thread.
uint64_t threadNanoseconds();

class Batch {
 public:
  // Set these, then call `run` once.
  const Target* target = nullptr;
  Job job;
  Stream stream;
  uint64_t firstChunk = 0;
  uint64_t chunkCount = 0;
  double seconds = 0;
  int threads = 1;
  std::vector<double> bins;

  // Works on the calling thread and threads − 1 others.
  void run();
  // From any thread. `run` soon returns, and `bins` is then of no use.
  void stop() { stopped_ = true; }

  uint64_t chunksDone() const { return stopped_ ? 0 : chunksDone_.load(); }
  double cpuSeconds() const { return cpuNanoseconds_ * 1e-9; }
  bool ranOutOfMemory() const { return outOfMemory_; }

 private:
  void work();
  void addChunks();

  std::chrono::steady_clock::time_point started_;
  std::atomic<bool> stopped_{false};
  std::atomic<bool> outOfMemory_{false};
  alignas(64) std::atomic<uint64_t> chunksTaken_{0};
  std::atomic<uint64_t> chunksDone_{0};
  std::atomic<uint64_t> cpuNanoseconds_{0};
  // How many of this batch's chunks each bin holds.
  std::atomic<uint64_t> added_[kBinCount] = {};
};

}  // namespace anyon
