#include "batch.h"

#include <algorithm>
#include <new>
#include <thread>

#if !defined(_WIN32)
#include <time.h>
#endif

namespace anyon {

uint64_t threadNanoseconds() {
#if defined(_WIN32)
  // The thread clock ticks every 16 ms there, so a short batch would seem free to the planner.
  return std::chrono::nanoseconds(std::chrono::steady_clock::now().time_since_epoch()).count();
#else
  timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return uint64_t(now.tv_sec) * 1000000000 + now.tv_nsec;
#endif
}

void Batch::run() {
  started_ = std::chrono::steady_clock::now();
  std::vector<std::thread> helpers;
  try {
    for (uint64_t i = 1; i < uint64_t(threads) && i < chunkCount && !stopped_; i++) {
      helpers.emplace_back([this] { work(); });
    }
  } catch (const std::exception&) {
    // Fewer threads give the same sums.
  }
  work();
  for (std::thread& helper : helpers) helper.join();
}

void Batch::work() {
  const uint64_t before = threadNanoseconds();
  try {
    addChunks();
  } catch (const std::bad_alloc&) {
    outOfMemory_ = stopped_ = true;
  }
  cpuNanoseconds_ += threadNanoseconds() - before;
}

void Batch::addChunks() {
  const std::unique_ptr<Sampler> sampler = target->makeSampler(job, stream);
  std::vector<double> sums(binLengthOf(job));
  while (!stopped_) {
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - started_;
    if (chunksTaken_ > 0 && elapsed.count() >= seconds) return;
    const uint64_t taken = chunksTaken_++;
    if (taken >= chunkCount) return;
    std::fill(sums.begin(), sums.end(), 0);
    sampler->addChunk(firstChunk + taken, sums.data(), stopped_);

    // A bin takes its chunks in order. The one before is a whole round of bins older, so this wait
    // is rare.
    const size_t bin = (firstChunk + taken) % kBinCount;
    while (added_[bin] != taken / kBinCount) {
      if (stopped_) return;
      std::this_thread::sleep_for(std::chrono::microseconds(50));
    }
    for (size_t i = 0; i < sums.size(); i++) bins[bin * sums.size() + i] += sums[i];
    added_[bin]++;
    chunksDone_++;
  }
}

}  // namespace anyon
