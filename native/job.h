// What to sample. TypeScript derives all of it: src/engine/job.ts describes each field.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <variant>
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

// Words of a sample whose use depends on the job: see src/engine/generator.ts.
constexpr int kTreeWord = 0, kMeetingCyclesWord = 2;
constexpr int kCentreRadiusWord = 0, kCentreAngleWord = 2, kTwistWord = 0;

// The shape of a trap's record: see src/engine/trap/record.ts.
constexpr int kRadiusRows = 3;
constexpr int kRings = 48;
constexpr int kMaxSwaps = kMaxParticles / 2;

// The most twists of a record of sectors: see src/engine/sectors/record.ts.
constexpr int kMaxTwists = 64;

// The limits of a braid, and the shape of its record: see src/engine/braids/.
constexpr int kMaxStrands = 6;
constexpr int kMaxStates = 20, kMaxSpins = kMaxStrands / 2 + 1;
constexpr int kMaxBraidTerms = 203;
// A time must leave four bits of its word free.
constexpr int kMaxBraidLevel = 28;
constexpr int kBraidEntries = kFold / 2 + 1;
constexpr int kControlFold = 16;

// The shape of the table: see src/engine/table.ts.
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
  // The count includes the inputs. `faultOf` sets it.
  size_t registers = 0;
};

// How one term of the series is sampled: see src/engine/term.ts.
struct SeriesTerm {
  uint32_t share = 0;
  float shapeSpread = 1;
  float bridgeSpread = 1;
  float durationPower = 1;
  float exchangeLimit = 0;
  std::vector<uint32_t> generator;
};
// The share of a term that has one block of each chunk.
constexpr uint32_t kWholeShare = 1 << 24;

// How one term of the series places the cycles in the plane.
struct TermPlacement {
  float stepWidthSquared = 1;
  float meetingShare = 0;
  float meetingWidthSquared = 1;
  float meetingMass = 1;
};

// The particles, their statistics and the sampled α.
struct SharedJob {
  uint32_t integralKey = 0;
  std::vector<uint32_t> cycles;
  std::vector<double> masses;
  std::vector<double> couplings;
  std::vector<uint32_t> pairCouplings;
  std::vector<double> alphas;
  uint32_t uniformMask = ~0u;

  int particles() const {
    int sum = 0;
    for (uint32_t length : cycles) sum += length;
    return sum;
  }
  int pairs() const { return particles() * (particles() - 1) / 2; }
  size_t links() const { return cycles.size() * (cycles.size() - 1) / 2; }
};

// What `count` reads for any method.
struct WindingJob : SharedJob {
  float conflictLimit = 0;
  uint32_t deepestLevel = 0;
};

// What `smooth` reads for any method.
struct SeriesJob : SharedJob {
  std::vector<SeriesTerm> terms;
  float leastDuration = 0;
  std::vector<std::shared_ptr<const Table>> tables;
  uint32_t groupAlphas = kGroupAlphas;
  int lowestOctave = 0;
  uint32_t octaves = 1;
  uint32_t columnBits = 0;
  uint32_t rows = 1;

  size_t groups() const { return (alphas.size() + groupAlphas - 1) / groupAlphas; }
  size_t linesOf(size_t tableRows) const {
    return (2 * groupAlphas * tableRows + kLineLength - 1) / kLineLength;
  }
  size_t phaseLines() const { return linesOf(2 * kMaxHalfTurns + 1); }
  size_t columnLines() const { return linesOf(kColumnRows) + (rows + 2) * linesOf(kCellRows); }
  size_t groupLines() const { return phaseLines() + (octaves << columnBits) * columnLines(); }
};

// What either estimator reads to draw paths in the plane.
struct Placing {
  float boxSide = 0;
  double weightScale = 1;
  uint32_t stepRoots = 2;
  std::vector<uint32_t> trees;

  bool hasBox() const { return boxSide > 0; }
};

// What either estimator reads to draw paths in a trap.
struct Trapping {
  double frequency = 0;
  std::vector<double> modes;
  float centreVariance = 0;
  std::vector<double> ringWidths;

