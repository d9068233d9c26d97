// Draws free paths in the trap that end turned by γ: see src/engine/ts/sectors/paths.ts.
//
// Formula: the mode of wave number κ has a variance ∝ 1/(cosh w − cos(γ + κ)).
// Units:   lengths in λ/√π, angles in 2⁻³² of a turn.
// Lanes:   a sample, each with its own γ.
#pragma once

#include "../chord.h"
#include "../lattice.h"
#include "../trap/bridges.h"

namespace anyon::ANYON_NAME {

class TwistedPaths : public TrapBridges {
 public:
  // The index k of the twist γ = (k + ½)π/twists.
  Words twist = {};

  TwistedPaths(const Twisting& job, const Cycles& cycles, const ChunkRandom&)
      : TrapBridges(job.frequency, cycles), job_(job) {
    for (size_t k = 0; k < job.modes.size(); k++) modes_[k / 2][k % 2] = job.modes[k];
    for (size_t mode = 0; mode < job.waves.size(); mode++) {
      waves_[mode] = uint64_t(job.waves[mode] * 0x1p32 + .5);
    }
  }

  // Sets the twist, and the first and last positions.
  ANYON_INLINE void drawStart(int sliceCount, WideGaussians& gaussians, const Words* words) {
    const int particles = cycles_.particles;
    slices = sliceCount;
    const Words word = tent(words[kTwistWord]);
    twist = Words{};
    for (size_t k = 1; k < job_.twists(); k++) twist -= (Words)(word >= job_.twistEdges[k]);
    const Words angle = (2 * twist + 1) * halfStep_;
    const Point turn = direction(angle);
    turn_ = {turn.x, turn.y};

    for (int i = 0; i < particles; i++) at[0][i] = Point{};
    for (int mode = 0; mode < particles - 1; mode++) {
      // The trap has no preferred direction, so the first mode needs none.
      const Words own[] = {words[2 * mode + 1], mode == 0 ? Words{} : words[2 * mode + 2]};
      const Floats stiffness = job_.coshFrequency - direction(angle + waves_[mode]).x;
      const Point amplitude = gaussians.draw(own, 1 / stiffness);
      for (int i = 0; i < particles; i++) {
        const float* shape = modes_[mode * particles + i];
        at[0][i] = at[0][i] + amplitude * Single{splat(shape[0]), splat(shape[1])};
      }
    }
    close();
  }

  // Only separations are measured.
  ANYON_INLINE void placeCentre(const Words*) {}

  ANYON_INLINE void close() {
    for (int i = 0; i < cycles_.particles; i++) at[slices][i] = at[0][cycles_.next[i]] * turn_;
  }

  ANYON_INLINE Point turnedBack(Point point) const { return point * conjugate(turn_); }

  // The crossings of the x axis as the ends are turned back onto the starts, which is clockwise.
  ANYON_INLINE Ints closingHalfTurns() const {
    const Point *start = at[0], *end = at[slices];
    Ints halfTurns = {};
    for (int j = 1; j < cycles_.particles; j++) {
      for (int i = 0; i < j; i++) {
        halfTurns += crossesAxis(end[j] - end[i], start[cycles_.next[j]] - start[cycles_.next[i]]);
      }
    }
    return halfTurns;
  }

  static constexpr int kOwnFields = 3;
  ANYON_INLINE void putOwn(LaneStack::Push& push) const {
    push.put(twist), push.put(turn_.re), push.put(turn_.im);
  }
  ANYON_INLINE void takeOwn(LaneStack::Pop& pop) {
    twist = pop.words(), turn_.re = pop.floats(), turn_.im = pop.floats();
  }

 private:
  const Twisting& job_;
  const uint32_t halfStep_ = uint32_t(0x1p30 / job_.twists() + .5);
  float modes_[kMaxParticles * kMaxParticles][2] = {};
  uint32_t waves_[kMaxParticles] = {};
  // e^(iγ).
  Single turn_ = {};
};

}  // namespace anyon::ANYON_NAME
