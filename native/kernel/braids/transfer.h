// The mean matrix of a skeleton's braids: see src/engine/ts/braids/transfer.ts.
//
// Formula: the product over the quarters of the mean over the fillings of e^(−iπαQ) × matrix.
// Units:   Q in half turns.
// Lanes:   the columns of the matrices in float64, and the sampled α for their phases.
#pragma once

#include "angles.h"
#include "timeline.h"
#include "traces.h"

namespace anyon::ANYON_NAME {

class Transfer {
 public:
  Transfer(const SectorBraidJob& job, const Cycles& cycles)
      : job_(job),
        everyStrand_((1u << cycles.particles) - 1),
        states_(job.stateEnds[cycles.particles] - job.stateEnds[cycles.particles - 1]),
        spins_(job.stateSpins.data() + job.stateEnds[cycles.particles - 1]),
        columns_(job.stateColumns.data() + job.stateEnds[cycles.particles - 1]) {}

  // Takes the braids of the samples from number `first` on, which share their skeleton.
  ANYON_STAGE void take(Timeline& timeline, int first) {
    for (int quarter = 0; quarter < kQuarters; quarter++) {
      memset(sums_.data(), 0, job_.alphas.size() * size_ * sizeof(Row));
      for (uint32_t filling = 0; filling < job_.fillings; filling++) {
        addFilling(timeline.wordOf(first + filling, quarter));
      }
      if (quarter == 0) {
        memcpy(products_.data(), sums_.data(), job_.alphas.size() * size_ * sizeof(Row));
      } else {
        for (size_t k = 0; k < job_.alphas.size(); k++) multiply(k);
      }
    }
  }

  // The plain trace over the states of each total spin, the lowest first, at α number k.
  ANYON_INLINE void bySpin(size_t k, Number* traces) {
    const double fillings = job_.fillings, scale = 1 / (fillings * fillings * fillings * fillings);
    for (int spin = 0; spin < kMaxSpins; spin++) traces[spin] = {};
    for (uint32_t s = 0; s < states_; s++) {
      traces[spins_[s]] = traces[spins_[s]] + entryOf(&products_[k * size_], s, s) * scale;
    }
  }

 private:
  using Row = Traces::Row;
  static constexpr uint32_t kColumns = Traces::kColumns;

  static ANYON_INLINE Row rowOf(const Number& number) {
    return {Doubles{} + number.re, Doubles{} + number.im};
  }

  // The two states must have one total spin.
  ANYON_INLINE Number entryOf(const Row* matrix, uint32_t to, uint32_t from) const {
    const Row& row = matrix[columns_[from] / kColumns * states_ + to];
    return {row.re[columns_[from] % kColumns], row.im[columns_[from] % kColumns]};
  }

  ANYON_INLINE void addFilling(const BraidWord& word) {
    traces_.select(word, everyStrand_);
    for (uint32_t block = 0; block < blocks_; block++) {
      traces_.findColumns(block * kColumns, &matrix_[block * states_]);
    }
    const Number shared = traces_.sharedPhase(traces_.halfTurns);
    for (size_t first = 0; first < job_.alphas.size(); first += kLanes) {
      const Single phases = angles_.phasesFrom(first, traces_.halfTurns);
      for (size_t k = first; k < job_.alphas.size() && k < first + kLanes; k++) {
        const Row phase = rowOf(shared * Number{phases.re[k - first], phases.im[k - first]});
        for (size_t i = 0; i < size_; i++) addProduct(sums_[k * size_ + i], phase, matrix_[i]);
      }
    }
  }

  // A later quarter multiplies from the left.
  ANYON_INLINE void multiply(size_t k) {
    Row* product = &products_[k * size_];
    memcpy(matrix_.data(), product, size_ * sizeof(Row));
    memset(product, 0, size_ * sizeof(Row));
    for (uint32_t to = 0; to < states_; to++) {
      for (uint32_t via = 0; via < states_; via++) {
        if (spins_[via] != spins_[to]) continue;
        const Row entry = rowOf(entryOf(&sums_[k * size_], to, via));
        for (size_t block = 0; block < size_; block += states_) {
          addProduct(product[block + to], entry, matrix_[block + via]);
        }
      }
    }
  }

  ANYON_INLINE uint32_t blockCount() const {
    uint32_t blocks = 0;
    for (uint32_t s = 0; s < states_; s++) blocks = std::max(blocks, columns_[s] / kColumns + 1);
    return blocks;
  }

  const SectorBraidJob& job_;
  const uint32_t everyStrand_, states_, *const spins_, *const columns_;
  // A matrix is stored as [block of columns][state].
  const uint32_t blocks_ = blockCount();
  const size_t size_ = blocks_ * states_;
  Traces traces_{job_};
  Angles angles_{job_.alphas};
  Buffer<Row> matrix_{size_};
  // For each α: the sum over the fillings of one quarter, and the product of such sums.
  Buffer<Row> sums_{job_.alphas.size() * size_}, products_{job_.alphas.size() * size_};
};

}  // namespace anyon::ANYON_NAME
