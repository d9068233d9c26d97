#include "job.h"

namespace anyon {
namespace {

bool allBelow(const std::vector<uint32_t>& values, size_t limit) {
  for (uint32_t value : values) {
    if (value >= limit) return false;
  }
  return true;
}

bool within(float value, float low, float high) { return value >= low && value <= high; }

bool cyclesAreValid(const Job& job) {
  if (job.cycles.size() > kMaxParticles || !allBelow(job.cycles, kMaxParticles + 1)) return false;
  for (uint32_t length : job.cycles) {
    if (length == 0) return false;
  }
  return job.particles() >= 2 && job.particles() <= kMaxParticles;
}

bool productsAreOrdered(const Job& job) {
  for (size_t i = 0; i < job.products.size(); i++) {
    if (job.products[i] >= job.pairs() + i / 2) return false;
  }
  return job.products.size() % 2 == 0 && job.registers() <= 1 << 16;
}

bool termsAreValid(const Job& job) {
  size_t end = 0;
  for (uint32_t next : job.termEnds) {
    if (next < end) return false;
    end = next;
  }
  return !job.termEnds.empty() && job.termEnds.size() <= 1024 && end == job.termRegisters.size() &&
         end == job.termCoefficients.size() && job.constants.size() == job.termEnds.size() &&
         allBelow(job.termRegisters, job.registers()) && allBelow(job.tracked, job.registers());
}

// These bounds keep every position finite, and so every bisection short.
bool tuningIsInRange(const Job& job) {
  return within(job.boxSide, 0, 1e3f) && within(job.stepWidthSquared, 1e-2f, 1e2f) &&
         within(job.shapeSpread, .5f, 3) && within(job.firstSpread, 1, 3) &&
         within(job.laterSpread, 1, 3) && within(job.conflictLimit, 0, 40) &&
         within(job.clearanceLimit, 0, 100) && within(job.urgencyScale, 1e-2f, 1e2f) &&
         job.deepestLevel <= kMaxLevel && job.uniformMask >= 0xffff0000u;
}

}  // namespace

const char* faultOf(const Job& job) {
  if (!cyclesAreValid(job)) return "cycles must hold 2 to 8 particles";
  if (job.trees.empty() || job.trees.size() % 3 != 0) return "trees must hold triples";
  if (!productsAreOrdered(job)) return "products must name earlier registers";
  if (!termsAreValid(job)) return "the term lists do not fit the registers";
  if (job.alphaTurns.size() > 4096) return "too many alphas";
  if (!tuningIsInRange(job)) return "a tuning parameter is out of range";
  if (!job.smooth) return nullptr;
  if (job.sobolDirections.size() != kSobolDimensions * kSobolBits) return "wrong Sobol directions";
  if (job.columnBits > 6 || job.rows < 1 || job.rows > 256 ||
      job.table.size() != job.groups() * job.groupRows()) {
    return "the table has the wrong size";
  }
  return nullptr;
}

}  // namespace anyon
