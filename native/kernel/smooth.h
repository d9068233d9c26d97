// The `smooth` estimator: see src/engine/ts/smooth.ts.
#pragma once

#include "evaluation.h"
#include "paths.h"
#include "sobol.h"

namespace anyon::ANYON_NAME {

class SmoothSampler final : public Sampler {
 public:
  SmoothSampler(const Job& job, Stream stream) : job_(job), cycles_(job), random_(job, stream) {
    values_.resize(Factor::kParts * job.termEnds.size());
    moments_.resize(3 * Factor::kParts * job.termEnds.size());
  }

  void addChunk(uint64_t chunk, double* sums, const std::atomic<bool>& stop) override {
    flushDenormals();
    random_.start(chunk);
    points_.start(chunk, random_.cipher());
    for (int first = 0; first < kChunkSamples; first += kWaveSamples) {
      refinement_.clear();
      for (int v = 0; v < kWaveSamples / kLanes; v++) {
        startSamples(first + v * kLanes, roots_[v]);
        refinement_.drain(kLanes);
      }
      refinement_.drain(1);
      for (size_t group = 0; group < job_.groups(); group++) addGroup(group, sums, stop);
    }
  }

 private:
  // Few enough that their trees stay in cache beside the table.
  static constexpr int kWaveSamples = 256;

  // Σx, Σx² and Σx⁴, in the real halves.
  struct __attribute__((may_alias)) Moments {
    Factor powers[3];
  };

  struct Roots {
    TablePlace places[kMaxPairs];
    Floats weight;
    uint32_t lanes, firstNode;
  };

  void startSamples(int first, Roots& roots) {
    Words words[kSobolDimensions];
    points_.fill(first, words);
    paths_.drawShapes(words);
    paths_.place(words);
    const Point *start = paths_.at[0], *end = paths_.at[1];

    Floats gaps[kMaxPairs + 1];
    Ints between[kMaxPairs + 1];
    for (int pair = 0; pair < cycles_.pairs; pair++) {
      gaps[cycles_.linkOf[pair]] = splat(kNever), between[cycles_.linkOf[pair]] = Ints{};
    }
    for (int j = 1, pair = 0; j < cycles_.particles; j++) {
      for (int i = 0; i < j; i++, pair++) {
        const Point a = start[j] - start[i], b = end[j] - end[i];
        const Chord chord(a, b, splat(1));
        roots.places[pair] = grid_.locate(chord, crossesAxis(a, b));
        const int link = cycles_.linkOf[pair];
        gaps[link] = min(gaps[link], chord.clearance());
        between[link] += crossing(crossesAxis(a, b), chord);
      }
    }
    for (int link = 0; link < cycles_.links(); link++) {
      gaps[link] = between[link] == 0 ? gaps[link] : Floats{};
    }

    const Floats reach = shortestTree(cycles_.count, gaps);
    const Mask connected = reach < job_.reachLimit;

    roots.weight = paths_.weight;
    roots.lanes = laneBits(connected);
    if (job_.tracked.empty()) return;
    roots.firstNode =
        refinement_.addRoots(start, end, first + laneIndex(),
                             job_.budget * paths_.weight * falloff(reach * job_.reachScale),
                             connected, words + paths_.wordCount());
  }

  // Sums in float32, which is exact enough for one wave.
  void addSamples(const Roots& roots, const Factor* table, Moments* moments) {
    for (uint32_t lanes = roots.lanes; lanes != 0; lanes &= lanes - 1) {
      const int lane = __builtin_ctz(lanes);
      const uint32_t root = job_.tracked.empty() ? Refinement::kLeaf : roots.firstNode + lane;
      Factor* values = reinterpret_cast<Factor*>(values_.floats());
      if (roots.weight[lane] < job_.preciseWeight) {
        evaluation_.evaluate(table, roots.places, lane, root, values);
      } else {
        preciseEvaluation_.evaluate(table, roots.places, lane, root, values);
      }
      for (size_t observable = 0; observable < job_.termEnds.size(); observable++) {
        const Factor x = values[observable] * roots.weight[lane];
        const Factor square = x * x;
        Factor* powers = moments[observable].powers;
        powers[0] = powers[0] + x, powers[1] = powers[1] + square,
        powers[2] = powers[2] + square * square;
      }
    }
  }

  void addGroup(size_t group, double* sums, const std::atomic<bool>& stop) {
    const size_t observables = job_.termEnds.size(), alphas = job_.alphaTurns.size();
    const Factor* table = reinterpret_cast<const Factor*>(&job_.table[group * job_.groupRows()]);
    Moments* moments = reinterpret_cast<Moments*>(moments_.floats());
    memset(moments, 0, observables * sizeof(Moments));
    for (const Roots& roots : roots_) {
      if (!stop) addSamples(roots, table, moments);
    }
    for (size_t k = group * kGroupAlphas; k < alphas && k < (group + 1) * kGroupAlphas; k++) {
      for (size_t i = 0; i < 3 * observables; i++) {
        sums[i * alphas + k] +=
            moments[i / 3].powers[i % 3].part[k % kGroupAlphas / kLanes][k % kGroupAlphas % kLanes];
      }
    }
  }

  const Job& job_;
  const Cycles cycles_;
  ChunkRandom random_;
  const TableGrid grid_{job_};
  Paths<1> paths_{job_, cycles_, random_};
  SobolPoints points_{job_, paths_.wordCount() + 2 * cycles_.particles - 2};
  Refinement refinement_{job_, cycles_, random_};
  Evaluation<Factor> evaluation_{job_, refinement_};
  Evaluation<PreciseFactor> preciseEvaluation_{job_, refinement_};
  Roots roots_[kWaveSamples / kLanes];
  VectorBuffer values_, moments_;
};

}  // namespace anyon::ANYON_NAME
