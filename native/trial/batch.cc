#include "batch.h"

#include <algorithm>
#include <new>
#include <thread>

#if defined(__linux__)
#include <pthread.h>
#include <sched.h>
#endif

#include "../batch.h"

namespace anyon {
namespace {

// Each thread has working memory of its own, which is not worth having for fewer walkers.
constexpr size_t kLeastWalkersOfThread = 8;

// Linux often queues a new thread behind the one that made it, for as long as a whole walk takes.
void keepOffThisCore([[maybe_unused]] std::thread& helper) {
#if defined(__linux__)
  cpu_set_t cores;
  const int here = sched_getcpu();
  if (here < 0 || sched_getaffinity(0, sizeof cores, &cores) != 0) return;
  CPU_CLR(here, &cores);
  // This fails if no core is left, and then changes nothing.
  pthread_setaffinity_np(helper.native_handle(), sizeof cores, &cores);
#endif
}

}  // namespace

// A walk may take only milliseconds. So the helpers start first, and stay awake between its phases.
void WalkBatch::run() {
  // More threads than cores would only take memory.
  const size_t cores = std::max(8u, std::thread::hardware_concurrency());
  const size_t count = std::min({size_t(threads), arrays.walkers / kLeastWalkersOfThread, cores});
  std::vector<std::thread> helpers;
  try {
    for (size_t i = 1; i < count && !stopped_; i++) {
      keepOffThisCore(helpers.emplace_back([this] { work(false); }));
    }
  } catch (const std::exception&) {
    // Fewer threads give the same result.
  }
  work(true);
  for (std::thread& helper : helpers) helper.join();
}

void WalkBatch::work(bool allocates) {
  const uint64_t before = threadNanoseconds();
  try {
    if (allocates) allocate(), isAllocated_ = true;
    while (!isAllocated_ && !stopped_) std::this_thread::yield();
    if (!stopped_) takeWalkers();
    if (walk.task == WalkTask::kMoments) {
      while (walkersDone_ < arrays.walkers && !stopped_) std::this_thread::yield();
      takeMoments();
    }
  } catch (const std::bad_alloc&) {
    outOfMemory_ = stopped_ = true;
  }
  cpuNanoseconds_ += threadNanoseconds() - before;
}

void WalkBatch::allocate() {
  arrays.recordLength = kRecordLength + (walk.task == WalkTask::kInspect ? 4 * job.particles() : 0);
  arrays.records.resize(arrays.walkers * arrays.recordLength);
  arrays.accepted.resize(arrays.walkers);
  if (walk.wantsSlopes()) arrays.slopes = AlignedRows(2 * arrays.walkers, columns());
  if (walk.task == WalkTask::kMoments) arrays.moments = AlignedRows(columns(), columns());
}

void WalkBatch::takeWalkers() {
  const std::unique_ptr<Walkers> walkers = target->makeWalkers(job, walk, arrays, stopped_);
  while (!stopped_) {
    const size_t first = walkersTaken_.fetch_add(walkers->lanes());
    if (first >= arrays.walkers) return;
    walkers->walk(first);
    walkersDone_ += std::min(walkers->lanes(), arrays.walkers - first);
  }
}

// One thread sums each entry, over all walkers in order.
void WalkBatch::takeMoments() {
  while (!stopped_) {
    const size_t first = rowsTaken_.fetch_add(kMomentBand);
    if (first >= columns()) return;
    target->sumMoments(arrays, first, std::min(first + kMomentBand, columns()));
  }
}

}  // namespace anyon
