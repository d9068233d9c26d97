// Small dense matrices, with one matrix in each lane.
#pragma once

#include "numbers.h"

namespace anyon::ANYON_NAME::trial {

// Part of a matrix that lies elsewhere.
template <typename Element>
struct View {
  Element* data;
  ptrdiff_t rowStride, columnStride;

  ANYON_INLINE Element& operator()(ptrdiff_t row, ptrdiff_t column) const {
    return data[row * rowStride + column * columnStride];
  }
  ANYON_INLINE View from(int row, int column) const {
    return {&(*this)(row, column), rowStride, columnStride};
  }
  ANYON_INLINE View transposed() const { return {data, columnStride, rowStride}; }
};

template <typename Element>
class Matrix {
 public:
  // An odd stride spreads a column over the sets of the cache.
  Matrix(int rows, int columns) : rows_(rows), stride_(columns | 1), elements_(rows * stride_) {}

  ANYON_INLINE Element* operator[](ptrdiff_t row) { return elements_.data() + row * stride_; }
  ANYON_INLINE View<Element> view() { return {elements_.data(), stride_, 1}; }
  void clear() {
    memset(static_cast<void*>(elements_.data()), 0, sizeof(Element) * rows_ * stride_);
  }

 private:
  ptrdiff_t rows_, stride_;
  Buffer<Element> elements_;
};

// A product has `rows` × `columns` entries, each a sum of `depth` terms.
struct Extent {
  int rows, columns, depth;
};

// What a product does with its result. `kSetLower` may leave out entries above the diagonal.
enum class Store { kSet, kSetLower, kAdd };

// The product a b, in tiles that stay in the registers. A tile that passes an edge repeats the last
// row or column, and does not store the copies.
template <typename Sum, typename Left, typename Right>
ANYON_STAGE void multiply(View<Sum> out, Store store, View<Left> a, View<Right> b, Extent extent) {
  constexpr int kRows = kVectorRegisters / 8, kColumns = 4 * sizeof(Real) / sizeof(Sum);
  for (int row = 0; row < extent.rows; row += kRows) {
    const int columns = store == Store::kSetLower ? row + kRows : extent.columns;
    for (int column = 0; column < columns && column < extent.columns; column += kColumns) {
      const Left* left[kRows];
      const Right* right[kColumns];
      Sum sums[kRows][kColumns];
      ANYON_UNROLL
      for (int r = 0; r < kRows; r++) {
        left[r] = &a(std::min(row + r, extent.rows - 1), 0);
        ANYON_UNROLL
        for (int c = 0; c < kColumns; c++) sums[r][c] = Sum{};
      }
      ANYON_UNROLL
      for (int c = 0; c < kColumns; c++) right[c] = &b(0, std::min(column + c, extent.columns - 1));

      for (ptrdiff_t k = 0; k < extent.depth; k++) {
        ANYON_UNROLL
        for (int r = 0; r < kRows; r++) {
          ANYON_UNROLL
          for (int c = 0; c < kColumns; c++) {
            addProduct(sums[r][c], left[r][k * a.columnStride], right[c][k * b.rowStride]);
          }
        }
      }

      ANYON_UNROLL
      for (int r = 0; r < kRows; r++) {
        ANYON_UNROLL
        for (int c = 0; c < kColumns; c++) {
          if (row + r >= extent.rows || column + c >= extent.columns) continue;
          Sum& entry = out(row + r, column + c);
          entry = store == Store::kAdd ? entry + sums[r][c] : sums[r][c];
        }
      }
    }
  }
}

// The rows and columns from `begin` to `end`.
struct Block {
  int begin, end;
};

// Eliminates `kWidth` columns from some rows, with the finished pivot rows from `pivot` on.
template <int kWidth, typename Element>
ANYON_INLINE void eliminate(Matrix<Element>& matrix, int pivot, Block rows, Block columns) {
  const View<Element> pivots = matrix.view().from(pivot, 0);
  for (int i = rows.begin; i < rows.end; i++) {
    if (i >= pivot && i < pivot + kWidth) continue;
    Element* row = matrix[i];
    Element factors[kWidth];
    ANYON_UNROLL
    for (int k = 0; k < kWidth; k++) factors[k] = -row[pivot + k], row[pivot + k] = Element{};
    for (int j = columns.begin; j < columns.end; j++) {
      Element sum = row[j];
      ANYON_UNROLL
      for (int k = 0; k < kWidth; k++) addProduct(sum, factors[k], pivots(k, j));
      row[j] = sum;
    }
  }
}

// Inverts a square block in place, by Gauss–Jordan elimination, and gives ln |det|². The lanes
// would need different pivots, so there is no pivoting: the block must be positive definite, or
// well ordered. Four pivots are finished among their own rows, and then update the others in one
// sweep.
template <typename Element>
ANYON_STAGE Real invert(Matrix<Element>& matrix, Block block) {
  constexpr int kPanel = 4;
  Real logSquare = {};
  for (int first = block.begin; first < block.end; first += kPanel) {
    const bool isWhole = first + kPanel <= block.end;
    const Block panel = {first, isWhole ? first + kPanel : block.end};
    for (int k = panel.begin; k < panel.end; k++) {
      Element* row = matrix[k];
      logSquare += logOf(squareOf(row[k]));
      const Element inverse = inverseOf(row[k]);
      for (int j = block.begin; j < block.end; j++) row[j] = row[j] * inverse;
      row[k] = inverse;
      eliminate<1>(matrix, k, isWhole ? panel : block, block);
    }
    if (isWhole) eliminate<kPanel>(matrix, first, block, block);
  }
  return logSquare;
}

}  // namespace anyon::ANYON_NAME::trial
