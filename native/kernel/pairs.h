// Each pair in each slice: its mean factor and its gradient. See src/engine/ts/pairs.ts.
//
// Formula: K, k = K e^(−iαφ), p and q, which are (1) and (2) of docs/method.md.
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample. `multiply` takes one α.
#pragma once

#include "cycles.h"
#include "table.h"

namespace anyon::ANYON_NAME {

struct __attribute__((may_alias)) Pair {
  // K − 1, and u and v without their factor e^−d.
  Readings mean, bessel;
  TablePlace place;
  // e^−d, and the same with the sign of φ.
  Floats decay, signedDecay;
  Floats angle;
  // e^−d/ā and e^−d b̄/|a||b|, and |a|/|b|.
  Single along, back;
  Floats ratio;
};

// At one α: 1/k, u and v.
struct __attribute__((may_alias)) Gradient {
  Single inverse;
  Floats u, v;
};

class Pairs {
 public:
  Pairs(const Job& job, const Cycles& cycles)
      : cycles_(cycles),
        table_(job),
        pairs_(job.terms.size() * cycles.pairs),
        gradients_(job.terms.size() * cycles.pairs) {}

  ANYON_INLINE const Pair* inSlice(int slice) { return &pairs_[slice * cycles_.pairs]; }
  ANYON_INLINE const Gradient* gradientsIn(int slice) { return &gradients_[slice * cycles_.pairs]; }

  // The geometry, which is the same for every α. Returns the lanes where all cycles are linked.
  ANYON_STAGE Mask measure(const Positions* at, const Floats* durations, int slices,
                           bool withGradients) {
    slices_ = slices, withGradients_ = withGradients;
    Floats gaps[kMaxPairs + 1];
    for (int bundle = 0; bundle < cycles_.bundles; bundle++) {
      halfTurns_[bundle] = Ints{}, gaps[bundle] = splat(1);
    }
    Pair* pair = pairs_.data();
    for (int s = 0; s < slices; s++) {
      const Floats sliceRate = 1 / durations[s];
      for (int j = 1; j < cycles_.particles; j++) {
        for (int i = 0; i < j; i++, pair++) {
          const Point a = at[s][j] - at[s][i], b = at[s + 1][j] - at[s + 1][i];
          const Floats rate = sliceRate * cycles_.masses.stiffness[pairIndex(i, j)];
          const Chord chord(a, b, rate);
          const int bundle = cycles_.bundleOf[pairIndex(i, j)];
          const Mask near = table_.covers(chord);
          halfTurns_[bundle] += crossing(crossesAxis(a, b), chord);
          gaps[bundle] = near ? Floats{} : gaps[bundle];

          const Floats tangent = chord.tangent();
          pair->place = table_.locate(chord, tangent);
          pair->decay = near ? exp(max(-chord.clearance(), splat(-80))) : Floats{};
          pair->signedDecay = flipSign(pair->decay, (Words)chord.clockwise());
          if (!withGradients) continue;
          const Floats square = a.x * a.x + a.y * a.y + 1e-30f;
          const Floats overProduct = rate / table_.boundedZ(chord);
          pair->angle = chord.angle(tangent);
          pair->along = Single{a.x, a.y} * (pair->decay / square);
          pair->back = Single{b.x, -b.y} * (pair->decay * overProduct);
          pair->ratio = square * overProduct;
        }
      }
    }
    for (int bundle = 0; bundle < cycles_.bundles; bundle++) {
      gaps[bundle] = halfTurns_[bundle] == 0 ? gaps[bundle] : Floats{};
      crossed_[bundle] = laneBits(halfTurns_[bundle] != 0) != 0;
    }
    return shortestTree(cycles_.count, gaps) == 0;
  }

  // Reads the tables for one group of α.
  ANYON_STAGE void read(size_t group) {
    const int pairs = cycles_.pairs, all = slices_ * pairs;
    for (int bundle = 0; bundle < cycles_.bundles; bundle++) {
      table_.choose(cycles_.couplingOf[bundle], group);
      if (crossed_[bundle]) table_.readPhase(halfTurns_[bundle], phases_[bundle]);
      for (int m = cycles_.firstMember[bundle], end = cycles_.firstMember[bundle + 1]; m < end;
           m++) {
        for (int index = cycles_.members[m]; index < all; index += pairs) readPair(pairs_[index]);
      }
    }
  }

  // For each link, and then for the insides of all cycles: the product of its pairs' factors.
  // `turns` has a phase for each coupling.
  template <bool kWithGradients>
  ANYON_STAGE void multiply(int k, const Phase* turns, Double* links) {
    const int pairs = cycles_.pairs, all = slices_ * pairs, linkCount = cycles_.links();
    const Pair* read = pairs_.data();
    Gradient* gradients = gradients_.data();
    for (int bundle = 0; bundle < cycles_.bundles; bundle++) {
      const Phase& phase = turns[cycles_.couplingOf[bundle]];
      Double product = {Wide{} + 1, Wide{}};
      if (crossed_[bundle]) {
        product = {widen(phases_[bundle].first[k]) + 1, widen(phases_[bundle].second[k])};
      }
      for (int m = cycles_.firstMember[bundle], end = cycles_.firstMember[bundle + 1]; m < end;
           m++) {
        for (int index = cycles_.members[m]; index < all; index += pairs) {
          const Pair& pair = read[index];
          const Floats less = pair.mean.first[k], im = pair.mean.second[k];
          product = product * Double{widen(less) + 1, widen(im)};
          if (!kWithGradients) continue;
          // Where K is small this sum is exact, so the same K divides and multiplies.
          const Floats re = less + 1, inverseNorm = 1 / (re * re + (im * im + 1e-30f));
          gradients[index] = {phase.at(pair.angle) * Single{re, -im} * inverseNorm,
                              pair.bessel.first[k], pair.bessel.second[k]};
        }
      }
      if (bundle <= linkCount) {
        links[bundle] = product;
      } else {
        links[linkCount] = links[linkCount] * product;
      }
    }
  }

 private:
  ANYON_INLINE void readPair(Pair& pair) const {
    const Floats decay = pair.decay, signedDecay = pair.signedDecay;
    Readings read;
    table_.readCell(pair.place, read);
    ANYON_UNROLL
    for (int k = 0; k < kGroupAlphas; k++) {
      pair.mean.first[k] = read.first[k] * decay;
      pair.mean.second[k] = read.second[k] * signedDecay;
    }
    if (withGradients_) table_.readColumn(pair.place, pair.bessel);
  }

  const Cycles& cycles_;
  TableReader table_;
  Buffer<Pair> pairs_;
  Buffer<Gradient> gradients_;
  int slices_ = 0;
  bool withGradients_ = false;
  // By bundle: the crossings of the x axis, whether any lane has one, and their phase less 1.
  Ints halfTurns_[kMaxPairs + 1];
  bool crossed_[kMaxPairs + 1];
  Readings phases_[kMaxPairs + 1];
};

}  // namespace anyon::ANYON_NAME
