#pragma once

#include <initializer_list>
#include <span>
#include <string_view>

#include "base/fail.hpp"
#include "explain/formula.hpp"
#include "seminum/ring/counting_ring.hpp"

namespace seminum::explain {

/// Collects tables, lines and counts, within the limits of steps.
class StepLog {
 public:
  // Out of line, which keeps each explanation small.
  StepLog();
  StepLog(const StepLog&) = delete;
  StepLog& operator=(const StepLog&) = delete;
  ~StepLog();

  /// Starts a table and returns its index. More columns can be added before its first row.
  std::size_t table(const char* id, std::string_view title, std::initializer_list<const char*> columns);
  void column(std::string_view name);

  /// Adds a row to the latest table, or to the one given.
  void row(std::initializer_list<CellSource> cells);
  void row(std::size_t table, std::span<const CellSource> cells);
  /// Whether the latest table has stopped taking rows: text that is costly to build can then be skipped.
  [[nodiscard]] bool is_full();
  /// Notes that steps were left out.
  void truncate() { steps_.truncated = true; }

  /// Adds a worked line, which belongs to the latest row. The pattern is filled as by `fill_line`.
  void line(const char* kind, const char* pattern, std::initializer_list<CellSource> values,
            std::string_view note);
  /// The lines that follow belong to no row, as they do after a table is started; or to the one given.
  void leave_row() { is_in_row_ = false; }
  void enter_row(std::size_t table, std::size_t row);
  /// Whether lines are still taken: formulas that are costly to build can be skipped once they are not.
  [[nodiscard]] bool takes_lines() const { return !steps_.lines_truncated; }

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
  std::size_t line_bytes_ = 0;
  bool is_in_row_ = false;
  std::size_t current_table_ = 0;
  std::size_t current_row_ = 0;
};

/// Refuses a value past limits::explained_bits, for which textbook algorithms are too slow.
void require_explainable(const Integer& value);

}  // namespace seminum::explain
