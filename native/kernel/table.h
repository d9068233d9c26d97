// Reads a pair's mean phase factor from the table: see src/engine/table.ts for its layout.
#pragma once

#include "chord.h"
#include "factor.h"

namespace anyon::ANYON_NAME {

// Found for a vector of chords at once, then read lane by lane.
struct __attribute__((may_alias)) TablePlace {
  // Offsets in bytes: the cell's in the high 22 bits, in whole rows, and the phase rows' below.
  Words offsets;
  Floats x, y;
};

class TableGrid {
 public:
  explicit TableGrid(const Job& job)
      : fractionBits_(23 - job.columnBits),
        columnScale_(1.f / (1 << fractionBits_)),
        rows_(job.rows),
        farCell_(job.cells() - 1),
        clearanceLimit_(job.clearanceLimit) {}

  ANYON_INLINE TablePlace locate(const Chord& chord, Mask crossed) const {
    constexpr uint32_t kLowestBits = (127 + kLowestOctave) << 23;
    const Words bits = (Words)max(chord.z, (Floats)splatWord(kLowestBits)) - kLowestBits;
    const Floats tangent = min(chord.tangent(), splat(1));
    const Floats height = tangent * float(rows_);
    const Ints inner = truncate(height);
    const Ints row = tangent < 1e-6f       ? (Ints)splatWord(rows_)
                     : tangent > 1 - 1e-6f ? (Ints)splatWord(rows_ + 1)
                                           : inner;
    const Mask near = (chord.clearance() < clearanceLimit_) & (bits < kOctaves << 23);
    const Words cell =
        near ? (bits >> fractionBits_) * (rows_ + 2) + (Words)row : splatWord(farCell_);
    const Words phase = ((Words)crossed & 6) + ((Words)chord.clockwise() & 3);
    return {(cell * kCellCoefficients + kPhaseRows) << 10 | phase << 6,
            toFloats((Ints)(bits & ((1u << fractionBits_) - 1))) * columnScale_,
            height - toFloats(inner)};
  }

 private:
  int fractionBits_;
  float columnScale_;
  uint32_t rows_, farCell_;
  float clearanceLimit_;
};

ANYON_INLINE Factor lookUp(const Factor* table, const TablePlace& place, int lane) {
  const uint32_t offsets = place.offsets[lane];
  const Factor* c = table + (offsets >> 10);
  const Factor* phase = table + (offsets >> 6 & 15);
  const float x = place.x[lane], y = place.y[lane];
  const Factor mean = c[0] + (c[1] + c[2] * x + c[3] * y) * x + (c[4] + c[5] * y) * y;
  return phase[0] + phase[1] * mean + phase[2] * swapHalves(mean);
}

}  // namespace anyon::ANYON_NAME
