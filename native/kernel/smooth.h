// The `smooth` estimator: see src/engine/ts/smooth.ts.
//
// Formula: G = Σ_n Gⁿ, with each sample divided by its term's share of the chunk.
// Units:   those of the sums.
// Lanes:   samples of one term, all with an exchange or all without.
#pragma once

#include "exchange.h"
#include "lattice.h"

namespace anyon::ANYON_NAME {

// Each place has its own polygons and sums.
template <typename OwnJob, typename OwnPolygons, typename OwnSums>
class SmoothSampler final : public Sampler {
 public:
  SmoothSampler(const OwnJob& job, Stream stream) : job_(job), cycles_(job), random_(job, stream) {}

  void addChunk(uint64_t chunk, double* sums, const std::atomic<bool>& stop) override {
    flushDenormals();
    sums_.beginChunk();

    uint32_t mark = Lattice::toss(random_.cipher(), chunk) >> 8, end = 0;
    for (uint32_t n = 0; n < job_.terms.size(); n++) {
      const uint32_t share = job_.terms[n].share;
      const uint64_t mostBlocks = (share + kWholeShare - 1) / kWholeShare;
      uint64_t point = chunk / kBinCount * mostBlocks * kBlockSamples;
      for (end += share; mark < end; mark += kWholeShare) {
        for (int done = 0; done < kBlockSamples; done += kLanes, point += kLanes) {
          draw(n, chunk % kBinCount, point);
          if (job_.terms[n].exchangeLimit > 0) {
            sortByExchange(n, stop);
          } else {
            evaluate(n, false, stop);
          }
        }
      }
      // What is left of the two fills one vector.
      if (paired_.size() == 0) continue;
      const int left = take(n, single_);
      put(n, paired_, (1u << left) - 1);
      take(n, paired_);
      evaluate(n, true, stop);
    }
    sums_.endChunk(sums);
  }

 private:
  void draw(int insertions, uint32_t bin, uint64_t point) {
    const SeriesTerm& term = job_.terms[insertions];
    Words words[kMaxWords];
    lattice_.fill(random_.cipher(), bin, insertions, point, term.generator.data(),
                  polygons_.wordCount(insertions), words);
    polygons_.draw(insertions, words);
  }

  void sortByExchange(int insertions, const std::atomic<bool>& stop) {
    const float limit = job_.terms[insertions].exchangeLimit;
    const Mask close = exchange_.choose(polygons_.paths, polygons_.durations, limit);
    put(insertions, single_, laneBits(~close));
    put(insertions, paired_, laneBits(close));
    for (LaneStack* stack : {&single_, &paired_}) {
      if (stack->size() < kLanes) continue;
      take(insertions, *stack);
      evaluate(insertions, stack == &paired_, stop);
    }
  }

  ANYON_INLINE void put(int insertions, LaneStack& stack, uint32_t lanes) {
    LaneStack::Push push = stack.push(lanes);
    push.put(polygons_.weight), push.put(exchange_.part), push.put(exchange_.chosen);
    polygons_.paths.putOwn(push);
    for (int s = 0; s <= insertions; s++) {
      push.put(polygons_.durations[s]);
      for (int i = 0; i < cycles_.particles; i++) {
        push.put(polygons_.paths.at[s][i].x), push.put(polygons_.paths.at[s][i].y);
      }
    }
  }

  // Returns how many lanes it filled.
  ANYON_INLINE int take(int insertions, LaneStack& stack) {
    LaneStack::Pop pop = stack.pop();
    polygons_.weight = pop.floats(), exchange_.part = pop.floats(), exchange_.chosen = pop.words();
    polygons_.paths.takeOwn(pop);
    for (int s = 0; s <= insertions; s++) {
      polygons_.durations[s] = pop.floats();
      for (int i = 0; i < cycles_.particles; i++) {
        polygons_.paths.at[s][i] = {pop.floats(), pop.floats()};
      }
    }
    polygons_.paths.close();
    return pop.count;
  }

  void evaluate(int insertions, bool withExchange, const std::atomic<bool>& stop) {
    const SeriesTerm& term = job_.terms[insertions];
    auto& strands = polygons_.paths;
    const Floats *durations = polygons_.durations, weight = polygons_.weight;
    sums_.beginSample(insertions);
    sums_.addPath(strands, durations, withExchange ? weight * (1 - exchange_.part) : weight, stop);
    if (withExchange) {
      exchange_.apply(strands);
      sums_.addPath(strands, durations, weight * exchange_.part, stop);
    }
    sums_.endSample(strands, polygons_.scale * kChunkBlocks * kWholeShare / term.share);
  }

  const OwnJob& job_;
  const Cycles cycles_;
  ChunkRandom random_;
  Lattice lattice_;
  OwnPolygons polygons_{job_, cycles_, random_};
  Exchange exchange_{job_, cycles_, polygons_.firstExchangeTime()};
  // Samples that wait for a full vector: without an exchange, and with one.
  const int fields_ = 3 + decltype(OwnPolygons::paths)::kOwnFields +
                      job_.terms.size() * (1 + 2 * cycles_.particles);
  LaneStack single_{fields_}, paired_{fields_};
  OwnSums sums_{job_, cycles_};
};

}  // namespace anyon::ANYON_NAME
