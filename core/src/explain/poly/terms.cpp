#include "explain/poly/poly_field.hpp"
#include "integer/power/binary_power.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::explain::poly {
namespace {

/// A row for each power of f that has a place in the result: `first` for the constant term, and on by `step`.
Explained<Poly> log_moved_terms(FieldSteps& steps, const char* title, const Poly& f, const Poly& result,
                                std::size_t first, int step) {
  steps.log.table(title, {"power", "coefficient", "new power", "new coefficient"});
  for (std::size_t power = 0, place = first; power < f.size(); ++power, place += step) {
    if (place < result.size()) steps.log.row({power, f[power], place, result[place]});
  }
  return steps.finish(result);
}

}  // namespace

Explained<Poly> derivative(const CountingRing& ring, const Poly& f) {
  FieldSteps steps(ring);
  return log_moved_terms(steps, "Multiply each term by its power, and lower that by one", f,
                         seminum::poly::derivative(steps.ring, steps.take(f)), SIZE_MAX, 1);
}

Explained<Poly> reverse(const CountingRing& ring, const Poly& f, std::optional<std::size_t> degree) {
  FieldSteps steps(ring);
  const Poly terms = steps.take(f);
  require_explainable_terms(degree.value_or(0));
  return log_moved_terms(steps, "Take each power from the degree", terms,
                         seminum::poly::reverse(ring, terms, degree), degree.value_or(terms.size() - 1), -1);
}

Explained<Poly> pow(const CountingRing& ring, const Poly& f, const Integer& exponent) {
  FieldSteps steps(ring);
  const Poly base = steps.take(f);
  if (exponent.is_negative())
    fail(ErrorCode::invalid_input, "the exponent must not be negative, but is {}", {exponent});
  require_explainable(exponent);
  if (const Integer degree = exponent * (base.empty() ? 0 : base.size() - 1);
      degree >= Integer(limits::explained_terms)) {
    fail(ErrorCode::limit_exceeded, "steps are given for up to {} terms, but the power has degree {}",
         {limits::explained_terms, degree});
  }
  steps.log.table("Square for each bit of the exponent, and multiply by f for each 1",
                  {"step", "power of f"});
  if (exponent.is_zero()) return steps.finish(Poly(1, ring.one()));
  steps.log.row({"start", poly_text(base)});
  return steps.finish(binary_power(base, exponent, [&](const Poly& a, const Poly& b) {
    steps.guard.spend(a, b.size() + (b.empty() ? 0 : b.back().numerator().limbs().size() / 8));
    Poly product = seminum::poly::mul(steps.ring, a, b);
    if (!steps.log.is_full()) steps.log.row({&a == &b ? "square" : "multiply", poly_text(product)});
    return product;
  }));
}

}  // namespace seminum::explain::poly
