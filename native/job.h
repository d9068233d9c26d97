// What to sample. TypeScript derives all of it: src/engine/job.ts describes each field.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace anyon {

constexpr int kMaxParticles = 8;
constexpr int kMaxPairs = kMaxParticles * (kMaxParticles - 1) / 2;
constexpr int kMaxLevel = 30;
constexpr int kBinCount = 64;
constexpr int kChunkSamples = 512;
constexpr int kFold = 1680;
constexpr int kSobolDimensions = 32;
constexpr int kSobolBits = 30;

constexpr int kGroupAlphas = 8;
constexpr int kCellCoefficients = 6;
constexpr int kLowestOctave = -28;
constexpr int kOctaves = 32;

// A complex number for each α of a group: the real parts, then the imaginary ones.
struct alignas(64) AlphaRow {
  float values[2 * kGroupAlphas];
};

// The rows that turn a table value into a factor: three for each sense of turning and crossing.
constexpr int kPhaseRows = 12;

struct Job {
  bool smooth = false;
  uint32_t series = 0;
  std::vector<uint32_t> cycles;

  float boxSide = 0;
  float stepWidthSquared = 1;
  float weightScale = 1;
  std::vector<uint32_t> trees;

  std::vector<uint32_t> products;
  std::vector<uint32_t> tracked;
  std::vector<uint32_t> termEnds;
  std::vector<uint32_t> termRegisters;
  std::vector<float> termCoefficients;
  std::vector<float> constants;

  std::vector<uint32_t> alphaTurns;
  std::vector<uint32_t> sobolDirections;
  std::vector<AlphaRow> table;
  uint32_t columnBits = 0;
  uint32_t rows = 1;

  float conflictLimit = 0;
  float clearanceLimit = 0;
  float reachLimit = 0;
  float shapeSpread = 1;
  float firstSpread = 1;
  float laterSpread = 1;
  float reachScale = 0;
  float preciseWeight = 0;
  float budget = 1;
  float budgetDecay = 1;
  float urgencyScale = 1;
  uint32_t deepestLevel = 0;
  uint32_t uniformMask = ~0u;

  int particles() const {
    int sum = 0;
    for (uint32_t length : cycles) sum += length;
    return sum;
  }
  int pairs() const { return particles() * (particles() - 1) / 2; }
  size_t registers() const { return pairs() + products.size() / 2; }
  size_t groups() const { return (alphaTurns.size() + kGroupAlphas - 1) / kGroupAlphas; }
  size_t cells() const { return (size_t{kOctaves} << columnBits) * (rows + 2) + 1; }
  size_t groupRows() const { return kPhaseRows + cells() * kCellCoefficients; }
  size_t recordLength() const { return 3 * alphaTurns.size() + (smooth ? 0 : kFold); }
  size_t binLength() const { return termEnds.size() * recordLength(); }
};

// Null if a kernel can run the job without leaving its arrays, or else what is wrong with it.
const char* faultOf(const Job& job);

}  // namespace anyon
