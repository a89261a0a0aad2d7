// The memory primitives of the tracing back end: nodes/backend/float_memory.hpp as arrays and loops.
#pragma once

#include <memory>
#include <vector>

#include "nodes/model/node.hpp"
#include "targets/trace/kept.hpp"
#include "targets/trace/tracer.hpp"

namespace telar::trace {

/// Variables belong to the tracer's present owner, so there is nothing to claim them from.
struct Memory {};

/// A long sum inside a loop. In float it keeps the engine's 16 partial sums, and so its bits.
class LongSum {
 public:
  LongSum();
  void add(const Int& term_number, const Sample& term) const;
  Sample total() const;

 private:
  int count_;
  int partials_;
};

class Ring {
 public:
  Ring(Memory& memory, int length);

  void write(const Sample& x) const;
  Sample read(int age) const { return read(Int(age)); }
  Sample read(const Int& age) const;

 private:
  int length_;
  int samples_;
  int position_;
};

/// A table of `entry(0)` to `entry(size - 1)`.
template <class Entry>
int tabulate(const char* role, int size, Scale scale, Entry entry) {
  std::vector<Operand> entries(size);
  for (int i = 0; i < size; ++i) entries[i] = lower::constant(entry(i), scale);
  return Tracer::current().declare_table(role, entries);
}

class Table {
 public:
  template <class Entry>
  Table(Memory& /*memory*/, int size, Entry entry)
      : values_(tabulate("table", size, Scale::Sample, entry)), last_(size - 1) {}

  Sample at(const Int& index) const;

 private:
  int values_;
  int last_;
};

struct Taps {
  template <class Tap>
  Taps(Memory& /*memory*/, int taps, Tap tap)
      : count(taps),
        oldest_first(tabulate("taps", taps, Scale::Fine, [&](int i) { return tap(taps - 1 - i); })) {}

  int count;
  int oldest_first;
};

/// Stored twice in a row, so that a read never wraps.
class Window {
 public:
  Window(Memory& memory, int length);

  void push(const Sample& x) const;
  Sample operator[](int age) const;
  Sample dot(const Taps& taps) const;

 private:
  Operand index_of(int age) const;

  int length_;
  int samples_;
  int newest_;
};

struct Backend;

template <template <class> class Part>
class Bank {
  using Parts = Part<Backend>;

 public:
  template <class Cell>
  Bank(Memory& /*memory*/, int rows, int columns, Cell cell) : rows_(rows) {
    if (rows == 0) return;
    Tracer::current().repeat(rows, [&](Operand index) {
      std::vector<Control> row(columns);
      for (int column = 0; column < columns; ++column) {
        const int cells = tabulate("column", rows, Scale::Control, [&](int i) { return cell(i, column); });
        row[column] = Control(Tracer::current().load(cells, index));
      }
      parts_ = std::make_shared<Kept<Parts>>(Parts(row.data()), "part", rows, index);
    });
  }
  Bank(Memory& memory, Rows rows)
      : Bank(memory, rows.count, rows.columns, [&](int row, int column) { return rows.at(row, column); }) {}

  template <class... Values>
  void update(const Values&... values) {
    each([&](Parts& part, const Int& /*row*/) { part.update(values...); });
  }

  template <class... Values>
  Sample sum(const Values&... values) {
    const LongSum sum;
    each([&](Parts& part, const Int& row) { sum.add(row, part.tick(values...)); });
    return sum.total();
  }

  void settle() {
    each([](Parts& part, const Int& /*row*/) { part.settle(); });
  }

  void continue_from(const Bank& old) {
    if (rows_ == 0 || old.rows_ == 0) return;
    Tracer::current().repeat(rows_ < old.rows_ ? rows_ : old.rows_, [&](Operand index) {
      parts_->use([&](Parts& part) { part.continue_from(old.parts_->loaded(index)); }, index);
    });
  }

 private:
  template <class Action>
  void each(Action action) {
    if (rows_ == 0) return;
    Tracer::current().repeat(
        rows_, [&](Operand index) { parts_->use([&](Parts& part) { action(part, Int(index)); }, index); });
  }

  int rows_;
  std::shared_ptr<Kept<Parts>> parts_;
};

}  // namespace telar::trace
