// The `smooth` estimator: see src/engine/ts/smooth.ts.
//
// Formula: G = Σ_n Gⁿ, with each sample divided by its term's share of the chunk.
// Units:   λ^(2ν−2).
// Lanes:   samples of one term, all with an exchange or all without.
#pragma once

#include "exchange.h"
#include "polygons.h"
#include "series.h"

namespace anyon::ANYON_NAME {

class SmoothSampler final : public Sampler {
 public:
  SmoothSampler(const Job& job, Stream stream) : job_(job), cycles_(job), random_(job, stream) {}

  void addChunk(uint64_t chunk, double* sums, const std::atomic<bool>& stop) override {
    flushDenormals();
    memset(moments_.data(), 0, entries_ * sizeof(Moments));

    uint32_t mark = Lattice::toss(random_.cipher(), chunk) >> 8, end = 0;
    for (uint32_t n = 0; n < job_.terms.size(); n++) {
      const uint32_t share = job_.terms[n].share;
      const uint64_t mostBlocks = (share + kWholeShare - 1) / kWholeShare;
      uint64_t point = chunk / kBinCount * mostBlocks * kBlockSamples;
      for (end += share; mark < end; mark += kWholeShare) {
        for (int done = 0; done < kBlockSamples; done += kLanes, point += kLanes) {
          draw(n, chunk % kBinCount, point);
          if (single_.size() >= kLanes) evaluate(n, single_, stop);
          if (paired_.size() >= kLanes) evaluate(n, paired_, stop);
        }
      }
      // What is left of the two fills one vector.
      if (paired_.size() == 0) continue;
      const int left = take(n, single_);
      put(n, paired_, (1u << left) - 1);
      evaluate(n, paired_, stop);
    }

    const size_t alphas = job_.alphas.size(), observables = job_.observables();
    for (size_t entry = 0; entry < entries_; entry++) {
      double* record = sums + entry % observables * 3 * alphas + entry / observables;
      for (int power = 0; power < 3; power++) {
        for (int lane = 0; lane < kLanes / 2; lane++) {
          record[power * alphas] += moments_[entry].powers[power][lane];
        }
      }
    }
  }

 private:
  // Σx, Σx² and Σx⁴.
  struct __attribute__((may_alias)) Moments {
    Doubles powers[3];
  };

  void draw(int insertions, uint32_t bin, uint64_t point) {
    const Term& term = job_.terms[insertions];
    Words words[kMaxWords];
    lattice_.fill(random_.cipher(), bin, insertions, point, term.generator.data(),
                  polygons_.wordCount(insertions), words);
    polygons_.draw(insertions, words);
    const Mask close = exchange_.choose(polygons_, term.exchangeLimit);
    put(insertions, single_, laneBits(~close));
    put(insertions, paired_, laneBits(close));
  }

  ANYON_INLINE void put(int insertions, LaneStack& stack, uint32_t lanes) {
    LaneStack::Push push = stack.push(lanes);
    push.put(polygons_.weight), push.put(exchange_.part), push.put(exchange_.chosen);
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
    for (int s = 0; s <= insertions; s++) {
      polygons_.durations[s] = pop.floats();
      for (int i = 0; i < cycles_.particles; i++) {
        polygons_.paths.at[s][i] = {pop.floats(), pop.floats()};
      }
    }
    polygons_.paths.close();
    return pop.count;
  }

  void evaluate(int insertions, LaneStack& stack, const std::atomic<bool>& stop) {
    const Term& term = job_.terms[insertions];
    take(insertions, stack);
    const Positions* at = polygons_.paths.at;
    const Floats *durations = polygons_.durations, weight = polygons_.weight;
    memset(values_.data(), 0, entries_ * sizeof(Wide));
    series_.add(at, durations, insertions, weight * (1 - exchange_.part), values_.data(), stop);
    if (&stack == &paired_) {
      exchange_.apply(polygons_.paths);
      series_.add(at, durations, insertions, weight * exchange_.part, values_.data(), stop);
    }

    const double scale = polygons_.scale * kChunkBlocks * kWholeShare / term.share;
    for (size_t entry = 0; entry < entries_; entry++) {
      const Wide x = values_[entry] * scale, square = x * x, fourth = square * square;
      Doubles* powers = moments_[entry].powers;
      powers[0] += x.low + x.high;
      powers[1] += square.low + square.high;
      powers[2] += fourth.low + fourth.high;
    }
  }

  const Job& job_;
  const Cycles cycles_;
  ChunkRandom random_;
  Lattice lattice_;
  Polygons polygons_{job_, cycles_, random_};
  Exchange exchange_{job_, cycles_};
  // Samples that wait for a full vector: without an exchange, and with one.
  const int fields_ = 3 + job_.terms.size() * (1 + 2 * cycles_.particles);
  LaneStack single_{fields_}, paired_{fields_};
  Series series_{job_, cycles_};
  const size_t entries_ = job_.alphas.size() * job_.observables();
  Buffer<Wide> values_{entries_};
  Buffer<Moments> moments_{entries_};
};

}  // namespace anyon::ANYON_NAME
