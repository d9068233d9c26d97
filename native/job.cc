#include "job.h"

#include <algorithm>

namespace anyon {
namespace {

bool allBelow(const std::vector<uint32_t>& values, size_t limit) {
  for (uint32_t value : values) {
    if (value >= limit) return false;
  }
  return true;
}

bool within(double value, double low, double high) { return value >= low && value <= high; }

bool cyclesAreValid(const SharedJob& job) {
  if (job.cycles.size() > kMaxParticles || !allBelow(job.cycles, kMaxParticles + 1)) return false;
  for (uint32_t length : job.cycles) {
    if (length == 0) return false;
  }
  return job.particles() >= 2 && job.particles() <= kMaxParticles;
}

template <typename Number>
bool allWithin(const std::vector<Number>& values, double low, double high) {
  for (double value : values) {
    if (!within(value, low, high)) return false;
  }
  return true;
}

bool speciesAreValid(const SharedJob& job) {
  return job.masses.size() == size_t(job.particles()) && allWithin(job.masses, 1e-2, 1e2) &&
         job.couplings.size() <= kMaxCouplings && allWithin(job.couplings, -1e3, 1e3) &&
         job.pairCouplings.size() == size_t(job.pairs()) &&
         allBelow(job.pairCouplings, job.couplings.size());
}

bool productsAreOrdered(const CountJob& job) {
  for (size_t i = 0; i < job.products.size(); i++) {
    if (job.products[i] >= job.pairs() + i / 2) return false;
  }
  return job.products.size() % 2 == 0 && job.registers() <= 1 << 16;
}

// Whether the ends cut a list of this length into pieces.
bool areEnds(const std::vector<uint32_t>& ends, size_t length) {
  return std::is_sorted(ends.begin(), ends.end()) && (ends.empty() ? 0 : ends.back()) == length;
}

bool termsAreValid(const CountJob& job) {
  return !job.termEnds.empty() && job.termEnds.size() <= 1024 &&
         areEnds(job.termEnds, job.termRegisters.size()) &&
         job.termCoefficients.size() == job.termRegisters.size() &&
         job.constants.size() == job.termEnds.size() &&
         allBelow(job.termRegisters, job.registers());
}

const char* faultOfParticles(const SharedJob& job) {
  if (!cyclesAreValid(job)) return "cycles must hold 2 to 8 particles";
  if (!speciesAreValid(job)) return "the masses or the couplings are out of range";
  if (job.alphas.size() > 4096) return "too many alphas";
  if (!allWithin(job.alphas, 0, 1)) return "alphas must lie between 0 and 1";
  if (job.uniformMask < 0xffff0000u) return "uniformMask must keep 16 bits or more";
  return nullptr;
}

// These bounds keep every position finite, and so every bisection short.
const char* faultOfPlace(const SharedJob&, const Placing& plane) {
  const bool isInRange = within(plane.boxSide, 0, 2e3f) && plane.stepRoots >= 2 &&
                         plane.stepRoots <= 5 && !plane.trees.empty() &&
                         plane.trees.size() % 3 == 0;
  return isInRange ? nullptr : "the placement is out of range";
}

const char* faultOfPlace(const SharedJob& job, const Trapping& trap) {
  const size_t particles = job.particles();
  const bool isInRange = within(trap.frequency, 1e-3, 12) &&
                         trap.modes.size() == particles * (particles - 1) &&
                         allWithin(trap.modes, -1e3, 1e3) && trap.centreVariance <= 1e6f &&
                         (trap.ringWidths.empty() || trap.ringWidths.size() == 2) &&
                         allWithin(trap.ringWidths, 1e-3, 1e3) && job.couplings.size() == 1;
  return isInRange ? nullptr : "the trap is out of range";
}

bool edgesAscend(const std::vector<uint32_t>& edges) {
  for (size_t k = 1; k < edges.size(); k++) {
    if (edges[k] <= edges[k - 1]) return false;
  }
  return !edges.empty() && edges[0] == 0;
}

const char* faultOfPlace(const SharedJob& job, const Twisting& twisting) {
  const size_t particles = job.particles();
  const bool isInRange = within(twisting.frequency, .25, 12) &&
                         twisting.modes.size() == 2 * particles * (particles - 1) &&
                         allWithin(twisting.modes, -1e3, 1e3) &&
                         twisting.waves.size() == particles - 1 &&
                         allWithin(twisting.waves, 0, 1) && edgesAscend(twisting.twistEdges) &&
                         twisting.twists() <= kMaxTwists && within(twisting.sides, 1, kMaxSpins) &&
                         job.couplings.size() == 1;
  return isInRange ? nullptr : "the twisted trap is out of range";
}

bool isStepWidth(float squared) { return within(squared, 1e-2, 1e2); }

const char* faultOfEstimator(const WindingJob& job) {
  const bool isInRange = within(job.conflictLimit, 0, 40) && job.deepestLevel <= kMaxLevel;
  return isInRange ? nullptr : "a tuning parameter is out of range";
}

// This check also counts the program's registers.
bool programIsValid(Program& program, size_t inputs) {
  const std::vector<uint32_t>& steps = program.steps;
  size_t numbers = 0;
  program.registers = inputs;
  for (size_t at = 0; at < steps.size(); program.registers++) {
    if (steps.size() - at < 2) return false;
    const uint64_t end = at + 2 + uint64_t{steps[at]} + 2 * uint64_t{steps[at + 1]};
    if (end > steps.size()) return false;
    numbers += 1 + steps[at];
    for (at += 2; at < end; at++) {
      if (steps[at] >= program.registers) return false;
    }
  }
  return program.inputs == inputs && numbers == program.numbers.size() &&
         program.registers <= 1 << 16 && program.outputs.size() <= 1 << 12 &&
         allBelow(program.outputs, program.registers);
}

bool slotsHoldTriangles(const SmoothJob& job) {
  for (uint32_t end : job.slotEnds) {
    if (end % 3 != 0) return false;
  }
  return true;
}

bool algebraIsValid(SmoothJob& job) {
  const size_t factors = job.links() + 1, slots = job.slotEnds.size();
  const size_t triples = job.tripleWeights.size();
  return job.triples.size() == 2 * triples && triples <= 1024 && slots <= 1024 &&
         allWithin(job.tripleWeights, -1e2, 1e2) && allBelow(job.triples, job.pairs()) &&
         areEnds(job.slotEnds, triples) && slotsHoldTriangles(job) &&
         programIsValid(job.noInsertion, factors) &&
         programIsValid(job.oneInsertion, factors + slots) && programIsValid(job.rates, slots) &&
         programIsValid(job.moreInsertions, factors + job.rates.outputs.size()) &&
         job.observables() > 0 && job.observables() <= 1024 &&
         job.oneInsertion.outputs.size() == job.observables() &&
         job.moreInsertions.outputs.size() == job.observables();
}

bool meetingsAreValid(const SmoothJob& job, const TermPlacement& term) {
  if (term.meetingShare == 0) return true;
  return !job.hasBox() && job.cycles.size() > 1 && within(term.meetingShare, 0, .9f) &&
         within(term.meetingWidthSquared, 1e-5f, 1) &&
         allWithin(job.masses, term.meetingMass * 1e-3, term.meetingMass);
}

bool seriesIsValid(const SeriesJob& job) {
  uint64_t shares = 0;
  for (const SeriesTerm& term : job.terms) {
    if (!within(term.shapeSpread, .5f, 3) || !within(term.bridgeSpread, .5f, 3) ||
        !within(term.durationPower, .25f, 10) || term.generator.size() != kMaxWords) {
      return false;
    }
    shares += term.share;
  }
  return job.terms.size() <= kMaxSlices && shares == uint64_t{kChunkBlocks} * kWholeShare;
}

const char* faultOfEstimator(const SeriesJob& job) {
  if (!seriesIsValid(job)) return "the terms of the series are out of range";
  if (job.columnBits > 6 || job.rows < 1 || job.rows > 256 || job.octaves < 1 || job.octaves > 64 ||
      (job.groupAlphas != 1 && job.groupAlphas != kGroupAlphas) ||
      job.tables.size() != job.couplings.size()) {
    return "the tables have the wrong shape";
  }
  for (const auto& table : job.tables) {
    if (table->size() != job.groups() * job.groupLines()) return "a table has the wrong size";
  }
  return nullptr;
}

// These check what only one pair of a method and an estimator has.
const char* faultOfOwnFields(const CountJob& job) {
  if (!productsAreOrdered(job)) return "products must name earlier registers";
  if (!termsAreValid(job)) return "the term lists do not fit the registers";
  return isStepWidth(job.stepWidthSquared) ? nullptr : "the step width is out of range";
}

const char* faultOfOwnFields(SmoothJob& job) {
  if (!algebraIsValid(job)) return "a program does not fit its registers";
  if (job.roots.size() != 2 * size_t(job.particles()) || !allWithin(job.roots, -1, 1)) {
    return "the roots are out of range";
  }
  for (const TermPlacement& term : job.placements) {
    if (!isStepWidth(term.stepWidthSquared) || !meetingsAreValid(job, term)) {
      return "the placement of a term is out of range";
    }
  }
  return nullptr;
}

const char* faultOfOwnFields(const WindingJob&) { return nullptr; }

bool statesAreValid(const Braiding& job, size_t strands) {
  const size_t states = job.stateSpins.size();
  return job.stateEnds.size() == strands + 1 && areEnds(job.stateEnds, states) &&
         job.stateColumns.size() == states && job.stateWeights.size() == states &&
         allBelow(job.stateSpins, kMaxSpins) && allBelow(job.stateColumns, kMaxStates);
}

// The states must be valid.
bool projectorsAreValid(const Braiding& job, size_t strands) {
  const std::vector<uint32_t>&ends = job.projectorEnds, &states = job.projectorStates;
  if (ends.size() != strands * (strands - 1) / 2 + 1 || !areEnds(ends, states.size() / 2) ||
      job.projectorParts.size() != states.size()) {
    return false;
  }
  for (size_t n = 1; n <= strands; n++) {
    const uint32_t count = job.stateEnds[n] - job.stateEnds[n - 1];
    const size_t first = (n - 1) * (n - 2) / 2;
    const std::vector<uint32_t> own(states.begin() + 2 * ends[first],
                                    states.begin() + 2 * ends[first + n - 1]);
    if (count > kMaxStates || !allBelow(own, count)) return false;
  }
  return true;
}

const char* faultOfBraiding(const WindingJob& job, const Braiding& braiding) {
  const int strands = job.particles();
  const bool isInRange = strands <= kMaxStrands && within(job.deepestLevel, 2, kMaxBraidLevel) &&
                         braiding.period() > 0 && statesAreValid(braiding, strands) &&
                         projectorsAreValid(braiding, strands);
  return isInRange ? nullptr : "the braiding is out of range";
}

const char* faultOfOwnFields(const BraidJob& job) {
  if (job.termEnds.size() > kMaxBraidTerms || !areEnds(job.termEnds, job.termSubsets.size()) ||
      job.termCoefficients.size() != job.termEnds.size() ||
      !allBelow(job.termSubsets, size_t{1} << job.cycles.size())) {
    return "the term lists do not fit the cycles";
  }
  const bool isTuned = isStepWidth(job.stepWidthSquared) && within(job.shapeSpread, .5f, 3) &&
                       within(job.bridgeSpread, .5f, 3) && within(job.keptWeight, 1e-9, 1e9) &&
                       job.gapDecay <= 10 && within(job.leastChance, 1e-3, 1);
  return isTuned ? faultOfBraiding(job, job) : "the roulette is out of range";
}

const char* faultOfOwnFields(const TrapBraidJob& job) { return faultOfBraiding(job, job); }

const char* faultOfOwnFields(const SectorBraidJob& job) {
  const bool isTuned = job.fillings > 0 && kChunkSamples % job.fillings == 0 && job.closeLoss <= 1;
  return isTuned ? faultOfBraiding(job, job) : "the skeletons are out of range";
}

const char* faultOfOwnFields(const SwappingJob& job) {
  return allBelow(job.swaps, job.particles() / 2 + 1) ? nullptr : "a term has too many swaps";
}

const char* faultOfOwnFields(const SectorSmoothJob& job) {
  if (job.sides > 2) return "a series has at most two sides";
  return faultOfOwnFields(static_cast<const SwappingJob&>(job));
}

}  // namespace

size_t binLengthOf(const Job& job) {
  return std::visit([](const auto& own) { return own.binLength(); }, job);
}

const char* faultOf(Job& job) {
  const auto check = [](auto& own) {
    const char* fault = faultOfParticles(own);
    if (!fault) fault = faultOfPlace(own, own);
    if (!fault) fault = faultOfEstimator(own);
    return fault ? fault : faultOfOwnFields(own);
  };
  return std::visit(check, job);
}

}  // namespace anyon
