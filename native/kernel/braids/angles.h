// The abelian phase of one braid at every sampled α.
//
// Formula: e^(−iπαQ).
// Units:   Q in half turns.
// Lanes:   the sampled α.
#pragma once

#include "../windings.h"

namespace anyon::ANYON_NAME {

class Angles {
 public:
  explicit Angles(const std::vector<double>& alphas) : angles_(alphas.size() / kLanes + 1) {
    for (size_t k = 0; k < alphas.size(); k++) angles_[k / kLanes][k % kLanes] = angleOf(alphas[k]);
  }

  // For the α from number `first` on, which is a multiple of kLanes.
  ANYON_INLINE Single phasesFrom(size_t first, int64_t halfTurns) {
    return phaseAt(angles_[first / kLanes] * uint32_t(halfTurns));
  }

 private:
  Buffer<Words> angles_;
};

}  // namespace anyon::ANYON_NAME
