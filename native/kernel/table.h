// Reads the pair law from the table: see src/engine/table.ts for its layout.
//
// Formula: (K − 1) e^d, u e^d and v e^d, each a quadratic in its cell.
// Units:   none.
// Lanes:   eight α in a row, which a transposition turns into a sample in each lane.
#pragma once

#include "chord.h"

namespace anyon::ANYON_NAME {

// What a row holds, with a sample in each lane.
struct __attribute__((may_alias)) Readings {
  Floats first[kGroupAlphas], second[kGroupAlphas];
};

struct __attribute__((may_alias)) TablePlace {
  // In vectors, from the start of a group.
  Words column, cell;
  Floats x, y;
};

class TableReader {
 public:
  explicit TableReader(const Job& job)
      : job_(job),
        fractionBits_(23 - job.columnBits),
        lowestBits_((127 + job.lowestOctave) << 23) {}

  ANYON_INLINE void choose(int coupling, size_t group) {
    rows_ =
        reinterpret_cast<const Floats*>(job_.tables[coupling]->data() + group * job_.groupRows());
  }

  // A pair beyond the table does not wind.
  ANYON_INLINE Mask covers(const Chord& chord) const { return bitsOf(chord) < job_.octaves << 23; }

  // The z at which the table is read. Whatever divides u or v by z must take the same.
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
    const Words column =
        (bits >> fractionBits_) * uint32_t(job_.columnRows()) + (2 * kMaxHalfTurns + 1);
    return {column * kParts, (column + kColumnRows + (near ? row : Words{}) * kCellRows) * kParts,
            toFloats((Ints)(bits << (32 - fractionBits_) >> 1)) * 0x1p-31f,
            height - toFloats(inner)};
  }

  // (K − 1) e^d, for φ ≥ 0.
  ANYON_INLINE void readCell(const TablePlace& place, Readings& out) const {
    ANYON_UNROLL
    for (int part = 0; part < kParts; part++) {
      Floats read[kLanes];
      ANYON_UNROLL
      for (int lane = 0; lane < kLanes; lane++) {
        const Floats* c = rows_ + part + entry<uint32_t>(place.cell, lane);
        const float x = entry<float>(place.x, lane), y = entry<float>(place.y, lane);
        read[lane] = c[0] + (c[kParts] + c[2 * kParts] * x + c[3 * kParts] * y) * x +
                     (c[4 * kParts] + c[5 * kParts] * y) * y;
      }
      store(read, part, out);
    }
  }

  // u e^d and v e^d.
  ANYON_INLINE void readColumn(const TablePlace& place, Readings& out) const {
    ANYON_UNROLL
    for (int part = 0; part < kParts; part++) {
      Floats read[kLanes];
      ANYON_UNROLL
      for (int lane = 0; lane < kLanes; lane++) {
        const Floats* c = rows_ + part + entry<uint32_t>(place.column, lane);
        const float x = entry<float>(place.x, lane);
        read[lane] = c[0] + (c[kParts] + c[2 * kParts] * x) * x;
      }
      store(read, part, out);
    }
  }

  // e^(−iπcαm) − 1 for m half turns.
  ANYON_INLINE void readPhase(Ints halfTurns, Readings& out) const {
    const Ints index = (halfTurns + kMaxHalfTurns) * kParts;
    ANYON_UNROLL
    for (int part = 0; part < kParts; part++) {
      Floats read[kLanes];
      ANYON_UNROLL
      for (int lane = 0; lane < kLanes; lane++) read[lane] = rows_[part + index[lane]];
      store(read, part, out);
    }
  }

 private:
  // The vectors in a row.
  static constexpr int kParts = 2 * kGroupAlphas / kLanes;

  // A load of one lane, which is cheaper than taking it out of a register.
  template <typename Scalar, typename Vector>
  static ANYON_INLINE Scalar entry(const Vector& vector, int lane) {
    Scalar value;
    __builtin_memcpy(&value, reinterpret_cast<const char*>(&vector) + 4 * lane, 4);
    return value;
  }

  static ANYON_INLINE void store(Floats* read, int part, Readings& out) {
    transpose(read);
    ANYON_UNROLL
    for (int i = 0; i < kLanes; i++) reinterpret_cast<Floats*>(&out)[part * kLanes + i] = read[i];
  }

  ANYON_INLINE Words bitsOf(const Chord& chord) const {
    return (Words)boundedZ(chord) - lowestBits_;
  }

  const Job& job_;
  int fractionBits_;
  uint32_t lowestBits_;
  const Floats* rows_ = nullptr;
};

}  // namespace anyon::ANYON_NAME
