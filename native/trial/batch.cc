#include "batch.h"

#include <algorithm>
#include <functional>
#include <new>
#include <thread>

#if defined(__linux__)
#include <sched.h>
#endif

#include "../batch.h"

namespace anyon {
namespace {

// Each thread has working memory of its own, which is not worth having for fewer walkers.
constexpr size_t kLeastWalkersOfThread = 8;

// Linux often queues a new thread behind the one that made it, for as long as a whole walk takes.
// So this leaves the core while it starts the threads, which then may use only the other cores.
// pthread_setaffinity_np would be plainer, but it would tie the binary to a later glibc.
void startOnOtherCores(const std::function<void()>& startThreads) {
#if defined(__linux__)
  cpu_set_t all, others, here;
  const int core = sched_getcpu();
  if (core >= 0 && sched_getaffinity(0, sizeof all, &all) == 0) {
    CPU_ZERO(&here);
    CPU_SET(core, &here);
    CPU_XOR(&others, &all, &here);
    // This fails if there is no other core, and then changes nothing.
    sched_setaffinity(0, sizeof others, &others);
    startThreads();
    sched_setaffinity(0, sizeof here, &here);
    sched_setaffinity(0, sizeof all, &all);
    return;
  }
#endif
  startThreads();
}

}  // namespace

// A walk may take only milliseconds. So the helpers start first, and stay awake between its phases.
void WalkBatch::run() {
  // More threads than cores would only take memory.
  const size_t cores = std::max(8u, std::thread::hardware_concurrency());
  const size_t count = std::min({size_t(threads), arrays.walkers / kLeastWalkersOfThread, cores});
  std::vector<std::thread> helpers;
  const auto startHelpers = [&] {
    try {
      for (size_t i = 1; i < count && !stopped_; i++) helpers.emplace_back([this] { work(false); });
    } catch (const std::exception&) {
      // Fewer threads give the same result.
    }
  };
  if (count > 1) startOnOtherCores(startHelpers);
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
