#include "poly/roots/hensel.hpp"

#include "base/fail.hpp"
#include "poly/content.hpp"
#include "poly/series/newton.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/poly/roots.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::poly {
namespace {

/// Integers known to some number of digits in base p.
struct PadicPrecision {
  using Value = Integer;

  struct Arithmetic : Residues {
    [[nodiscard]] Integer reduce(const Integer& value) const { return from_integer(value); }
  };

  [[nodiscard]] Arithmetic at(std::size_t digits) const { return {Residues(seminum::pow(base, digits))}; }

  const Integer& base;
};

}  // namespace

std::optional<Integer> hensel_lift_root(const Poly<Integers>& f, const Integer& root, const Integer& p,
                                        std::size_t digits, LiftObserver observer) {
  const Residues ring(p);
  const std::optional<Integer> inverse_slope =
      ring.try_inverse(evaluate(ring, derivative(ring, reduce(ring, f)), root));
  if (!inverse_slope) return std::nullopt;
  require_liftable(static_cast<double>(f.size()) * static_cast<double>(digits) * log2(p));
  return newton_root(PadicPrecision{p}, f, root, *inverse_slope, digits, observer);
}

Integer hensel_lift_observed(const Poly<Rationals>& f, const Integer& root, const Integer& p, std::size_t k,
                             LiftObserver observer) {
  if (p < 2) fail(ErrorCode::invalid_input, "p must be at least 2, but is {}", {p});
  if (k == 0) fail(ErrorCode::invalid_input, "k must be at least 1, but is 0");
  // Even to check the root costs a product modulo p for each term.
  require_liftable(static_cast<double>(f.size()) * static_cast<double>(k) * log2(p));
  const Residues ring(p);
  const Integer start = ring.from_integer(root);
  const Integer value = evaluate(ring, from_rationals(ring, f), start);
  if (!value.is_zero())
    fail(ErrorCode::invalid_input, "{} is not a root modulo {}, because f is {} there", {root, p, value});
  std::optional<Integer> lifted = hensel_lift_root(clear_denominators(f).numerators, start, p, k, observer);
  if (lifted) return std::move(*lifted);
  fail(ErrorCode::not_invertible, "{} is not a simple root modulo {}: the derivative there has no inverse",
       {root, p});
}

Integer hensel_lift(const Poly<Rationals>& f, const Integer& root, const Integer& p, std::size_t k) {
  return hensel_lift_observed(f, root, p, k, {});
}

void require_liftable(double work) {
  if (work > limits::lifting_work)
    fail(ErrorCode::limit_exceeded, "lifting this polynomial to so many digits would take too long");
}

}  // namespace seminum::poly
