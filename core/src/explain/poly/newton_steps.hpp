#pragma once

#include "explain/poly/poly_field.hpp"

namespace seminum::explain::poly {

/// Observes Newton's iteration for 1 / f: a row and a line for each precision, in which the series are called
/// `name` with an index.
class InverseSteps {
 public:
  InverseSteps(FieldSteps& steps, const char* title, const Poly& f, std::size_t terms, const char* name);

  void operator()(std::size_t known, const Poly& series) const;
  /// The latest series.
  [[nodiscard]] const Poly& series() const { return series_; }

 private:
  FieldSteps& steps_;
  const Poly& f_;
  std::size_t terms_;
  const char* name_;
  PowerTable table_;
  mutable std::size_t step_ = 0;
  mutable Poly series_;
};

}  // namespace seminum::explain::poly
