// Shares the walkers of one walk between threads, with the same result on any number of them.
#pragma once

#include "../target.h"

namespace anyon {

class WalkBatch {
 public:
  // Set these, with the walkers and positions of `arrays`, then call `run` once.
  const Target* target = nullptr;
  TrialJob job;
  Walk walk;
  int threads = 1;
  WalkArrays arrays;

  // Works on the calling thread and up to threads − 1 others.
  void run();
  // From any thread. `run` soon returns, and `arrays` is then of no use.
  void stop() { stopped_ = true; }

  bool wasStopped() const { return stopped_; }
  double cpuSeconds() const { return cpuNanoseconds_ * 1e-9; }
  bool ranOutOfMemory() const { return outOfMemory_; }
  // The columns of the slopes, and the rows and columns of the moments.
  size_t columns() const { return walk.parameters.size() + kExtraColumns; }

 private:
  void work(bool allocates);
  void allocate();
  void takeWalkers();
  void takeMoments();

  std::atomic<bool> stopped_{false};
  std::atomic<bool> isAllocated_{false};
  std::atomic<bool> outOfMemory_{false};
  std::atomic<size_t> walkersTaken_{0}, walkersDone_{0}, rowsTaken_{0};
  std::atomic<uint64_t> cpuNanoseconds_{0};
};

}  // namespace anyon
