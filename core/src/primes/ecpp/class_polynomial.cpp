// The j-invariants of the forms of one genus are the roots of a polynomial over the real part of the genus
// field, which has a basis of the sqrt(d) for the positive products d of prime discriminants of D. The other
// genera give its conjugates. So the coordinates of a coefficient are traces, which are integers and can be
// rounded; and square roots modulo the prime then stand in for the sqrt(d) (Atkin and Morain).
#include "primes/ecpp/class_polynomial.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "primes/ecpp/j_invariant.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::ecpp {
namespace {

/// a x^2 + b x y + c y^2, reduced and with b >= 0.
struct ReducedForm {
  std::int32_t a;
  std::int32_t b;
  /// Whether it also stands for (a, -b, c), which is of the same genus and has the conjugate invariant.
  bool is_paired;
  /// A bit for each factor of the discriminant whose character is -1.
  std::uint32_t genus;
};

void for_each_form(const Discriminant& discriminant, Observer<ReducedForm> visit) {
  const std::int32_t size = -discriminant.value;
  for (std::int32_t a = 1; 3 * a * a <= size; ++a) {
    for (std::int32_t b = size % 2; b <= a; b += 2) {
      const std::int32_t c = (b * b + size) / (4 * a);
      if (c < a || 4 * a * c != b * b + size) continue;
      ReducedForm form{a, b, b != 0 && b != a && a != c, 0};
      for (std::uint32_t index = 0; index < discriminant.factor_count; ++index) {
        // The form takes the values a and c, and no prime of D divides both.
        const std::int32_t factor = discriminant.factors()[index];
        if (genus_character(factor, a) < 0 || genus_character(factor, c) < 0) form.genus |= 1U << index;
      }
      visit(form);
    }
  }
}

/// Bits of the largest coefficient in any genus, from |j| + 1 < 16 exp(pi sqrt|D| / a).
std::size_t coefficient_bits(const Discriminant& discriminant) {
  const double principal_bits = 4.54 * std::sqrt(-static_cast<double>(discriminant.value));
  std::vector<std::uint32_t> bits(std::size_t{1} << discriminant.factor_count);
  for_each_form(discriminant, [&](const ReducedForm& form) {
    bits[form.genus] += (form.is_paired ? 2 : 1) * static_cast<std::uint32_t>(principal_bits / form.a + 5);
  });
  return *std::max_element(bits.begin(), bits.end());
}

/// The polynomial of each genus in fixed point, leading term first, one after another. Half of the patterns
/// of characters belong to no genus, and have zeros.
std::vector<Integer> genus_polynomials(const Discriminant& discriminant, const JInvariant& invariant,
                                       Watch& watch) {
  const std::size_t precision = invariant.precision();
  const std::size_t terms = discriminant.degree + 1;
  std::vector<Integer> polynomials(terms << discriminant.factor_count);
  for_each_form(discriminant, [&](const ReducedForm& form) {
    const FixedComplex j = invariant.at(form.a, form.b);
    // The new factor is x - j, or x^2 - 2 Re(j) x + |j|^2.
    const Integer sum = form.is_paired ? j.re << 1 : j.re;
    const Integer norm = form.is_paired ? (j.re * j.re + j.im * j.im) >> precision : 0;
    Integer* const f = &polynomials[form.genus * terms];
    if (f[0].is_zero()) f[0] = Integer(1) << precision;
    for (std::size_t index = terms - 1; index > 0; --index) {
      f[index] -= f[index - 1] * sum >> precision;
      if (index > 1) f[index] += f[index - 2] * norm >> precision;
    }
    watch.spend(static_cast<double>(precision * precision));
  });
  return polynomials;
}

}  // namespace

std::vector<Integer> genus_class_polynomial(const Discriminant& discriminant, SquareRoots& roots,
                                            Watch& watch) {
  // The extra bits cover the sum over the genera, and the factor sqrt(d).
  const JInvariant invariant(discriminant.value, coefficient_bits(discriminant) + 40);
  const std::size_t precision = invariant.precision();
  const std::vector<Integer> polynomials = genus_polynomials(discriminant, invariant, watch);
  const Integer& prime = roots.prime();
  const std::size_t terms = discriminant.degree + 1;
  const std::uint32_t patterns = 1U << discriminant.factor_count;
  std::vector<Integer> result(terms);
  for (std::uint32_t subset = 0; subset < patterns; ++subset) {
    std::int32_t d = 1;
    int negatives = 0;
    for (std::uint32_t index = 0; index < discriminant.factor_count; ++index) {
      if ((subset >> index & 1) == 0) continue;
      d *= discriminant.factors()[index];
      if (discriminant.factors()[index] < 0) ++negatives;
    }
    if (d < 0) continue;
    const Integer real_root = isqrt(Integer(d) << (2 * precision));
    // Two imaginary roots multiply to minus a real one.
    const int divisor = (negatives % 4 == 0 ? 1 : -1) * static_cast<int>(patterns / 2);
    const Integer basis = mod_inverse(roots.of_factors(discriminant, subset) * divisor, prime);
    for (std::size_t term = 0; term < terms; ++term) {
      Integer sum;
      for (std::uint32_t genus = 0; genus < patterns; ++genus)
        sum += polynomials[genus * terms + term] * (std::popcount(genus & subset) % 2 == 0 ? 1 : -1);
      const Integer doubled_trace = sum * real_root >> (2 * precision - 1);
      Integer& coefficient = result[terms - 1 - term];
      coefficient = mod(coefficient + ((doubled_trace + sum.sign()) >> 1) * basis, prime);
    }
  }
  return result;
}

}  // namespace seminum::ecpp
