#include "explain/roots/root_lines.hpp"

#include <algorithm>
#include <cmath>

#include "base/finite.hpp"
#include "base/sum_text.hpp"
#include "seminum/text/polynomial.hpp"
#include "sequence/closed_form.hpp"

namespace seminum::explain::poly {
namespace {

/// Rounded at the sixth digit of `size`, or at its own if that would leave nothing.
std::string six_digits(double value, double size) {
  if (value == 0 || is_infinite(value)) return shortest_text(value);
  const Rational scale = Rational::from_double(std::abs(value) * 1e5 < size ? value : size);
  const double digits = (log2(scale.numerator()) - log2(scale.denominator())) * 0.30103;
  const Rational unit = seminum::pow(Rational(10), static_cast<int>(std::floor(digits)) - 5);
  return shortest_text((unit * (Rational::from_double(value) / unit + Rational(1, 2)).floor()).to_double());
}

}  // namespace

std::string whole_poly_text(const std::vector<Integer>& f, const char* letter) {
  return seminum::poly::format(seminum::poly::to_rationals(f), {letter});
}

void line_modulo(StepLog& log, const char* kind, const char* pattern,
                 std::initializer_list<CellSource> values, std::string_view note) {
  if (!log.takes_lines()) return;
  const bool is_modular = values.end()[-1].to_text() != "0";
  log.line(kind, message(is_modular ? "{} (mod {})" : "{}", {pattern, "{}"}).c_str(), values, note);
}

std::string rounded_complex_text(double re, double im) {
  const double size = std::min(std::max(std::abs(re), std::abs(im)), 1e308);
  std::string sum = six_digits(re, size);
  if (im != 0) extend_sum(sum, six_digits(im, size) + "*i");
  return sum;
}

void log_subject(StepLog& log, const std::vector<Integer>& f, const Integer& modulus, bool is_scaled) {
  line_modulo(log, "subject", "f(x) = {}", {whole_poly_text(f), modulus},
              is_scaled ? "a multiple of the polynomial with whole coefficients, and the same roots"
                        : "the polynomial");
}

void log_root_list(StepLog& log, std::span<const Rational> roots, const Integer& modulus, const char* ring) {
  constexpr std::size_t most_listed = 24;
  log.leave_row();
  if (roots.empty()) {
    return line_modulo(log, "answer", "f(x) != 0", {modulus},
                       message("for every {} x: there is no root", {modulus ? "residue" : ring}));
  }
  std::string list;
  for (std::size_t index = 0; index < roots.size() && index <= most_listed; ++index)
    list += formula(index == 0 ? "x = {}" : index < most_listed ? " or x = {}" : " or ...", {roots[index]});
  line_modulo(log, "answer", "{}", {list, modulus},
              message(modulus ? "all the roots" : "all the {} roots", {ring}));
}

void log_factorization(StepLog& log, const std::vector<Integer>& f,
                       const seminum::poly::Factorization<Integer>& found, const Integer& modulus,
                       const char* kind, const char* letter) {
  std::string product = found.unit == 1 && !found.factors.empty() ? "" : found.unit.to_string();
  for (const auto& [factor, exponent] : found.factors) {
    const std::string base = whole_poly_text(factor, letter);
    const bool is_bare = base == letter || (product.empty() && exponent == 1 && found.factors.size() == 1);
    if (!product.empty() && (base == letter || product.back() != ')')) product += " * ";
    product += message(is_bare ? "{}" : "({})", {base});
    if (exponent > 1) product += message("^{}", {exponent});
  }
  log.leave_row();
  line_modulo(log, kind, "{} = {?}", {whole_poly_text(f, letter), product, modulus},
              found.factors.size() == 1 && found.factors[0].exponent == 1 ? "it is irreducible"
                                                                          : "no factor can be split further");
}

}  // namespace seminum::explain::poly
