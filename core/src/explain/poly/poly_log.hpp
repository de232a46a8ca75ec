#pragma once

#include "explain/step_log.hpp"

namespace seminum::explain {

void require_explainable_terms(std::size_t terms);

/// Refuses a polynomial or list too long or too large for the textbook algorithms. Residues count as the
/// modulus.
void require_explainable(std::span<const Rational> terms, const Integer& modulus = 0);

/// Stops a textbook algorithm whose coefficients swell until it would seem to hang.
class SwellGuard {
 public:
  /// Accounts for `operations` on each of these values.
  void spend(std::span<const Rational> values, std::size_t operations);

 private:
  double work_ = 0;
};

/// A polynomial as the text of a cell.
std::string poly_text(std::span<const Rational> f);

/// The table `coefficients`, of each power of x and its coefficient.
void log_coefficients(StepLog& log, const char* title, std::span<const Rational> f);

/// A table with some named columns and then one for each power of x.
class PowerTable {
 public:
  PowerTable(StepLog& log, const char* id, const char* title, std::initializer_list<const char*> columns,
             std::size_t powers, bool descending);
  /// With the id `series`.
  PowerTable(StepLog& log, const char* title, std::initializer_list<const char*> columns, std::size_t powers,
             bool descending)
      : PowerTable(log, "series", title, columns, powers, descending) {}

  /// The terms stand under the powers from `lowest` up, and the other powers are blank.
  void row(std::initializer_list<CellSource> cells, std::span<const Rational> terms,
           std::size_t lowest = 0) const;

 private:
  StepLog& log_;
  std::size_t table_;
  std::size_t powers_;
  bool descending_;
};

}  // namespace seminum::explain
