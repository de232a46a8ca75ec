#include "poly/arithmetic/multiply.hpp"
#include "base/sum_text.hpp"
#include "explain/poly/poly_formulas.hpp"
#include "explain/poly/poly_log.hpp"
#include "explain/transform/transform_log.hpp"
#include "seminum/explain/poly.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::explain::poly {
namespace {

using seminum::poly::MulAlgorithm;

/// Writes the products of each power into `like_terms`, as a sum.
Poly log_schoolbook(StepLog& log, const CountingRing& ring, const Poly& f, const Poly& g,
                    std::span<std::string> like_terms) {
  log.table("grid", "Multiply each term of f by each term of g",
            {"i", "j", "f[i]", "g[j]", "product", "power"});
  return seminum::poly::mul_classical(ring, f, g, [&](std::size_t i, std::size_t j, const Rational& product) {
    log.row({i, j, f[i], g[j], product, i + j});
    if (f[i].is_zero() || g[j].is_zero() || !log.takes_lines()) return;
    const std::string term = monomial_text(product, i + j);
    log_ring_line(log, ring.characteristic(), "multiply", "{} * {} = {?}",
                  {monomial_text(f[i], i), monomial_text(g[j], j), term},
                  "multiply the coefficients, add the powers");
    extend_sum(like_terms[i + j], term);
  });
}

void log_karatsuba_lines(StepLog& log, const Integer& modulus,
                         const seminum::poly::KaratsubaSplit<CountingRing>& split) {
  const std::size_t half = split.half;
  const std::string f = poly_text(split.f);
  const std::string g = poly_text(split.g);
  const std::string product = poly_text(split.product);
  if (half == 0)
    return log_ring_line(log, modulus, "multiply", "{} * {} = {?}", {f, g, product}, "too short to split");
  const std::string low = poly_text(split.low);
  const std::string middle = poly_text(split.middle);
  const std::string high = poly_text(split.high);
  const auto halves = [&](std::span<const Rational> terms) {
    return formula("{} + {}", {poly_text(terms.first(half)), poly_text(terms.subspan(half))});
  };
  if (!split.high.empty()) {
    log_ring_line(log, modulus, "middle", "{} * {} - {} - {} = {?}",
                  {halves(split.f), halves(split.g), low, high, middle},
                  "the product of the sums of the halves, less the low and high products");
  }
  std::string sum = formula("{} + {} * {}", {low, middle, monomial_text(1, half)});
  if (!split.high.empty()) sum += formula(" + {} * x^{}", {high, 2 * half});
  log_ring_line(log, modulus, "combine", "{} * {} = {} = {?}", {f, g, sum, product},
                "shift the parts and add");
}

Poly log_karatsuba_splits(StepLog& log, const CountingRing& ring, const Poly& f, const Poly& g) {
  log.table("karatsuba", "Karatsuba: f g = low + middle x^h + high x^2h, smallest products first",
            {"f", "g", "h", "low", "middle", "high"});
  return seminum::poly::mul_karatsuba<CountingRing>(
      ring, f, g, 2, [&](const seminum::poly::KaratsubaSplit<CountingRing>& split) {
        log.leave_row();
        if (split.half > 0 && !log.is_full()) {
          log.row({poly_text(split.f), poly_text(split.g), split.half, poly_text(split.low),
                   poly_text(split.middle), poly_text(split.high)});
        }
        if (log.takes_lines()) log_karatsuba_lines(log, ring.characteristic(), split);
      });
}

Poly log_evaluate_and_interpolate(StepLog& log, const CountingRing& ring, const Poly& f, const Poly& g) {
  const CommonDenominator first = clear_denominators(f);
  const CommonDenominator second = clear_denominators(g);
  const Integer denominator = first.denominator * second.denominator;
  if (denominator != 1) {
    log.table("denominators", "Clear the denominators, to divide by them at the end",
              {"of f", "of g", "product"});
    log.row({first.denominator, second.denominator, denominator});
    log.line("clear", "{} * {} = {?}", {first.denominator, second.denominator, denominator},
             "clear the denominators of f and g, to divide by their product at the end");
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
  std::vector<std::string> like_terms(f.size() + g.size());
  Poly product = f.empty() || g.empty()                 ? Poly()
                 : algorithm == MulAlgorithm::fft       ? log_evaluate_and_interpolate(log, ring, f, g)
                 : algorithm == MulAlgorithm::karatsuba ? log_karatsuba_splits(log, ring, f, g)
                                                        : log_schoolbook(log, ring, f, g, like_terms);
  seminum::poly::trim(ring, product);
  log_coefficients(log, "The product", product);
  for (std::size_t power = 0; power < like_terms.size(); ++power) {
    if (like_terms[power].find(' ') == std::string::npos) continue;
    // Only the schoolbook has like terms, and its coefficients are its second table.
    log.enter_row(1, power);
    log_ring_line(log, ring.characteristic(), "collect", "{} = {?}",
                  {like_terms[power], monomial_text(power < product.size() ? product[power] : 0, power)},
                  "collect like terms");
  }
  log.leave_row();
  log_ring_line(log, ring.characteristic(), "result", "{} * {} = {?}",
                {poly_text(f), poly_text(g), poly_text(product)}, "the product");
  log.count(ring.counts());
  return log.finish(std::move(product));
}

}  // namespace seminum::explain::poly
