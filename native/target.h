// The kernel as built for one instruction set.
#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <vector>

#include "job.h"
#include "trial/job.h"

namespace anyon {

struct Stream {
  uint64_t seed = 0;
  uint32_t index = 0;
};

// One thread's working memory for a job and a stream.
class Sampler {
 public:
  virtual ~Sampler() = default;
  // Adds a chunk to `sums`, which is one bin long. Gives up early once `stop` is set.
  virtual void addChunk(uint64_t chunk, double* sums, const std::atomic<bool>& stop) = 0;
};

// A probe maps this many words to as many, so that tests can reach the vector functions.
constexpr int kProbeWords = 8;

struct Target {
  const char* name;
  std::unique_ptr<Sampler> (*makeSampler)(const Job& job, Stream stream);
  // False if there is no function of that name.
  bool (*probe)(const char* function, uint32_t* rows, size_t rowCount);
  // For trial states: see kernel/trial/sums.h.
  std::unique_ptr<Walkers> (*makeWalkers)(const TrialJob& job, const Walk& walk, WalkArrays& arrays,
                                          const std::atomic<bool>& stop);
  void (*sumMoments)(WalkArrays& arrays, int firstRow, int endRow);
};

// The targets that this CPU can run, fastest first.
std::vector<const Target*> supportedTargets();

}  // namespace anyon
