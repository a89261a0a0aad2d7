// The memory primitives of the float back ends: the only DSP that each back end writes for itself.
#pragma once

#include <new>

#include "nodes/backend/float_numbers.hpp"
#include "nodes/kernel/arena.hpp"
#include "nodes/model/node.hpp"

namespace telar {

/// Reads `data[index * stride + lane * lane_step]` in each lane.
template <class M>
Float<M> gather(const float* data, Integer<M> index, int stride, int lane_step) {
  std::int32_t at[M::kLanes];
  float values[M::kLanes];
  M::store(at, index.raw);
  for (int lane = 0; lane < M::kLanes; ++lane) {
    values[lane] = data[std::size_t{static_cast<std::uint32_t>(at[lane])} * stride + lane * lane_step];
  }
  return Float<M>::of(M::load(values));
}

/// Skips the constructor: zeroing an array in a loop would keep it out of registers.
template <class T>
union Unset {
  Unset() {}
  T value;
};

/// Sixteen partial sums, each `M` wide, which are added up in the one order that all back ends use.
template <class M>
struct Partials {
  using Widest = typename M::Widest;
  static constexpr int kPerVector = Widest::kLanes / M::kLanes;
  static constexpr int kVectors = kMostLanes / kPerVector;

  /// The upper half goes onto the lower, again and again.
  Float<M> total() {
#pragma GCC unroll 4
    for (int half = kVectors / 2; half > 0; half /= 2) {
#pragma GCC unroll 8
      for (int v = 0; v < half; ++v) vectors[v] += vectors[v + half];
    }
    if constexpr (kPerVector > 1) {
      return Float<M>::of(Widest::add_lanes(vectors[0].data));
    } else {
      return Float<M>::of(vectors[0]);
    }
  }

  /// Vector by vector, since an assignment would go through memory.
  void copy(const Partials& other) {
#pragma GCC unroll 16
    for (int v = 0; v < kVectors; ++v) vectors[v] = other.vectors[v];
  }

  typename Widest::Reals vectors[kVectors] = {};
};

/// The latest `length` samples written.
template <class M>
class FloatRing {
 public:
  FloatRing(Arena& memory, int length) : store_(memory.claim_ring(length, false)) {}

  void write(Float<M> x) { M::store(frame(store_->position++), x.raw); }

  /// Age 1 is the latest write, and `length` the oldest.
  Float<M> read(int age) const { return Float<M>::of(M::load(frame(store_->position - age))); }
  Float<M> read(Integer<M> age) const {
    return gather<M>(store_->data, (Integer<M>(store_->position) - age) & store_->mask, M::kLanes, 1);
  }

 private:
  float* frame(std::uint32_t position) const {
    return store_->data + std::size_t{position & store_->mask} * M::kLanes;
  }

  RingStore* store_;
};

/// Constants, in the range of a `Sample`, from `entry(index)`.
template <class M>
class FloatTable {
 public:
  template <class Entry>
  FloatTable(Arena& memory, int size, Entry entry) : values_(memory.claim_constants(size)), last_(size - 1) {
    for (int i = 0; i < size; ++i) values_[i] = static_cast<float>(entry(i));
  }

  /// An index outside the table reads its nearer end.
  Float<M> at(Integer<M> index) const { return gather<M>(values_, min(max(index, 0), last_), 1, 0); }

 private:
  float* values_;
  int last_;
};

/// The coefficients of a long FIR filter, in the range of a `Fine`. `tap(0)` weights the newest sample.
template <class M>
struct FloatTaps {
  template <class Tap>
  FloatTaps(Arena& memory, int count, Tap tap)
      : padded(pad(count)), oldest_first(memory.claim_constants(padded)) {
    for (int i = 0; i < count; ++i) oldest_first[padded - 1 - i] = static_cast<float>(tap(i));
  }

  static int pad(int count) { return (count + kMostLanes - 1) / kMostLanes * kMostLanes; }

  int padded;
  float* oldest_first;
};

/// The latest `length` samples pushed, for FIR filters.
template <class M>
class FloatWindow {
  using Widest = typename M::Widest;

