// Work that waits for a full vector, as a structure of arrays.
#pragma once

#include "simd.h"

namespace anyon::ANYON_NAME {

class LaneStack {
 public:
  explicit LaneStack(int fields) : fields_(fields), words_(fields * capacity_) {}

  int size() const { return size_; }
  void clear() { size_ = 0; }

  // One field of all the entries, oldest first.
  const uint32_t* field(int index) const { return words_.data() + size_t(index) * capacity_; }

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

  ANYON_INLINE Push push(uint32_t bits) { return pushMany(1, countLanes(bits)).next(bits); }

  // Several pushes in a row, which keep the top of the stack in a register.
  class Pushes {
   public:
    ANYON_INLINE Pushes(uint32_t* top, size_t stride) : top_(top), stride_(stride) {}
    ANYON_INLINE Push next(uint32_t bits) {
      const Push push(top_, stride_, bits);
      top_ += countLanes(bits);
      return push;
    }

   private:
    uint32_t* top_;
    size_t stride_;
  };

  // For so many vectors, which must add so many entries in all.
  ANYON_INLINE Pushes pushMany(int vectors, int entries) {
    while (__builtin_expect(size_ + vectors * kLanes > capacity_, false)) grow();
    const int top = size_;
    size_ += entries;
    return Pushes(words_.data() + top, capacity_);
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
  ANYON_STAGE void grow() {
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
