#include <algorithm>
#include <cmath>

#include "explain/poly/poly_log.hpp"
#include "explain/transform/complex_steps.hpp"
#include "explain/transform/transform_log.hpp"
#include "integer/lists.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/transform.hpp"
#include "seminum/rational/denominators.hpp"

namespace seminum::explain {
namespace {

/// The denominator of the product. With the sizes of the whole numerators adding up to F and G, each of the
/// three sums of n terms errs by less than 1.5 (n + 4) 2^-53 of its bound, and so a numerator of the product
/// by less than 2^-42 F G: an eighth, within the limits.
Integer checked_product_denominator(std::span<const Rational> f, std::span<const Rational> g) {
  if (f.size() + g.size() - 1 > limits::dft_product_terms) {
    fail(ErrorCode::limit_exceeded,
         "steps by the complex DFT are given for products of up to {} terms, but this has {}",
         {limits::dft_product_terms, f.size() + g.size() - 1});
  }
  const CommonDenominator first = clear_denominators(f);
  const CommonDenominator second = clear_denominators(g);
  Integer denominator = first.denominator * second.denominator;
  const Integer size = sum_of_magnitudes(first.numerators) * sum_of_magnitudes(second.numerators);
  if (std::max(size.bit_length(), denominator.bit_length()) > limits::dft_product_bits) {
    fail(ErrorCode::limit_exceeded,
         "steps by the complex DFT are given for products with terms of up to {} bits",
         {limits::dft_product_bits});
  }
  return denominator;
}

std::vector<Sample> log_dft_values(const ComplexSteps& steps, const char* id, const char* title,
                                   const char* name, std::span<const Rational> f,
                                   const std::vector<Sample>& powers) {
  std::vector<Sample> values(powers.size());
  for (std::size_t power = 0; power < f.size(); ++power) values[power] = Sample(f[power], 0, 0);
  log_sums(steps, start_sum_table(steps.log, id, title), std::span(values), powers.data(), name);
  return values;
}

std::span<const Rational> without_leading_zeros(std::span<const Rational> f) {
  while (!f.empty() && f.back().is_zero()) f = f.first(f.size() - 1);
  return f;
}

std::vector<Rational> log_dft_product(StepLog& log, std::span<const Rational> f, std::span<const Rational> g,
                                      FftSign sign) {
  const Rational denominator = checked_product_denominator(f, g);
  std::vector<Rational> product(f.size() + g.size() - 1);
  const std::size_t length = std::bit_ceil(product.size());
  log.line("count", "{} + {} + 1 <= {?}", {f.size() - 1, g.size() - 1, length},
           "the least power of two with a point for each term of the product");
  ComplexSteps steps(log, false);
  std::vector<Sample> powers =
      steps.log_powers(length, sign == FftSign::positive, written_powers(length, false));
  std::vector<Sample> values =
      log_dft_values(steps, "evaluate-f", "Evaluate f at the powers of w", "f(w^{})", f, powers);
  const std::vector<Sample> g_values =
      log_dft_values(steps, "evaluate-g", "Evaluate g at the powers of w", "g(w^{})", g, powers);
  std::size_t table =
      log.table("pointwise", "Multiply the values", {"k", "w^k", "f(w^k)", "g(w^k)", "product"});
  for (std::size_t index = 0; index < length; ++index) {
    const Sample value = steps.arithmetic.mul(values[index], g_values[index]);
    steps.row(table, {index}, {&powers[index], &values[index], &g_values[index], &value});
    steps.line(values[index].is_exact() && g_values[index].is_exact() && value.is_exact(), "multiply",
               "h(w^{}) = {} * {} = {?}",
               {index, steps.text(values[index]), steps.text(g_values[index]), steps.text(value)},
               "the value of the product is the product of the values");
    values[index] = value;
  }
  std::reverse(powers.begin() + 1, powers.end());
  log_sums(steps, start_sum_table(log, "interpolate", "Interpolate: the same sums with w inverted"),
           std::span(values), powers.data(), "s_{}");
  log.table("divide", "Divide by the number of points", {"power", "value", "coefficient"});
  for (std::size_t power = 0; power < product.size(); ++power) {
    const Sample& sum = values[power];
    product[power] =
        (Rational::from_double(sum.re) * denominator / length + Rational(1, 2)).floor() / denominator;
    const std::string text = steps.text(sum);
    log.row({power, text, product[power]});
    steps.line(sum.is_exact(), "divide", "c_{} = {} / {} = {?}", {power, text, length, product[power]},
               sum.is_exact() ? "divide by the number of points"
                              : "divide, and round to the only coefficient that is so near");
  }
  steps.arithmetic.counts.divisions = product.size();
  log.count(steps.arithmetic.counts);
  return product;
}

}  // namespace

Explained<std::vector<Rational>> dft_product(std::span<const Rational> f, std::span<const Rational> g,
                                             FftSign sign) {
  f = without_leading_zeros(f);
  g = without_leading_zeros(g);
  require_explainable(f);
  require_explainable(g);
  StepLog log;
  log.count(OperationCounts{});
  std::vector<Rational> product =
      f.empty() || g.empty() ? std::vector<Rational>() : log_dft_product(log, f, g, sign);
  log_coefficients(log, "The product", product);
  log.line("result", "{} * {} = {?}", {poly_text(f), poly_text(g), poly_text(product)}, "the product");
  return log.finish(std::move(product));
}

}  // namespace seminum::explain
