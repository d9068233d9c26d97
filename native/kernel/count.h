// The `count` estimator: see src/engine/ts/count.ts.
#pragma once

#include "paths.h"
#include "windings.h"

namespace anyon::ANYON_NAME {

class CountSampler final : public Sampler {
 public:
  CountSampler(const Job& job, Stream stream) : job_(job), cycles_(job), random_(job, stream) {
    totals_.resize(job.registers());
    phases_.resize(job.registers());
  }

  void addChunk(uint64_t chunk, double* sums, const std::atomic<bool>& stop) override {
    flushDenormals();
    random_.start(chunk);
    windings_.clear();
    for (int first = 0; first < kChunkSamples; first += kLanes) {
      startSamples(first);
      windings_.drain(kLanes);
    }
    windings_.drain(1);
    for (int first = 0; first < kChunkSamples && !stop; first += kLanes) addSamples(first, sums);
  }

 private:
  void startSamples(int first) {
    const Words sample = first + laneIndex();
    Words placing[2 * kMaxParticles], words[3][Windings::kMaxWords];
    random_.fill(sample, Words{}, paths_.wordCount(), placing);
    paths_.drawShapes(placing);
    Positions* at = paths_.at;
    // Slice 1 runs from time 0 to 4, slice 2 from 0 to 2, and slice 3 from 2 to 4.
    constexpr int kFrom[] = {0, 0, 2}, kTo[] = {4, 2, 4};
    WideGaussians gaussians(random_, 1);
    for (int s = 0; s < 3; s++) {
      random_.fill(sample, splatWord(s + 1), windings_.wordCount(), words[s]);
      bisect(cycles_.particles, at[kFrom[s]], at[kTo[s]], splat(s == 0 ? 1 : 2), gaussians,
             words[s], at[(kFrom[s] + kTo[s]) / 2]);
    }
    paths_.place(placing);
    weights_[first / kLanes] = paths_.weight;
    for (int s = 1; s < 3; s++) {
      windings_.resolveHalves(at[kFrom[s]], at[kFrom[s] + 1], at[kTo[s]], sample, splatWord(s + 1),
                              splatWord(~0u), words[s]);
    }
  }

  void addSamples(int first, double* sums) {
    Words* totals = totals_.words();
    for (int pair = 0; pair < cycles_.pairs; pair++) {
      totals[pair] = loadWords(windings_.halfTurns + pair * kChunkSamples + first);
    }
    const uint32_t lanes = laneBits(isConnected(totals));
    if (lanes == 0) return;
    for (size_t i = 0; i < job_.products.size(); i += 2) {
      totals[cycles_.pairs + i / 2] = totals[job_.products[i]] + totals[job_.products[i + 1]];
    }
    addHistograms(lanes, weights_[first / kLanes], sums);
    for (size_t k = 0; k < job_.alphaTurns.size(); k++) {
      addAtAlpha(k, lanes, weights_[first / kLanes], sums);
    }
  }

  ANYON_INLINE Mask isConnected(const Words* pairTotals) const {
    Words between[kMaxPairs + 1] = {};
    for (int pair = 0; pair < cycles_.pairs; pair++)
      between[cycles_.linkOf[pair]] += pairTotals[pair];
    Floats gaps[kMaxPairs];
    for (int link = 0; link < cycles_.links(); link++) {
      gaps[link] = between[link] == 0 ? splat(1) : Floats{};
    }
    return shortestTree(cycles_.count, gaps) == 0;
  }

  ANYON_INLINE void addHistograms(uint32_t lanes, Floats weight, double* sums) {
    const Words* totals = totals_.words();
    for (; lanes != 0; lanes &= lanes - 1) {
      const int lane = __builtin_ctz(lanes);
      for (size_t observable = 0, term = 0; observable < job_.termEnds.size(); observable++) {
        double* histogram = sums + (observable + 1) * job_.recordLength() - kFold;
        double rest = job_.constants[observable];
        for (; term < job_.termEnds[observable]; term++) {
          const int32_t entry = (int32_t(totals[job_.termRegisters[term]][lane]) >> 1) % kFold;
          histogram[entry + (entry < 0) * kFold] +=
              double(weight[lane]) * job_.termCoefficients[term];
          rest -= job_.termCoefficients[term];
        }
        // The term with no pair at all.
        histogram[0] += weight[lane] * rest;
      }
    }
  }

  // Sums cos παQ − 1 = −2 sin²(παQ/2), which keeps its precision at small α.
  ANYON_INLINE void addAtAlpha(size_t k, uint32_t lanes, Floats weight, double* sums) {
    const Words* totals = totals_.words();
    Floats* phases = phases_.floats();
    for (size_t r = 0, registers = job_.registers(); r < registers; r++) {
      const Floats sine = direction(totals[r] * job_.alphaTurns[k]).y;
      phases[r] = -2 * sine * sine;
    }
    const size_t alphas = job_.alphaTurns.size();
    for (size_t observable = 0, term = 0; observable < job_.termEnds.size(); observable++) {
      Floats value = splat(job_.constants[observable]);
      for (; term < job_.termEnds[observable]; term++) {
        value += phases[job_.termRegisters[term]] * job_.termCoefficients[term];
      }
      value *= weight;
      double sum = 0, squares = 0, fourthPowers = 0;
      for (uint32_t rest = lanes; rest != 0; rest &= rest - 1) {
        const double x = value[__builtin_ctz(rest)];
        sum += x, squares += x * x, fourthPowers += (x * x) * (x * x);
      }
      double* record = sums + observable * job_.recordLength() + k;
      record[0] += sum, record[alphas] += squares, record[2 * alphas] += fourthPowers;
    }
  }

  const Job& job_;
  const Cycles cycles_;
  ChunkRandom random_;
  Paths<4> paths_{job_, cycles_, random_};
  Windings windings_{job_, cycles_, random_};
  Floats weights_[kChunkSamples / kLanes];
  // For each register, its Q and its cos παQ − 1.
  VectorBuffer totals_, phases_;
};

}  // namespace anyon::ANYON_NAME
