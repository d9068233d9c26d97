// The trace of a braid, or of some of its strands: see src/engine/ts/braids/traces.ts.
//
// Formula: an exchange to the power n is 1 + (rⁿ − 1) V, times a phase that all states share.
// Units:   none.
// Lanes:   the columns of the matrices, in float64.
#pragma once

#include "word.h"

namespace anyon::ANYON_NAME {

using Number = Complex<double>;

ANYON_INLINE Number operator*(const Number& a, double scale) {
  return {a.re * scale, a.im * scale};
}

// The matrix and its trace leave out `sharedPhase`.
class Traces {
 public:
  static constexpr uint32_t kColumns = kLanes / 2;
  using Row = Complex<Doubles>;

  // The sum of the powers, in the strands that were last selected.
  int64_t halfTurns = 0;

  explicit Traces(const Braiding& job) : job_(job), period_(job.period()) {
    for (size_t n = 1; n < job.stateEnds.size(); n++) {
      for (uint32_t s = job.stateEnds[n - 1]; s < job.stateEnds[n]; s++) {
        untangled_[n] += job.stateWeights[s];
      }
    }
  }

  ANYON_INLINE Number sharedPhase(int64_t power) const {
    const double* phases = phasesOf(power);
    return {phases[0], phases[1]};
  }

  // Deletes all but these strands.
  ANYON_INLINE void select(const BraidWord& word, uint32_t strands) {
    const size_t most = word.end() - word.begin() + 2;
    if (factors_.size() < most) factors_.resize(2 * most);
    Factor* last = factors_.data();
    int64_t total = 0;
    for (const Letter& letter : word) {
      const int64_t isKept = (letter.strands() & ~strands) == 0;
      const int64_t joins = isKept & (last->strands == letter.strands());
      const int64_t power = (letter.power & -isKept) + (last->power & -joins);
      total += letter.power & -isKept;
      last += 1 - joins;
      *last = {letter.strands(), letter.left() & strands, power};
      last -= power == 0;
    }
    halfTurns = total, end_ = last + 1, strandCount_ = countBits(strands);
  }

  // Some columns of the matrix, from number `first` on, with a row for each state. States of
  // different total spin never mix, so they share columns.
  ANYON_INLINE void findColumns(uint32_t first, Row* rows) const {
    const uint32_t* columns = job_.stateColumns.data() + firstState();
    Doubles lanes = {};
    for (uint32_t lane = 0; lane < kColumns; lane++) lanes[lane] = lane;
    for (uint32_t s = 0, count = stateCount(); s < count; s++) {
      rows[s].re = lanes + double(first) == double(columns[s]) ? Doubles{} + 1 : Doubles{};
      rows[s].im = Doubles{};
    }
    for (const Factor* factor = factors_.data() + 1; factor < end_; factor++) apply(*factor, rows);
  }

  // The trace that weighs each state by the dimension of its total spin.
  ANYON_INLINE Number weighted() const {
    const Factor* only = factors_.data() + 1;
    if (end_ == only) return {untangled_[strandCount_], 0};
    // The weighted trace of V is that of two strands fewer.
    if (end_ == only + 1) {
      const double *phases = phasesOf(only->power), ofVacuum = untangled_[strandCount_ - 2];
      return {untangled_[strandCount_] + phases[2] * ofVacuum, phases[3] * ofVacuum};
    }
    Number diagonal[kMaxStates], sum = {};
    const uint32_t first = firstState(), count = findDiagonal(diagonal);
    for (uint32_t s = 0; s < count; s++) sum = sum + diagonal[s] * job_.stateWeights[first + s];
    return sum;
  }

 private:
  struct Factor {
    uint32_t strands, left;
    int64_t power;
  };

  // Of a set of particles. The baseline CPU has no instruction for it.
  static ANYON_INLINE int countBits(uint32_t set) {
    return (0x4332322132212110u >> 4 * (set & 15) & 7) + (0x2110 >> 4 * (set >> 4) & 7);
  }

  ANYON_INLINE uint32_t firstState() const { return job_.stateEnds[strandCount_ - 1]; }
  ANYON_INLINE uint32_t stateCount() const { return job_.stateEnds[strandCount_] - firstState(); }

  ANYON_INLINE const double* phasesOf(int64_t power) const {
    const int64_t rest = power % period_;
    return &job_.phases[4 * (rest + (period_ & rest >> 63))];
  }

  // Returns the number of states.
  ANYON_STAGE uint32_t findDiagonal(Number* diagonal) const {
    const uint32_t count = stateCount();
    const uint32_t* columns = job_.stateColumns.data() + firstState();
    for (uint32_t first = 0, done = 0; done < count; first += kColumns) {
      Row rows[kMaxStates];
      findColumns(first, rows);
      for (uint32_t s = 0; s < count; s++) {
        const uint32_t lane = columns[s] - first;
        if (lane < kColumns) diagonal[s] = {rows[s].re[lane], rows[s].im[lane]}, done++;
      }
    }
    return count;
  }

  // V is a sum of projectors, each onto a vector in two states.
  ANYON_INLINE void apply(const Factor& factor, Row* rows) const {
    const double* phases = phasesOf(factor.power);
    const Row change = {Doubles{} + phases[2], Doubles{} + phases[3]};
    const uint32_t* ends = &job_.projectorEnds[pairIndex(countBits(factor.left), strandCount_ - 1)];
    for (uint32_t p = 2 * ends[0]; p < 2 * ends[1]; p += 2) {
      Row &a = rows[job_.projectorStates[p]], &b = rows[job_.projectorStates[p + 1]];
      const double ofA = job_.projectorParts[p], ofB = job_.projectorParts[p + 1];
      const Row added = change * Row{a.re * ofA + b.re * ofB, a.im * ofA + b.im * ofB};
      a = {a.re + added.re * ofA, a.im + added.im * ofA};
      b = {b.re + added.re * ofB, b.im + added.im * ofB};
    }
  }

  const Braiding& job_;
  const int64_t period_;
  // The weighted trace of so many strands with no letter.
  double untangled_[kMaxStrands + 1] = {1};
  // The first factor has no strands, so that every factor has one before it.
  std::vector<Factor> factors_;
  const Factor* end_ = nullptr;
  int strandCount_ = 1;
};

}  // namespace anyon::ANYON_NAME