 public:
  FloatWindow(Arena& memory, int length) : store_(memory.claim_ring(FloatTaps<M>::pad(length), true)) {}

  void push(Float<M> x) {
    float* frame = store_->data + std::size_t{store_->position++ & store_->mask} * M::kLanes;
    M::store(frame, x.raw);
    M::store(frame + (std::size_t{store_->mask} + 1) * M::kLanes, x.raw);
  }

  /// Age 0 is the latest push.
  Float<M> operator[](int age) const { return Float<M>::of(M::load(end() - (age + 1) * M::kLanes)); }

  /// Term `i` of the padded, oldest-first sum goes to partial sum `i % 16`.
  Float<M> dot(const FloatTaps<M>& taps) const {
    Partials<M> partials;
    const float* samples = end() - taps.padded * M::kLanes;
    for (int first = 0; first < taps.padded; first += kMostLanes) {
#pragma GCC unroll 16
      for (int v = 0; v < partials.kVectors; ++v) {
        const int i = first + v * partials.kPerVector;
        const auto weights = M::kLanes == 1 ? Widest::load(taps.oldest_first + i)
                                            : typename Widest::Reals(taps.oldest_first[i]);
        partials.vectors[v] += Widest::load(samples + i * M::kLanes) * weights;
      }
    }
    return partials.total();
  }

 private:
  const float* end() const {
    return store_->data + (std::size_t{store_->position & store_->mask} + store_->mask + 1) * M::kLanes;
  }

  RingStore* store_;
};

template <class M>
struct FloatBackend;

/// Many like parts side by side, one for each row of a list. One lane runs them in SIMD; export prints a
/// loop.
///
/// A `Part<B>` is built from `const Control* row`, holds only the back end's numbers, and has
/// `update(values...)` and `Sample tick(values...)`.
template <class M, template <class> class Part>
class FloatBank {
  using Widest = typename M::Widest;
  using Vector = Float<Widest>;
  using Parts = Part<FloatBackend<Widest>>;
  static constexpr int kRowsPerVector = Partials<M>::kPerVector;
  static constexpr int kPartials = Partials<M>::kVectors;
  static constexpr int kMostColumns = 8;
  /// Vectors enough to hide a part's recurrence, few enough for 16 registers, and whole rounds of partials.
  static constexpr int kTogether = kPartials <= 2 ? 6 : kPartials;
  /// What the last turn but one leaves to the last, which would otherwise wait on one or two recurrences.
  static constexpr int kSpared = kPartials <= 2 ? 2 : 0;

 public:
  /// `cell(row, column)` gives the numbers.
  template <class Cell>
  FloatBank(Arena& memory, int rows, int columns, Cell cell)
      : vectors_((rows + kRowsPerVector - 1) / kRowsPerVector),
        rows_(rows),
        parts_(static_cast<Parts*>(memory.claim_state(vectors_ * sizeof(Parts)))) {
    for (int v = 0; v < vectors_; ++v) {
      Vector row[kMostColumns];
      for (int column = 0; column < columns; ++column) {
        float values[Widest::kLanes];
        for (int lane = 0; lane < Widest::kLanes; ++lane) {
          const int index = v * kRowsPerVector + lane / M::kLanes;
          values[lane] = static_cast<float>(cell(index < rows ? index : rows - 1, column));
        }
        row[column].raw = Widest::load(values);
      }
      new (parts_ + v) Parts(row);
    }
  }
  FloatBank(Arena& memory, Rows rows)
      : FloatBank(memory, rows.count, rows.columns,
                  [&](int row, int column) { return rows.at(row, column); }) {}

  template <class... Values>
  void update(Values... values) {
    for (int v = 0; v < vectors_; ++v) parts_[v].update(spread(values)...);
  }

