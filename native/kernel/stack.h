// Work that waits for a full vector, as a structure of arrays.
#pragma once

#include "simd.h"

namespace anyon::ANYON_NAME {

class LaneStack {
 public:
  explicit LaneStack(int fields) : fields_(fields), words_(fields * capacity_) {}

  int size() const { return size_; }

  // Adds the lanes in `bits`. Every field must then be `put`, in order.
  class Push {
   public:
    ANYON_INLINE Push(uint32_t* top, size_t stride, uint32_t bits)
        : next_(top), stride_(stride), bits_(bits) {}
    ANYON_INLINE void put(Words field) {
      storeWords(next_, pack(field, bits_));
      next_ += stride_;
    }
    ANYON_INLINE void put(Floats field) { put((Words)field); }

   private:
    uint32_t* next_;
    size_t stride_;
    uint32_t bits_;
  };

  ANYON_INLINE Push push(uint32_t bits) {
    if (size_ + kLanes > capacity_) grow();
    const int top = size_;
    size_ += countLanes(bits);
    return Push(words_.data() + top, capacity_, bits);
  }

  // Takes up to a vector off the top. Lanes past `count` hold stale entries.
  class Pop {
   public:
    ANYON_INLINE Pop(const uint32_t* top, size_t stride, int taken)
        : count(taken), next_(top), stride_(stride) {}
    ANYON_INLINE Words words() {
      next_ += stride_;
      return loadWords(next_ - stride_);
    }
    ANYON_INLINE Floats floats() { return (Floats)words(); }
    ANYON_INLINE Mask live() const { return (Ints)laneIndex() < count; }

    const int count;

   private:
    const uint32_t* next_;
    size_t stride_;
  };

  ANYON_INLINE Pop pop() {
    const int count = size_ < kLanes ? size_ : kLanes;
    size_ -= count;
    return Pop(words_.data() + size_, capacity_, count);
  }

 private:
  void grow() {
    const int capacity = 2 * capacity_ + kLanes;
    std::vector<uint32_t> words(size_t(fields_) * capacity);
    for (int field = 0; field < fields_; field++) {
      memcpy(&words[size_t(field) * capacity], &words_[size_t(field) * capacity_], 4 * size_);
    }
    words_.swap(words);
    capacity_ = capacity;
  }

  int fields_;
  // An odd number of vectors, so that the fields fall in different cache sets.
  int capacity_ = 5 * kLanes;
  int size_ = 0;
  std::vector<uint32_t> words_;
};

}  // namespace anyon::ANYON_NAME
