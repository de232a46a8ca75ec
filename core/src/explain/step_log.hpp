#pragma once

#include <initializer_list>
#include <span>
#include <string_view>

#include "base/fail.hpp"
#include "seminum/explain/steps.hpp"
#include "seminum/ring/counting_ring.hpp"

namespace seminum::explain {

/// Points at a value that becomes a cell only if its row is kept. Built-in numbers become doubles, and a
/// whole Rational an Integer.
class CellSource {
 public:
  CellSource(const Integer& value) : kind_(Kind::integer), value_(&value) {}
  CellSource(const Rational& value) : kind_(Kind::rational), value_(&value) {}
  CellSource(const std::string& value) : kind_(Kind::string), value_(&value) {}
  CellSource(const char* value) : kind_(Kind::literal), value_(value) {}
  template <class Number>
  CellSource(Number value) requires std::is_arithmetic_v<Number> : kind_(Kind::number),
                                                                   number_(static_cast<double>(value)) {}

  [[nodiscard]] Cell to_cell() const;
  [[nodiscard]] std::size_t bytes() const;

 private:
  enum class Kind { integer, rational, number, string, literal };
  Kind kind_;
  const void* value_ = nullptr;
  double number_ = 0;
};

/// Collects tables and counts within limits::step_rows and limits::step_bytes.
class StepLog {
 public:
  // Out of line, which keeps each explanation small.
  StepLog();
  StepLog(const StepLog&) = delete;
  StepLog& operator=(const StepLog&) = delete;
  ~StepLog();

  /// Starts a table and returns its index. More columns can be added before its first row.
  std::size_t table(std::string_view title, std::initializer_list<const char*> columns);
  void column(std::string_view name);

  /// Adds a row to the latest table, or to the one given.
  void row(std::initializer_list<CellSource> cells);
  void row(std::size_t table, std::span<const CellSource> cells);
  /// Whether the latest table has stopped taking rows: text that is costly to build can then be skipped.
  [[nodiscard]] bool is_full();
  /// Notes that steps were left out.
  void truncate() { steps_.truncated = true; }

  /// Adds to a count, which starts at zero.
  void count(const char* name, std::uint64_t amount = 1);
  /// Adds additions, multiplications and divisions.
  void count(const OperationCounts& counts);

  template <class Result>
  Explained<Result> finish(Result result) {
    return {std::move(result), take_steps()};
  }

 private:
  bool has_room(std::size_t table);
  Steps take_steps();

  Steps steps_;
  std::size_t bytes_ = 0;
};

/// Refuses a value past limits::explained_bits, for which textbook algorithms are too slow.
void require_explainable(const Integer& value);

}  // namespace seminum::explain
