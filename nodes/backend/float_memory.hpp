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
    values[lane] = data[static_cast<std::size_t>(at[lane]) * stride + lane * lane_step];
  }
  return Float<M>::of(M::load(values));
}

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
      return Float<M>::of(Widest::add_lanes(vectors[0]));
    } else {
      return Float<M>::of(vectors[0]);
    }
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
    return finish_sum(0, {}, values...);
  }

  /// Whether `sum_stretch` would be quicker than `sum` for each frame.
  bool prefers_stretch(int frames) const { return frames >= 8 && rows_ >= kTogether * kRowsPerVector; }

  /// Replaces each of up to `kPeriod` one-lane values by its `sum`, to the bit. A few vectors at a time go
  /// through all the frames, so that their state stays in registers.
  void sum_stretch(float* values, int frames) {
    Partials<M> partials[kPeriod];
    int done = 0;
    for (; (done + kTogether) * kRowsPerVector <= rows_; done += kTogether)
      tick_together(parts_ + done, values, partials, frames);
    for (int i = 0; i < frames; ++i) values[i] = finish_sum(done, partials[i], Float<M>::of(values[i])).raw;
  }

  void settle() {
    for (int v = 0; v < vectors_; ++v) parts_[v].settle();
  }

  /// Calls `part.continue_from(old_part)` for the rows that both banks have.
  void continue_from(const FloatBank& old) {
    for (int v = 0; v < vectors_ && v < old.vectors_; ++v) parts_[v].continue_from(old.parts_[v]);
  }

 private:
  /// Adds the vectors from `first` on.
  template <class... Values>
  Float<M> finish_sum(int first, Partials<M> partials, Values... values) {
    const int full = rows_ / kMostLanes * kPartials;
    Parts* part = parts_ + first;
    for (const Parts* end = parts_ + full; part != end; part += kPartials) {
#pragma GCC unroll 4
      for (int p = 0; p < kPartials; ++p) partials.vectors[p] += part[p].tick(spread(values)...).raw;
    }
#pragma GCC unroll 4
    for (int p = 0; p < kPartials; ++p) {
      if (full + p == vectors_) break;
      Vector y = part[p].tick(spread(values)...);
      if constexpr (kRowsPerVector > 1) {
        y = select(FloatBackend<Widest>::voice_number((full + p) * kRowsPerVector) < rows_, y, Vector(0));
      }
      partials.vectors[p] += y.raw;
    }
    return partials.total();
  }

  [[gnu::flatten, gnu::noinline]] static void tick_together(Parts* __restrict parts, const float* values,
                                                            Partials<M>* __restrict partials, int frames) {
    for (int i = 0; i < frames; ++i) {
      const Vector x = spread(Float<M>::of(values[i]));
#pragma GCC unroll 6
      for (int v = 0; v < kTogether; ++v) partials[i].vectors[v % kPartials] += parts[v].tick(x).raw;
    }
  }

  static Vector spread(Float<M> x) { return Vector::of(typename Widest::Reals(x.raw)); }
  static Integer<Widest> spread(Integer<M> x) { return Integer<Widest>::of(typename Widest::Words(x.raw)); }

  int vectors_;
  int rows_;
  Parts* parts_;
};

}  // namespace telar
