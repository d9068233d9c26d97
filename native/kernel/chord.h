// The separation of one pair, from a to b across one slice.
//
// Formula: z = |a||b|/sτ, with s the pair's variance, and the clearance d = z (1 + cos φ).
// Units:   lengths in λ/√π, times in β.
// Lanes:   a sample, or under `count` a slice.
#pragma once

#include "slice.h"

namespace anyon::ANYON_NAME {

// The products a·b and a×b and |a||b|, in units of the variance that the separation gains.
struct Chord {
  Floats dot, cross, z;

  ANYON_INLINE Chord(Floats dotProduct, Floats crossProduct)
      : dot(dotProduct), cross(crossProduct), z(sqrt(dot * dot + cross * cross + 1e-30f)) {}

  ANYON_INLINE Chord(Point a, Point b, Floats rate)
      : Chord((a.x * b.x + a.y * b.y) * rate, (a.x * b.y - a.y * b.x) * rate) {}

  // The path leaves its chord's side of the origin with a probability below e^-clearance.
  ANYON_INLINE Floats clearance() const { return z + dot; }

  // The one tie-break that sets the sign both of the angle φ and of a crossing.
  ANYON_INLINE Mask clockwise() const { return cross < 0; }

  // tan((π − |φ|)/4) in [0, 1], without cancellation at either end.
  ANYON_INLINE Floats tangent() const {
    const Floats along = z + abs(dot), across = abs(cross);
    const Mask obtuse = dot < 0;
    return (obtuse ? across : along) / ((obtuse ? along : across) + sqrt(2 * z * along));
  }

  // φ, from that tangent.
  ANYON_INLINE Floats angle(Floats tangent) const {
    return flipSign(kPi - 4 * atan(tangent), (Words)clockwise());
  }

  // e^(iφ/2), likewise.
  ANYON_INLINE Single halfAngle(Floats tangent) const {
    const Floats scale = 2 / (1 + tangent * tangent);
    return {tangent * scale, flipSign(scale - 1, (Words)clockwise())};
  }
};

// The tilt puts a point of the axis on the other side from its reverse, so that Q keeps its parity.
ANYON_INLINE Mask isAbove(Point a) { return a.y > a.x * 0x1p-70f; }
ANYON_INLINE Mask crossesAxis(Point a, Point b) { return isAbove(a) ^ isAbove(b); }

// +1 or −1 where the chord crosses the x axis. Over a closed polygon these sum to Q.
ANYON_INLINE Ints crossing(Mask crosses, const Chord& chord) {
  return crosses & (chord.clockwise() | 1);
}

// The two smallest clearances among the pairs of one particle.
struct Nearest {
  Floats first, second;

  ANYON_INLINE void clear() { first = second = splat(kNever); }
  ANYON_INLINE void add(Floats clearance) {
    second = min(second, max(first, clearance));
    first = min(first, clearance);
  }
  ANYON_INLINE Floats otherThan(Floats clearance) const {
    return clearance == first ? second : first;
  }
};

}  // namespace anyon::ANYON_NAME