  bool hasProfiles() const { return !ringWidths.empty(); }
  size_t recordRows() const { return kRadiusRows + ringWidths.size() * kRings + 1; }
  static size_t recordColumns(const SharedJob& job) { return 2 * (job.alphas.size() + 1); }
};

// What either estimator reads to draw paths in a trap that end turned by an angle.
struct Twisting {
  double frequency = 0;
  float coshFrequency = 1;
  std::vector<double> modes;
  std::vector<double> waves;
  std::vector<uint32_t> twistEdges;
  uint32_t sides = 1;

  size_t twists() const { return twistEdges.size(); }
  size_t recordRows() const { return sides * twists() * kRadiusRows * 2; }
};

// What any method reads to take the trace of a braid.
struct Braiding {
  std::vector<double> phases;
  std::vector<uint32_t> stateEnds, stateSpins, stateColumns;
  std::vector<double> stateWeights;
  std::vector<uint32_t> projectorEnds, projectorStates;
  std::vector<double> projectorParts;
  double traceScale = 1;

  size_t period() const { return phases.size() / 4; }
};

struct QuarterJob : WindingJob, Placing {
  float stepWidthSquared = 1;
};

struct CountJob : QuarterJob {
  std::vector<uint32_t> products;
  std::vector<uint32_t> termEnds;
  std::vector<uint32_t> termRegisters;
  std::vector<float> termCoefficients;
  std::vector<float> constants;

  size_t registers() const { return pairs() + products.size() / 2; }
  size_t observables() const { return termEnds.size(); }
  size_t recordLength() const { return 3 * alphas.size() + kFold; }
  size_t binLength() const { return observables() * recordLength(); }
};

struct SmoothJob : SeriesJob, Placing {
  // One for each of `terms`.
  std::vector<TermPlacement> placements;
  bool byClouds = false;
  std::vector<double> roots;
  std::vector<uint32_t> triples;
  std::vector<float> tripleWeights;
  std::vector<uint32_t> slotEnds;
  Program noInsertion, oneInsertion, rates, moreInsertions;

  size_t observables() const { return noInsertion.outputs.size(); }
  size_t binLength() const { return observables() * 3 * alphas.size(); }
};

struct TrapCountJob : WindingJob, Trapping {
  size_t binLength() const { return recordRows() * recordColumns(*this); }
};

struct SwappingJob : SeriesJob {
  // One for each of `terms`.
  std::vector<uint32_t> swaps;
};

struct TrapSmoothJob : SwappingJob, Trapping {
  size_t binLength() const { return recordRows() * recordColumns(*this); }
};

struct SectorCountJob : WindingJob, Twisting {
  size_t binLength() const { return recordRows() * (alphas.size() + 1); }
};

struct SectorSmoothJob : SwappingJob, Twisting {
  size_t binLength() const { return recordRows() * (alphas.size() + 1); }
};

struct BraidJob : QuarterJob, Braiding {
  float shapeSpread = 1, bridgeSpread = 1;
  float keptWeight = 1, gapDecay = 0, leastChance = 1;
  std::vector<uint32_t> termEnds, termSubsets;
  std::vector<double> termCoefficients;

  size_t binLength() const { return 3 * alphas.size() + 2 * kBraidEntries + kControlFold / 2 + 1; }
};

struct TrapBraidJob : TrapCountJob, Braiding {};

struct SectorBraidJob : SectorCountJob, Braiding {
  uint32_t fillings = 1;
  float closeLoss = 0;
  double trueFrequency = 1;
};

using Job = std::variant<CountJob, SmoothJob, BraidJob, TrapCountJob, TrapSmoothJob, TrapBraidJob,
                         SectorCountJob, SectorSmoothJob, SectorBraidJob>;

size_t binLengthOf(const Job& job);

// Null if a kernel can run the job without leaving its arrays, or else what is wrong with it.
const char* faultOf(Job& job);

}  // namespace anyon
