#pragma once

#include "explain/poly/poly_formulas.hpp"
#include "explain/poly/poly_log.hpp"
#include "seminum/explain/poly.hpp"

namespace seminum::explain::poly {

/// The steps of an algorithm that divides. Those over the integers are taken in the rationals.
class FieldSteps {
 public:
  explicit FieldSteps(const CountingRing& ring);
  FieldSteps(const FieldSteps&) = delete;
  FieldSteps& operator=(const FieldSteps&) = delete;
  ~FieldSteps();

  /// A trimmed copy of an argument that is not too large for steps.
  [[nodiscard]] Poly take(const Poly& f) const;
  /// A worked line, which states the modulus if there is one.
  void line(const char* kind, const char* pattern, std::initializer_list<CellSource> values,
            std::string_view note);
  /// The text of a polynomial for a line, or nothing once no more lines are taken.
  [[nodiscard]] std::string text(std::span<const Rational> f) const;
  /// Adds the counts.
  Steps finish();
  /// The same with a result, which over the integers must be whole.
  Explained<Poly> finish(const Poly& result);

  const CountingRing& given;
  CountingRing ring;
  StepLog log;
  SwellGuard guard;
};

}  // namespace seminum::explain::poly
