// A trial state and a walk. TypeScript derives all of it: src/engine/trial/job.ts and walk.ts
// describe each field.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "../job.h"

namespace anyon {

constexpr int kMaxTrialParticles = 50;
constexpr int kMaxFlavours = 4;
constexpr int kMaxOrbitalPower = 63;
constexpr int kMaxDegree = 32, kMaxProducts = 32;
constexpr int kMaxThreeBodyOrder = 2;
constexpr int kMaxParameters = 1536;
constexpr int kMaxWalkers = 8192;

// The sizes of the bases, and the two parameters with a fixed index: see
// src/engine/trial/layout.ts.
constexpr int kRadiusBasisSize = 6, kDensityBasisSize = 6, kPairBasisSize = 7;
constexpr int kWidthParameter = 0, kPowerParameter = 1;
// No learned function reaches further than this beyond the index of its first parameter.
constexpr int kFunctionReach = kMaxFlavours * kRadiusBasisSize;

constexpr int kMovesPerSample = 3;
constexpr int kGapLags = 40;

// The indices of the first parameters of a function of a particle, and of a function of a pair.
struct Functions {
  uint32_t particle = 0, pair = 0;
};

struct ThreeBodyFunctions {
  Functions a, b, relative;
};

struct ParameterLayout {
  uint32_t count = 0;
  Functions density, jastrow, backflow, shift;
  uint32_t cusp = 0, smoothing = 0, coefficients = 0;
  std::vector<ThreeBodyFunctions> threeBody;
};

struct Contact {
  double basisPower = 0, backflowPower = 0, jastrowPower = 0, cusp = 0, cuspBend = 0;
};

struct TrialJob {
  std::vector<uint32_t> populations;
  double coulomb = 0;
  double meanSquare = 1, pairSquare = 1;
  double exchangePower = 0, radiusPower = 0;
  bool learnsRadiusPower = true;
  Contact like, unlike;
  ParameterLayout layout;

  bool isCondensate = false;
  // Only determinants read these.
  std::vector<uint32_t> orbitals;
  double smoothingStrength = 1;
  // Only condensates read these.
  int products = 0, degree = 0, totalDegree = 0;
  bool isProjected = false;

  int particles() const {
    int sum = 0;
    for (uint32_t population : populations) sum += population;
    return sum;
  }
  const Contact& contact(bool isLike) const { return isLike ? like : unlike; }
};

enum class WalkTask { kMove, kInspect, kMoments, kEnergy, kGap };

struct Walk {
  WalkTask task = WalkTask::kMove;
  std::vector<double> parameters;
  uint64_t seed = 0;
  uint32_t stream = 0;
  uint64_t firstMove = 0;
  double step = 0, guide = 0;
  uint32_t moves = 0, samples = 0;
  double referenceEnergy = 0, clipDistance = 0;

  bool wantsSlopes() const { return task == WalkTask::kInspect || task == WalkTask::kMoments; }
};

// A matrix whose rows start at cache lines, so that vectors can read them.
class AlignedRows {
 public:
  AlignedRows() = default;
  AlignedRows(size_t rows, size_t columns)
      : stride_((columns + kLineDoubles - 1) / kLineDoubles * kLineDoubles),
        lines_(rows * stride_ / kLineDoubles) {}

  size_t stride() const { return stride_; }
  double* operator[](size_t row) {
    return reinterpret_cast<double*>(lines_.data()) + row * stride_;
  }

 private:
  static constexpr size_t kLineDoubles = sizeof(CacheLine) / sizeof(double);
  size_t stride_ = 0;
  std::vector<CacheLine> lines_;
};

// The columns that follow the slopes in a row, and the length of a record: see walk.ts.
constexpr int kExtraColumns = 3;
constexpr int kRecordLength = 3;

// What the threads write. Each walker has places of its own.
struct WalkArrays {
  size_t walkers = 0, recordLength = 0;
  std::vector<double> positions, accepted, records;
  AlignedRows slopes, moments;
};

// A thread sums this many rows of the moments at a time.
constexpr int kMomentBand = 16;

// One thread's working memory for a walk.
class Walkers {
 public:
  virtual ~Walkers() = default;
  // How many walkers one call of `walk` takes.
  virtual size_t lanes() const = 0;
  virtual void walk(size_t firstWalker) = 0;
};

}  // namespace anyon
