// The exact draw of the whole turns that a pair makes about its chord.
//
// Formula: m = round((C acosh(E/z − cos φ) − φ)/2π) if E > d, and else 0.
// Units:   whole turns.
// Lanes:   one pair in one slice, of any sample.
#pragma once

#include "chord.h"

namespace anyon::ANYON_NAME {

// The n of a turn by φ + 2πn, from a uniform number and a random word.
ANYON_INLINE Ints drawTurns(const Chord& chord, Floats uniform, Words word) {
  const Floats excess = (-log(uniform) - chord.clearance()) / chord.z;
  const Floats y = max(excess, Floats{});
  const Floats spread = log(1 + y + sqrt(y) * sqrt(y + 2));
  // An odd word never makes the cosine 0.
  const Point heading = direction(word | 1);
  const Floats angle = chord.angle(chord.tangent());
  const Floats turns = (spread * heading.y / heading.x - angle) * (1 / (2 * kPi));
  const Floats rounded = flipSign(min(abs(turns) + .5f, splat(0x1p28f)), (Words)turns);
  return (excess > 0) & truncate(rounded);
}

}  // namespace anyon::ANYON_NAME
