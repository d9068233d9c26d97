// Langevin steps with a Metropolis test: see src/engine/ts/trial/langevin.ts.
//
// Formula: z' = z + drift + √step × a normal vector. The walkers sample |Ψ|² × guide.
// Lanes:   a walker. The random numbers have twice the lanes, and so two blocks of each walker.
#pragma once

#include "../random.h"
#include "state.h"

namespace anyon::ANYON_NAME::trial {

class Langevin {
 public:
  using Accepted = decltype(Real{} < Real{});

  Langevin(const TrialJob& job, const Walk& walk, State& state)
      : job_(job),
        walk_(walk),
        state_(state),
        n_(job.particles()),
        cipher_(walk.seed, walk.seed >> 32, walk.stream, kKey),
        here_(n_),
        proposal_(n_),
        kicks_(n_ + 4) {}

  ANYON_INLINE Number* positions() { return here_.positions.begin(); }
  // Where the state was evaluated by the last move.
  ANYON_INLINE const Number* proposal() { return proposal_.positions.begin(); }
  ANYON_INLINE Real guide() const { return here_.guide; }
  ANYON_INLINE Real acceptedMoves() const { return acceptedMoves_; }

  // Call this once the positions are set.
  void start(size_t firstWalker) {
    firstWalker_ = firstWalker, move_ = walk_.firstMove, acceptedMoves_ = Real{};
    evaluate(here_);
  }

  ANYON_STAGE Accepted move() {
    const Real logUniform = drawKicks();
    const Real spread = sqrt(real(walk_.step));
    Real forward = {}, back = {};
    for (int i = 0; i < n_; i++) {
      proposal_.positions[i] = here_.positions[i] + here_.drifts[i] + kicks_[i] * spread;
      forward += squareOf(kicks_[i]);
    }
    evaluate(proposal_);
    for (int i = 0; i < n_; i++) {
      back += squareOf(here_.positions[i] - proposal_.positions[i] - proposal_.drifts[i]);
    }
    const Real logRatio =
        proposal_.logDensity - here_.logDensity + 0.5 * (forward - back / walk_.step);

    // A proposal that gives NaN is refused.
    const Accepted accepted = logUniform < logRatio;
    for (int i = 0; i < n_; i++) {
      replace(here_.positions[i], accepted, proposal_.positions[i]);
      replace(here_.drifts[i], accepted, proposal_.drifts[i]);
    }
    here_.logDensity = accepted ? proposal_.logDensity : here_.logDensity;
    here_.guide = accepted ? proposal_.guide : here_.guide;
    acceptedMoves_ += accepted ? real(1) : Real{};
    return accepted;
  }

  static ANYON_INLINE void replace(Number& old, Accepted accepted, const Number& proposed) {
    old = {accepted ? proposed.re : old.re, accepted ? proposed.im : old.im};
  }

 private:
  static constexpr uint32_t kKey = 0x74726961;

  struct Place {
    explicit Place(int n) : positions(n), drifts(n) {}
    List<Number> positions, drifts;
    Real logDensity, guide;
  };

  ANYON_STAGE void evaluate(Place& place) {
    state_.evaluate(place.positions.begin(), false);
    const Number* gradient = state_.gradient();
    for (int i = 0; i < n_; i++) {
      const Number slope = {gradient[2 * i].re, gradient[2 * i + 1].re};
      place.drifts[i] = slope * (walk_.step / (1 + 0.5 * walk_.step * squareOf(slope)));
    }
    place.guide = walk_.guide > 0 ? guideAt(place.positions.begin()) : real(1);
    place.logDensity = 2 * state_.logModulus() + logOf(place.guide);
  }

  ANYON_INLINE Real guideAt(const Number* positions) const {
    const double unit = n_ / job_.meanSquare;
    Real sum = {};
    for (int i = 0; i < n_; i++) {
      for (int j = 0; j < i; j++) {
        const Real t = squareOf(positions[i] - positions[j]) * unit;
        sum += 1 / (sqrt(t) * (1 + t));
      }
    }
    return 1 + walk_.guide / n_ * sum;
  }

  // A block of four words makes two draws. Draw N gives the logarithm for the Metropolis test.
  ANYON_STAGE Real drawKicks() {
    const Words walker = laneIndex() % kWalkerLanes + uint32_t(firstWalker_);
    const Words half = laneIndex() / kWalkerLanes;
    Real logUniform = {};
    for (int first = 0; first <= n_; first += 4) {
      Words words[4];
      cipher_.encrypt(walker, splatWord(move_), splatWord(move_ >> 32), half + first / 2, words);
      for (int k = 0; k < 2; k++) {
        const Floats uniform = (toFloats((Ints)(words[2 * k] >> 1)) + 0.5f) * 0x1p-31f;
        const Floats logarithm = log(uniform);
        const Point kick = direction(words[2 * k + 1]) * sqrt(-2 * logarithm);
        const Wide x = widen(kick.x), y = widen(kick.y);
        kicks_[first + k] = {x.low, y.low}, kicks_[first + k + 2] = {x.high, y.high};
        if (first + k == n_) logUniform = widen(logarithm).low;
        if (first + k + 2 == n_) logUniform = widen(logarithm).high;
      }
    }
    move_++;
    return logUniform;
  }

  const TrialJob& job_;
  const Walk& walk_;
  State& state_;
  const int n_;
  const Threefry cipher_;
  size_t firstWalker_ = 0;
  uint64_t move_ = 0;
  Place here_, proposal_;
  List<Number> kicks_;
  Real acceptedMoves_;
};

}  // namespace anyon::ANYON_NAME::trial