  /// Ticks every part. Row `i` goes to partial sum `i % 16`.
  template <class... Values>
  Float<M> sum(Values... values) {
    Partials<M> partials;
    const int full = rows_ / kMostLanes * kPartials;
    Parts* part = parts_;
    for (const Parts* end = parts_ + full; part != end; part += kPartials) {
#pragma GCC unroll 4
      for (int p = 0; p < kPartials; ++p) partials.vectors[p] += part[p].tick(spread(values)...).raw;
    }
#pragma GCC unroll 4
    for (int p = 0; p < kPartials; ++p) {
      if (full + p == vectors_) break;
      partials.vectors[p] += only_rows(full + p, part[p].tick(spread(values)...)).raw;
    }
    return partials.total();
  }

  /// Whether `sum_stretch` would be quicker than `sum` for each frame.
  bool prefers_stretch(int frames) const { return frames >= 8 && vectors_ > kTogether; }

  /// Replaces each of up to `kPeriod` one-lane values by its `sum`, to the bit. A few vectors at a time go
  /// through all the frames, so that their state stays in registers.
  void sum_stretch(float* values, int frames) {
    Unset<Partials<M>[kPeriod]> sums;
    tick_together<kTogether, Turn::First>(parts_, values, sums.value, frames);
    int left = vectors_ - kTogether;
    const auto end = parts_ + vectors_;
    for (; left > kTogether + kSpared; left -= kTogether)
      tick_together<kTogether, Turn::Middle>(end - left, values, sums.value, frames);
    if (left > kTogether) {
      tick_together<kTogether - kSpared, Turn::Middle>(end - left, values, sums.value, frames);
      left -= kTogether - kSpared;
    }
    tick_last<kTogether>(left, values, sums.value, frames);
  }

  void settle() {
    for (int v = 0; v < vectors_; ++v) parts_[v].settle();
  }

  /// Calls `part.continue_from(old_part)` for the rows that both banks have.
  void continue_from(const FloatBank& old) {
    for (int v = 0; v < vectors_ && v < old.vectors_; ++v) parts_[v].continue_from(old.parts_[v]);
  }

 private:
  /// The first starts the partial sums, and the last puts their totals in place of the values.
  enum class Turn { First, Middle, Last };

  /// Silences the lanes of the last vector that lie past the last row.
  Vector only_rows(int vector, Vector y) const {
    if constexpr (kRowsPerVector == 1) return y;
    return select(FloatBackend<Widest>::voice_number(vector * kRowsPerVector) < rows_, y, Vector(0));
  }

  template <int kAtMost>
  void tick_last(int count, float* values, Partials<M>* partials, int frames) {
    if (count == kAtMost) {
      tick_together<kAtMost, Turn::Last>(parts_ + vectors_ - kAtMost, values, partials, frames);
    } else if constexpr (kAtMost > 1) {
      tick_last<kAtMost - 1>(count, values, partials, frames);
    }
  }

  template <int kCount, Turn kTurn>
  [[gnu::flatten, gnu::noinline]] void tick_together(Parts* __restrict parts, float* __restrict values,
                                                     Partials<M>* __restrict partials, int frames) const {
    const FloatBank bank = *this;  // A copy, which no store in the loop can be thought to change.
    for (std::ptrdiff_t i = 0; i < frames; ++i) {
      const Vector x = spread(Float<M>::of(values[i]));
      Partials<M> sums;
      if constexpr (kTurn != Turn::First) sums.copy(partials[i]);
#pragma GCC unroll 6
      for (int v = 0; v < kCount; ++v) {
        Vector y = parts[v].tick(x);
        if (kTurn == Turn::Last && v == kCount - 1) y = bank.only_rows(bank.vectors_ - 1, y);
        sums.vectors[v % kPartials] += y.raw;
      }
      if constexpr (kTurn == Turn::Last) {
        values[i] = sums.total().raw;
      } else {
        partials[i].copy(sums);
      }
    }
  }

  static Vector spread(Float<M> x) { return Vector::of(typename Widest::Reals(x.raw)); }
  static Integer<Widest> spread(Integer<M> x) { return Integer<Widest>::of(typename Widest::Words(x.raw)); }

  int vectors_;
  int rows_;
  Parts* parts_;
};

}  // namespace telar
