#include "batch.h"

#include <algorithm>
#include <new>
#include <thread>

#include "../batch.h"

namespace anyon {
namespace {

// Each thread has working memory of its own, which is not worth having for fewer walkers.
constexpr size_t kLeastWalkersOfThread = 8;

}  // namespace

void WalkBatch::run() {
  onThreads(1, [this] { allocate(); });
  onThreads(arrays.walkers / kLeastWalkersOfThread, [this] { takeWalkers(); });
  if (walk.task != WalkTask::kMoments) return;
  onThreads(columns() / kMomentBand, [this] { takeMoments(); });
}

void WalkBatch::onThreads(size_t most, const std::function<void()>& work) {
  const auto timed = [this, &work] {
    const uint64_t before = threadNanoseconds();
    try {
      if (!stopped_) work();
    } catch (const std::bad_alloc&) {
      outOfMemory_ = stopped_ = true;
    }
    cpuNanoseconds_ += threadNanoseconds() - before;
  };
  // More threads than cores would only take memory.
  const size_t cores = std::max(8u, std::thread::hardware_concurrency());
  const size_t count = std::min({size_t(threads), most, cores});
  std::vector<std::thread> helpers;
  try {
    for (size_t i = 1; i < count && !stopped_; i++) helpers.emplace_back(timed);
  } catch (const std::exception&) {
    // Fewer threads give the same result.
  }
  timed();
  for (std::thread& helper : helpers) helper.join();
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
