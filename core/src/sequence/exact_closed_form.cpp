#include "base/fail.hpp"
#include "base/sum_text.hpp"
#include "integer/lists.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/poly/multiply.hpp"
#include "sequence/closed_form.hpp"

namespace seminum {
namespace {

/// The rationals with one root adjoined, as polynomials in it modulo its minimal polynomial.
struct NumberField {
  using Number = poly::Poly<Rationals>;

  static Number of(const Integer& value) { return Number(value.is_zero() ? 0 : 1, value); }
  static bool is_zero(const Number& a) { return a.empty(); }

  [[nodiscard]] Number fused(const Number& a, const Number& b, const Number& c) const {
    const Rationals ring;
    return poly::div_rem(ring, poly::add(ring, poly::mul(ring, a, b), c), minimal).remainder;
  }

  /// If minimal = q a + r, then 1 / a = -q / r, and r is of lower degree.
  [[nodiscard]] Number inverse(const Number& a) const {
    if (a.size() == 1) return {reciprocal(a[0])};
    const auto [quotient, remainder] = poly::div_rem(Rationals{}, minimal, a);
    return fused(quotient, inverse(fused(remainder, of(-1), {})), {});
  }

  Number minimal;
};

/// Whether the text has one of these characters outside its brackets, other than at the start.
bool has_outer(std::string_view text, std::string_view characters) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    depth += static_cast<int>(text[at] == '(') - static_cast<int>(text[at] == ')');
    if (at > 0 && depth == 0 && characters.find(text[at]) != std::string_view::npos) return true;
  }
  return false;
}

template <class Exponent>
std::string power_text(const std::string& base, const Exponent& exponent) {
  return message(base[0] == '-' || has_outer(base, " */^") ? "({})^{}" : "{}^{}", {base, exponent});
}

std::string product_text(const std::string& factor, const std::string& other) {
  if (factor == "0" || other.empty()) return factor;
  if (factor == "1" || factor == "-1") return factor == "1" ? other : '-' + other;
  return message(has_outer(factor, "+-") ? "({}) * {}" : "{} * {}", {factor, other});
}

}  // namespace

std::string closed_form_text(const std::string& root, const std::vector<std::string>& coefficients) {
  std::string sum = "0";
  for (std::size_t power = 0; power < coefficients.size(); ++power) {
    const char* pattern = root == "0" ? "delta_(n, {})" : power == 0 ? "" : power == 1 ? "n" : "n^{}";
    extend_sum(sum, product_text(coefficients[power], message(pattern, {power})));
  }
  return root == "0" || root == "1" ? sum : product_text(sum, power_text(root, "n"));
}

std::optional<ExactTerm> exact_closed_form_term(const GeneratingFunction& fraction,
                                                const poly::DescribedRoots& described, std::size_t index) {
  const poly::ExactRoot& root = described.roots[index];
  const std::size_t degree = root.minimal_polynomial.size() - 1;
  const std::size_t bits = most_bits(fraction.numerator) + most_bits(fraction.characteristic);
  if (!root.text || degree > limits::exact_form_degree ||
      (degree > 2 && bits > limits::exact_form_field_bits))
    return std::nullopt;
  const NumberField field{poly::to_rationals(root.minimal_polynomial)};
  const NumberField::Number generator = field.fused({}, {}, {0, 1});

  // The powers of the root; for a quadratic, 1 and the square root by which it differs from the mean.
  std::vector<poly::Surd> basis(degree, {1});
  for (std::size_t power = 1; power < degree; ++power)
    basis[power].symbol = power > 1 ? power_text(*root.text, power) : message("({})", {*root.text});
  Rational mean;
  if (degree == 2) {
    mean = field.minimal[1] / field.minimal[2] / -2;
    basis[1] =
        poly::simplified_root(mean * mean - field.minimal[0] / field.minimal[2])
            .times(poly::side_of_quadratic(root.minimal_polynomial, described.located[index].disc.centre));
  }

  ExactTerm term{*root.text, {}, {}};
  for (const NumberField::Number& value : polynomial_of_root(field, fraction, generator, root.multiplicity)) {
    std::vector<poly::Surd> surds(value.size());
    for (std::size_t power = 0; power < value.size(); ++power)
      surds[power] = basis[power].times(value[power]);
    if (value.size() > 1) surds[0].coefficient += value[1] * mean;
    term.coefficients.push_back(poly::surd_text(surds));
  }
  term.text = closed_form_text(term.root, term.coefficients);
  return term;
}

}  // namespace seminum
