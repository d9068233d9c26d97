// What each task of a walk records: see src/engine/ts/trial/sums.ts.
//
// Lanes: a walker, and in the moments a column.
#pragma once

#include "langevin.h"

namespace anyon::ANYON_NAME::trial {

class Sums final : public Walkers {
 public:
  Sums(const TrialJob& job, const Walk& walk, WalkArrays& arrays, const std::atomic<bool>& stop)
      : walk_(walk),
        arrays_(arrays),
        stop_(stop),
        n_(job.particles()),
        state_(job, walk.parameters, stop),
        langevin_(job, walk, state_),
        recent_(kGapLags) {}

  size_t lanes() const override { return kWalkerLanes; }

  void walk(size_t firstWalker) override {
    first_ = firstWalker;
    used_ = std::min<size_t>(kWalkerLanes, arrays_.walkers - first_);
    Number* positions = langevin_.positions();
    for (size_t lane = 0; lane < kWalkerLanes; lane++) {
      // Spare lanes start as copies of the last walker.
      const double* from = &arrays_.positions[(first_ + std::min(lane, used_ - 1)) * 2 * n_];
      for (int i = 0; i < n_; i++) {
        positions[i].re[lane] = from[2 * i], positions[i].im[lane] = from[2 * i + 1];
      }
    }
    langevin_.start(first_);
    move(walk_.moves);

    if (walk_.wantsSlopes()) inspect();
    if (walk_.task == WalkTask::kEnergy) sumEnergies();
    if (walk_.task == WalkTask::kGap) sumCorrelations();

    for (int i = 0; i < n_; i++) {
      write(arrays_.positions.data() + 2 * i, 2 * n_, positions[i].re);
      write(arrays_.positions.data() + 2 * i + 1, 2 * n_, positions[i].im);
    }
    write(arrays_.accepted.data(), 1, langevin_.acceptedMoves());
  }

 private:
  void move(uint32_t count) {
    for (uint32_t k = 0; k < count && !stop_; k++) langevin_.move();
  }

  // The lanes go to their walkers' places, which lie `stride` apart.
  ANYON_STAGE void write(double* column, size_t stride, const Real& values) const {
    for (size_t lane = 0; lane < used_; lane++) column[(first_ + lane) * stride] = values[lane];
  }

  ANYON_INLINE void record(size_t index, const Real& values) const {
    write(arrays_.records.data() + index, arrays_.recordLength, values);
  }

  ANYON_INLINE void writeSlope(size_t column, const Number& slope) const {
    write(arrays_.slopes[0] + column, 2 * arrays_.slopes.stride(), slope.re);
    write(arrays_.slopes[1] + column, 2 * arrays_.slopes.stride(), slope.im);
  }

  ANYON_INLINE Number deviationAt(const Number* positions) {
    return state_.localEnergy(positions) - Number{real(walk_.referenceEnergy), Real{}};
  }

  ANYON_INLINE Number clipped(const Number& deviation) const {
    const Real distance = sqrt(squareOf(deviation));
    return deviation * (distance > walk_.clipDistance ? walk_.clipDistance / distance : real(1));
  }

  ANYON_STAGE void inspect() {
    state_.evaluate(langevin_.positions(), true);
    const Number deviation = deviationAt(langevin_.positions());
    record(0, deviation.re), record(1, deviation.im), record(2, state_.logModulus());
    for (int k = 0; k < 2 * n_ && walk_.task == WalkTask::kInspect; k++) {
      record(kRecordLength + 2 * k, state_.gradient()[k].re);
      record(kRecordLength + 2 * k + 1, state_.gradient()[k].im);
    }

    const size_t count = walk_.parameters.size();
    for (size_t k = 0; k < count; k++) writeSlope(k, state_.slope(k));
    writeSlope(count, clipped(deviation));
    writeSlope(count + 1, {real(1), Real{}}), writeSlope(count + 2, {Real{}, real(1)});
  }

  ANYON_STAGE void sumEnergies() {
    Real weights = {}, deviations = {}, squares = {};
    for (uint32_t sample = 0; sample < walk_.samples && !stop_; sample++) {
      move(kMovesPerSample);
      // A lane that refused its last move was last evaluated elsewhere.
      state_.evaluate(langevin_.positions(), false);
      const Number deviation = deviationAt(langevin_.positions());
      const Real weight = 1 / langevin_.guide();
      weights += weight, deviations += weight * deviation.re;
      squares += weight * squareOf(deviation);
    }
    record(0, weights), record(1, deviations), record(2, squares);
  }

  ANYON_STAGE void sumCorrelations() {
    state_.evaluate(langevin_.positions(), false);
    Number deviation = clipped(deviationAt(langevin_.positions()));
    Real sum = {};
    for (uint32_t time = 0; time < kGapLags + walk_.samples && !stop_; time++) {
      // The move's own evaluation serves the energy, and a refused move keeps the old energy.
      const Langevin::Accepted accepted = langevin_.move();
      Langevin::replace(deviation, accepted, clipped(deviationAt(langevin_.proposal())));
      if (time >= kGapLags) {
        Number earlier = recent_[(time - 1) % kGapLags] * 0.5;
        for (const Number& old : recent_) earlier += old;
        sum += (deviation * conjugate(earlier)).re;
      }
      recent_[time % kGapLags] = deviation;
    }
    record(0, sum);
  }

  const Walk& walk_;
  WalkArrays& arrays_;
  const std::atomic<bool>& stop_;
  const int n_;
  State state_;
  Langevin langevin_;
  List<Number> recent_;
  size_t first_ = 0, used_ = 0;
};

inline std::unique_ptr<Walkers> makeWalkers(const TrialJob& job, const Walk& walk,
                                            WalkArrays& arrays, const std::atomic<bool>& stop) {
  return std::unique_ptr<Walkers>(new Sums(job, walk, arrays, stop));
}

// The rows of the moments from `first` to `end`, at least up to the diagonal.
inline void sumMoments(WalkArrays& arrays, int first, int end) {
  // Few enough rows of the slopes to stay in the cache.
  constexpr int kDepth = 64;
  const ptrdiff_t stride = arrays.slopes.stride(), vectors = stride / kWalkerLanes;
  const View<Real> out = {reinterpret_cast<Real*>(arrays.moments[first]), vectors, 1};
  const int rows = 2 * arrays.walkers, columns = (end + kWalkerLanes - 1) / kWalkerLanes;
  for (int row = 0; row < rows; row += kDepth) {
    const View<double> left = {arrays.slopes[row] + first, 1, stride};
    const View<Real> right = {reinterpret_cast<Real*>(arrays.slopes[row]), vectors, 1};
    multiply(out, Store::kAdd, left, right, {end - first, columns, std::min(kDepth, rows - row)});
  }
}

}  // namespace anyon::ANYON_NAME::trial
