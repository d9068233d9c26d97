// What to sample. TypeScript derives all of it: src/engine/job.ts describes each field.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace anyon {

constexpr int kMaxParticles = 8;
constexpr int kMaxPairs = kMaxParticles * (kMaxParticles - 1) / 2;
// One for each pair of four species.
constexpr int kMaxCouplings = 10;
constexpr int kMaxLevel = 30;
constexpr int kBinCount = 64;
constexpr int kChunkSamples = 512;
constexpr int kFold = 1680;
// The last term of the insertion series that a kernel can reach, and the words that it reads.
constexpr int kMaxInsertions = 9;
constexpr int kMaxSlices = kMaxInsertions + 1;
constexpr int kMaxWords = kMaxSlices * (2 * kMaxParticles - 1) + 1;
// A chunk of `smooth` is shared between the terms in blocks of this many samples.
constexpr int kBlockSamples = 16;
constexpr int kChunkBlocks = kChunkSamples / kBlockSamples;

// Of a trap's record: see src/engine/trap/record.ts.
constexpr int kRadiusRows = 3;
constexpr int kRings = 48;
constexpr int kMaxSwaps = kMaxParticles / 2;

// Of the table: see src/engine/table.ts.
constexpr int kGroupAlphas = 8;
constexpr int kCellRows = 6;
constexpr int kColumnRows = 3;
constexpr int kMaxHalfTurns = kMaxPairs * kMaxSlices;
constexpr int kLineLength = 16;

struct alignas(64) CacheLine {
  float values[kLineLength];
};

using Table = std::vector<CacheLine>;

// Sums of products of complex registers: see src/engine/program.ts.
struct Program {
  uint32_t inputs = 0;
  std::vector<uint32_t> steps;
  std::vector<double> numbers;
  std::vector<uint32_t> outputs;
  // With the inputs. `faultOf` counts them.
  size_t registers = 0;
};

// How one term of the series is sampled: see src/engine/tuning.ts.
struct Term {
  uint32_t share = 0;
  float stepWidthSquared = 1;
  float shapeSpread = 1;
  float bridgeSpread = 1;
  float durationPower = 1;
  float exchangeLimit = 0;
  float meetingShare = 0;
  float meetingWidthSquared = 1;
  float meetingMass = 1;
  uint32_t swaps = 0;
  std::vector<uint32_t> generator;
};
// The share of a term that has one block of each chunk.
constexpr uint32_t kWholeShare = 1 << 24;

struct Job {
  bool smooth = false;
  bool inTrap = false;
  uint32_t integralKey = 0;
  std::vector<uint32_t> cycles;
  std::vector<double> masses;
  std::vector<double> couplings;
  std::vector<uint32_t> pairCouplings;
  std::vector<double> alphas;
  uint32_t uniformMask = ~0u;

  // In a trap.
  double frequency = 0;
  std::vector<double> modes;
  float centreVariance = 0;
  std::vector<double> ringWidths;

  // Otherwise.
  float boxSide = 0;
  double weightScale = 1;
  uint32_t stepRoots = 2;
  bool byClouds = false;
  std::vector<uint32_t> trees;
  std::vector<double> roots;

  // For `count`.
  float stepWidthSquared = 1;
  float conflictLimit = 0;
  uint32_t deepestLevel = 0;
  std::vector<uint32_t> products;
  std::vector<uint32_t> termEnds;
  std::vector<uint32_t> termRegisters;
  std::vector<float> termCoefficients;
  std::vector<float> constants;

  // For `smooth`.
  std::vector<Term> terms;
  float leastDuration = 0;
  std::vector<uint32_t> triples;
  std::vector<double> tripleWeights;
  std::vector<uint32_t> slotEnds;
  Program noInsertion, oneInsertion, rates, moreInsertions;
  std::vector<std::shared_ptr<const Table>> tables;
  uint32_t groupAlphas = kGroupAlphas;
  int lowestOctave = 0;
  uint32_t octaves = 1;
  uint32_t columnBits = 0;
  uint32_t rows = 1;

  bool inPlane() const { return boxSide == 0; }
  bool hasProfiles() const { return !ringWidths.empty(); }
  int particles() const {
    int sum = 0;
    for (uint32_t length : cycles) sum += length;
    return sum;
  }
  int pairs() const { return particles() * (particles() - 1) / 2; }
  size_t links() const { return cycles.size() * (cycles.size() - 1) / 2; }
  size_t registers() const { return pairs() + products.size() / 2; }
  size_t groups() const { return (alphas.size() + groupAlphas - 1) / groupAlphas; }
  size_t linesOf(size_t tableRows) const {
    return (2 * groupAlphas * tableRows + kLineLength - 1) / kLineLength;
  }
  size_t phaseLines() const { return linesOf(2 * kMaxHalfTurns + 1); }
  size_t columnLines() const { return linesOf(kColumnRows) + (rows + 2) * linesOf(kCellRows); }
  size_t groupLines() const { return phaseLines() + (octaves << columnBits) * columnLines(); }
  size_t observables() const { return smooth ? noInsertion.outputs.size() : termEnds.size(); }
  size_t recordLength() const { return 3 * alphas.size() + (smooth ? 0 : kFold); }
  size_t trapRows() const { return kRadiusRows + ringWidths.size() * kRings + 1; }
  size_t trapColumns() const { return 2 * (alphas.size() + 1); }
  size_t binLength() const {
    if (inTrap) return trapRows() * trapColumns();
    return observables() * recordLength();
  }
};

// Null if a kernel can run the job without leaving its arrays, or else what is wrong with it.
const char* faultOf(Job& job);

}  // namespace anyon
