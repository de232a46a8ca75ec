#pragma once

#include "explain/transform/sample.hpp"
#include "explain/transform/transform_steps.hpp"

namespace seminum::explain {

struct CountingComplex {
  [[nodiscard]] Sample add(const Sample& a, const Sample& b) const;
  [[nodiscard]] Sample sub(const Sample& a, const Sample& b) const;
  [[nodiscard]] Sample mul(const Sample& a, const Sample& b) const;

  mutable OperationCounts counts;
};

/// What transform_steps.hpp needs for complex numbers.
struct ComplexSteps {
  using Value = Sample;

  /// With `in_parts`, a value is two cells of doubles, and otherwise one of text.
  ComplexSteps(StepLog& log, bool in_parts);

  /// Rounded values get four digits more than the first of the largest of these.
  void round_like(std::span<const Sample> values);
  [[nodiscard]] std::string text(const Sample& value) const;
  static bool is_exact(const Sample& value) { return value.is_exact(); }
  /// In a line that is not exact, `~=` stands for each `=`.
  void line(bool is_exact, const char* kind, const char* pattern, std::initializer_list<CellSource> values,
            std::string_view note) const;
  void row(std::size_t table, std::initializer_list<std::size_t> places,
           std::initializer_list<const Sample*> values) const;

  /// Logs the table `powers`, with lines for w and for its first `written` powers.
  [[nodiscard]] std::vector<Sample> log_powers(std::size_t length, bool is_positive,
                                               std::size_t written) const;

  StepLog& log;
  CountingComplex arithmetic;
  bool in_parts;
  Rational unit;
};

}  // namespace seminum::explain
