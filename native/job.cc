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

bool cyclesAreValid(const Job& job) {
  if (job.cycles.size() > kMaxParticles || !allBelow(job.cycles, kMaxParticles + 1)) return false;
  for (uint32_t length : job.cycles) {
    if (length == 0) return false;
  }
  return job.particles() >= 2 && job.particles() <= kMaxParticles;
}

bool allWithin(const std::vector<double>& values, double low, double high) {
  for (double value : values) {
    if (!within(value, low, high)) return false;
  }
  return true;
}

bool speciesAreValid(const Job& job) {
  return job.masses.size() == size_t(job.particles()) && allWithin(job.masses, 1e-2, 1e2) &&
         job.couplings.size() <= kMaxCouplings && allWithin(job.couplings, -1e3, 1e3) &&
         job.pairCouplings.size() == size_t(job.pairs()) &&
         allBelow(job.pairCouplings, job.couplings.size());
}

bool productsAreOrdered(const Job& job) {
  for (size_t i = 0; i < job.products.size(); i++) {
    if (job.products[i] >= job.pairs() + i / 2) return false;
  }
  return job.products.size() % 2 == 0 && job.registers() <= 1 << 16;
}

// Whether they cut a list of this length into pieces.
bool areEnds(const std::vector<uint32_t>& ends, size_t length) {
  return std::is_sorted(ends.begin(), ends.end()) && (ends.empty() ? 0 : ends.back()) == length;
}

bool termsAreValid(const Job& job) {
  return !job.termEnds.empty() && job.termEnds.size() <= 1024 &&
         areEnds(job.termEnds, job.termRegisters.size()) &&
         job.termCoefficients.size() == job.termRegisters.size() &&
         job.constants.size() == job.termEnds.size() &&
         allBelow(job.termRegisters, job.registers());
}

// These bounds keep every position finite, and so every bisection short.
bool placementIsInRange(const Job& job) {
  return within(job.boxSide, 0, 2e3f) && job.stepRoots >= 2 && job.stepRoots <= 5 &&
         !job.trees.empty() && job.trees.size() % 3 == 0 &&
         job.roots.size() == 2 * size_t(job.particles()) && allWithin(job.roots, -1, 1);
}

bool trapIsInRange(const Job& job) {
  const size_t particles = job.particles();
  return within(job.frequency, 1e-3, 12) && job.modes.size() == particles * (particles - 1) &&
         allWithin(job.modes, -1e3, 1e3) && job.centreVariance <= 1e6f &&
         (job.ringWidths.empty() || job.ringWidths.size() == 2) &&
         allWithin(job.ringWidths, 1e-3, 1e3) && job.couplings.size() == 1;
}

bool isStepWidth(float squared) { return within(squared, 1e-2, 1e2); }

const char* faultOfCount(const Job& job) {
  if (!job.inTrap && !productsAreOrdered(job)) return "products must name earlier registers";
  if (!job.inTrap && !termsAreValid(job)) return "the term lists do not fit the registers";
  if (!isStepWidth(job.stepWidthSquared) || !within(job.conflictLimit, 0, 40) ||
      job.deepestLevel > kMaxLevel) {
    return "a tuning parameter is out of range";
  }
  return nullptr;
}

// Also counts the registers.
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

bool slotsHoldTriangles(const Job& job) {
  for (uint32_t end : job.slotEnds) {
    if (end % 3 != 0) return false;
  }
  return true;
}

bool algebraIsValid(Job& job) {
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

bool meetingsAreValid(const Job& job, const Term& term) {
  if (term.meetingShare == 0) return true;
  return job.inPlane() && job.cycles.size() > 1 && within(term.meetingShare, 0, .9f) &&
         within(term.meetingWidthSquared, 1e-5f, 1) &&
         allWithin(job.masses, term.meetingMass * 1e-3, term.meetingMass);
}

bool seriesIsValid(const Job& job) {
  uint64_t shares = 0;
  for (const Term& term : job.terms) {
    if (!isStepWidth(term.stepWidthSquared) || !within(term.shapeSpread, .5f, 3) ||
        !within(term.bridgeSpread, .5f, 3) || !within(term.durationPower, .25f, 10) ||
        !meetingsAreValid(job, term) || term.swaps > uint32_t(job.particles() / 2) ||
        term.generator.size() != kMaxWords) {
      return false;
    }
    shares += term.share;
  }
  return job.terms.size() <= kMaxSlices && shares == uint64_t{kChunkBlocks} * kWholeShare;
}

const char* faultOfSmooth(Job& job) {
  if (!job.inTrap && !algebraIsValid(job)) return "a program does not fit its registers";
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

}  // namespace

const char* faultOf(Job& job) {
  if (!cyclesAreValid(job)) return "cycles must hold 2 to 8 particles";
  if (!speciesAreValid(job)) return "the masses or the couplings are out of range";
  if (job.alphas.size() > 4096) return "too many alphas";
  if (!allWithin(job.alphas, 0, 1)) return "alphas must lie between 0 and 1";
  if (job.uniformMask < 0xffff0000u) return "uniformMask must keep 16 bits or more";
  if (job.inTrap && !trapIsInRange(job)) return "the trap is out of range";
  if (!job.inTrap && !placementIsInRange(job)) return "the placement is out of range";
  return job.smooth ? faultOfSmooth(job) : faultOfCount(job);
}

}  // namespace anyon
