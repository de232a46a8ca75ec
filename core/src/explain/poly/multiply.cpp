#include "poly/arithmetic/multiply.hpp"
#include "explain/poly/poly_log.hpp"
#include "explain/transform/transform_log.hpp"
#include "seminum/explain/poly.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::explain::poly {
namespace {

using seminum::poly::MulAlgorithm;

Poly log_schoolbook(StepLog& log, const CountingRing& ring, const Poly& f, const Poly& g) {
  log.table("Multiply each term of f by each term of g", {"i", "j", "f[i]", "g[j]", "product", "power"});
  return seminum::poly::mul_classical(ring, f, g, [&](std::size_t i, std::size_t j, const Rational& product) {
    log.row({i, j, f[i], g[j], product, i + j});
  });
}

Poly log_karatsuba_splits(StepLog& log, const CountingRing& ring, const Poly& f, const Poly& g) {
  log.table("Karatsuba: f g = low + middle x^h + high x^2h, smallest products first",
            {"f", "g", "h", "low", "middle", "high"});
  return seminum::poly::mul_karatsuba<CountingRing>(
      ring, f, g, 2, [&](const seminum::poly::KaratsubaSplit<CountingRing>& split) {
        if (split.half == 0 || log.is_full()) return;
        log.row({poly_text(split.f), poly_text(split.g), split.half, poly_text(split.low),
                 poly_text(split.middle), poly_text(split.high)});
      });
}

Poly log_evaluate_and_interpolate(StepLog& log, const CountingRing& ring, const Poly& f, const Poly& g) {
  const CommonDenominator first = clear_denominators(f);
  const CommonDenominator second = clear_denominators(g);
  const Integer denominator = first.denominator * second.denominator;
  if (denominator != 1) {
    log.table("Clear the denominators, to divide by them at the end", {"of f", "of g", "product"});
    log.row({first.denominator, second.denominator, denominator});
  }
  return seminum::poly::from_rationals(
      ring, over_denominator(
                log_product_by_transform(log, first.numerators, second.numerators, ring.characteristic()),
                denominator));
}

}  // namespace

Explained<Poly> mul(const CountingRing& ring, const Poly& f, const Poly& g, MulAlgorithm algorithm) {
  require_explainable(f, ring.characteristic());
  require_explainable(g, ring.characteristic());
  StepLog log;
  const auto log_product = algorithm == MulAlgorithm::fft         ? log_evaluate_and_interpolate
                           : algorithm == MulAlgorithm::karatsuba ? log_karatsuba_splits
                                                                  : log_schoolbook;
  Poly product = f.empty() || g.empty() ? Poly() : log_product(log, ring, f, g);
  seminum::poly::trim(ring, product);
  log_coefficients(log, "The product", product);
  log.count(ring.counts());
  return log.finish(std::move(product));
}

}  // namespace seminum::explain::poly
