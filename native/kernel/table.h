// Reads the pair law from the table: see src/engine/table.ts for its layout.
//
// Formula: (K − 1) e^d, u e^d and v/u, each a quadratic in its cell.
// Units:   none.
// Lanes:   a transposition puts a sample in each. Before it they hold the α of a group of eight, or
//          the coefficients of a single α.
#pragma once

#include "chord.h"

namespace anyon::ANYON_NAME {

// What a row holds, with a sample in each lane.
template <int kAlphas>
struct __attribute__((may_alias)) Readings {
  Floats first[kAlphas], second[kAlphas];
};

struct __attribute__((may_alias)) TablePlace {
  // In numbers, from the start of a group.
  Words column, cell;
  Floats x, y;
};

class TableReader {
 public:
  explicit TableReader(const SeriesJob& job)
      : job_(job),
        fractionBits_(23 - job.columnBits),
        lowestBits_((127 + job.lowestOctave) << 23),
        phaseLength_(job.phaseLines() * kLineLength),
        columnLength_(job.columnLines() * kLineLength),
        headLength_(job.linesOf(kColumnRows) * kLineLength),
        cellLength_(job.linesOf(kCellRows) * kLineLength) {}

  ANYON_INLINE void choose(int coupling, size_t group) {
    const CacheLine* lines = job_.tables[coupling]->data() + group * job_.groupLines();
    numbers_ = reinterpret_cast<const float*>(lines);
  }

  // A pair beyond the table does not wind.
  ANYON_INLINE Mask covers(const Chord& chord) const { return bitsOf(chord) < job_.octaves << 23; }

  // The z at which the table is read.
  ANYON_INLINE Floats boundedZ(const Chord& chord) const {
    return max(chord.z, (Floats)splatWord(lowestBits_));
  }

  ANYON_INLINE TablePlace locate(const Chord& chord, Floats tangent) const {
    const Mask near = covers(chord);
    const Words bits = near ? bitsOf(chord) : Words{};
    const Floats height = near ? min(tangent, splat(1)) * float(job_.rows) : Floats{};
    const Ints inner = truncate(height);
    const Words row = tangent < 1e-6f       ? splatWord(job_.rows)
                      : tangent > 1 - 1e-6f ? splatWord(job_.rows + 1)
                                            : (Words)inner;
    const Words column = (bits >> fractionBits_) * columnLength_ + phaseLength_;
    return {column, column + headLength_ + (near ? row : Words{}) * cellLength_,
            toFloats((Ints)(bits << (32 - fractionBits_) >> 1)) * 0x1p-31f,
            height - toFloats(inner)};
  }

  // (K − 1) e^d, for φ ≥ 0.
  template <int kAlphas>
  ANYON_INLINE void readCell(const TablePlace& place, Readings<kAlphas>& out) const {
    read<kCellRows>(place.cell, place.x, place.y, out);
  }

  // u e^d and v/u.
  template <int kAlphas>
  ANYON_INLINE void readColumn(const TablePlace& place, Readings<kAlphas>& out) const {
    read<kColumnRows>(place.column, place.x, place.y, out);
  }

  // e^(−iπcαm) − 1 for m half turns.
  template <int kAlphas>
  ANYON_INLINE void readPhase(Ints halfTurns, Readings<kAlphas>& out) const {
    read<1>((Words)(halfTurns + kMaxHalfTurns) * (2 * kAlphas), Floats{}, Floats{}, out);
  }

 private:
  // The polynomial of the coefficients c[0], c[stride] and so on. A vector goes with a number, or
  // with a vector.
  template <int kRows, typename Real>
  static ANYON_INLINE Floats polynomial(const Floats* c, int stride, Real x, Real y) {
    if (kRows == 1) return c[0];
    if (kRows == kColumnRows) return c[0] + (c[stride] + c[2 * stride] * x) * x;
    return c[0] + (c[stride] + c[2 * stride] * x + c[3 * stride] * y) * x +
           (c[4 * stride] + c[5 * stride] * y) * y;
  }

  // Eight α are summed side by side, and then transposed.
  template <int kRows>
  ANYON_INLINE void read(const Words& starts, const Floats& x, const Floats& y,
                         Readings<kGroupAlphas>& out) const {
    constexpr int kParts = 2 * kGroupAlphas / kLanes;
    ANYON_UNROLL
    for (int part = 0; part < kParts; part++) {
      Floats sums[kLanes];
      ANYON_UNROLL
      for (int lane = 0; lane < kLanes; lane++) {
        const Floats* c = reinterpret_cast<const Floats*>(numbers_ + entry<uint32_t>(starts, lane));
        sums[lane] =
            polynomial<kRows>(c + part, kParts, entry<float>(x, lane), entry<float>(y, lane));
      }
      transpose(sums);
      ANYON_UNROLL
      for (int i = 0; i < kLanes; i++) reinterpret_cast<Floats*>(&out)[part * kLanes + i] = sums[i];
    }
  }

  // The coefficients of one α are transposed, and then summed.
  template <int kRows>
  ANYON_INLINE void read(const Words& starts, const Floats& x, const Floats& y,
                         Readings<1>& out) const {
    Floats c[kLineLength];
    ANYON_UNROLL
    for (int first = 0; first < 2 * kRows; first += kLanes) {
      ANYON_UNROLL
      for (int lane = 0; lane < kLanes; lane++) {
        c[first + lane] = (Floats)loadWords(numbers_ + entry<uint32_t>(starts, lane) + first);
      }
      transpose(c + first);
    }
    out = {{polynomial<kRows>(c, 2, x, y)}, {polynomial<kRows>(c + 1, 2, x, y)}};
  }

  // A load of one lane, which is cheaper than taking it out of a register.
  template <typename Scalar, typename Vector>
  static ANYON_INLINE Scalar entry(const Vector& vector, int lane) {
    Scalar value;
    __builtin_memcpy(&value, reinterpret_cast<const char*>(&vector) + 4 * lane, 4);
    return value;
  }

  ANYON_INLINE Words bitsOf(const Chord& chord) const {
    return (Words)boundedZ(chord) - lowestBits_;
  }

  const SeriesJob& job_;
  int fractionBits_;
  uint32_t lowestBits_, phaseLength_, columnLength_, headLength_, cellLength_;
  const float* numbers_ = nullptr;
};

}  // namespace anyon::ANYON_NAME
