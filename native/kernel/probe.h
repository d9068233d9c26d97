// Lets tests call the vector functions. Each row's arguments are replaced by its results.
#pragma once

#include "draw.h"
#include "pairs.h"

namespace anyon::ANYON_NAME {

// From a separation's two ends in a slice of duration 1, and the table's lowest octave, to the
// `start` and the `end` of its pair.
inline void measurePair(Words* w) {
  SeriesJob job;
  job.cycles = {1, 1}, job.masses = {1, 1}, job.pairCouplings = {0};
  job.terms.resize(2);
  job.lowestOctave = std::clamp(int32_t(w[4][0]), -60, 0), job.octaves = 64;
  const Cycles cycles(job);
  Pairs pairs(job, cycles);
  Positions at[3] = {};
  at[0][1] = at[2][1] = {(Floats)w[0], (Floats)w[1]}, at[1][1] = {(Floats)w[2], (Floats)w[3]};
  const Floats durations[] = {splat(1), splat(1)};
  pairs.measure(at, durations, 2, true);
  const Pair& pair = *pairs.inSlice(0);
  w[0] = (Words)pair.start.re, w[1] = (Words)pair.start.im;
  w[2] = (Words)pair.end.re, w[3] = (Words)pair.end.im;
}

inline bool applyByName(const char* function, Words* w) {
  const Floats x = (Floats)w[0];
  if (strcmp(function, "log") == 0) {
    w[0] = (Words)log(x);
  } else if (strcmp(function, "exp") == 0) {
    w[0] = (Words)exp(x);
  } else if (strcmp(function, "decayBound") == 0) {
    w[0] = (Words)decayBound(x);
  } else if (strcmp(function, "atan") == 0) {
    w[0] = (Words)atan(x);
  } else if (strcmp(function, "phase") == 0) {
    const Single value = Phase(.5).at(x);
    w[0] = (Words)value.re, w[1] = (Words)value.im;
  } else if (strcmp(function, "direction") == 0) {
    const Point point = direction(w[0]);
    w[0] = (Words)point.x, w[1] = (Words)point.y;
  } else if (strcmp(function, "uniform") == 0) {
    w[0] = (Words)ChunkRandom(SeriesJob(), Stream()).uniform(w[0]);
  } else if (strcmp(function, "drawTurns") == 0) {
    w[0] = (Words)drawTurns(Chord(x, (Floats)w[1]), (Floats)w[2], w[3]);
  } else if (strcmp(function, "pair") == 0) {
    measurePair(w);
  } else if (strcmp(function, "threefry") == 0) {
    // The key is that of the first row in each vector.
    Threefry(w[4][0], w[5][0], w[6][0], w[7][0]).encrypt(w[0], w[1], w[2], w[3], w);
  } else {
    return false;
  }
  return true;
}

inline bool probe(const char* function, uint32_t* rows, size_t rowCount) {
  for (size_t first = 0; first < rowCount; first += kLanes) {
    const size_t words = kProbeWords * (rowCount - first < kLanes ? rowCount - first : kLanes);
    uint32_t* block = rows + first * kProbeWords;
    Words columns[kProbeWords] = {};
    for (size_t i = 0; i < words; i++) columns[i % kProbeWords][i / kProbeWords] = block[i];
    if (!applyByName(function, columns)) return false;
    for (size_t i = 0; i < words; i++) block[i] = columns[i % kProbeWords][i / kProbeWords];
  }
  return true;
}

}  // namespace anyon::ANYON_NAME
