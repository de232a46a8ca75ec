#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "integer/gcd/half_gcd.hpp"
#include "rational/continued_fraction/observed.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {
namespace {

/// Quotients at odd places count subtractions from the first number, and those at even places from the
/// second.
void add_subtractions(std::vector<Integer>& quotients, bool from_first, Integer count) {
  if ((quotients.size() % 2 == 0) == from_first) {
    quotients.back() += count;
  } else {
    require_terms(quotients.size() + 1);
    quotients.push_back(std::move(count));
  }
}

/// Follows Euclid's subtractions from coprime a, b >= 1 down to (1, 1). A half-gcd takes the first half of
/// them at once, and its matrix M tells which they were: they are those that take M (1, 1) to (1, 1).
void trace_subtractions(std::vector<Integer>& quotients, Integer a, Integer b) {
  while (!a.fits_uint64() || !b.fits_uint64()) {
    const std::size_t half = std::max(a.bit_length(), b.bit_length()) / 2;
    if (std::min(a.bit_length(), b.bit_length()) > half) {
      CofactorRow rows[2] = {{1, 0}, {0, 1}};
      half_gcd(a, b, half, rows);
      trace_subtractions(quotients, rows[0].of_a + rows[0].of_b, rows[1].of_a + rows[1].of_b);
    }
    const bool from_first = a > b;
    Integer& larger = from_first ? a : b;
    Division step = div_mod(larger - 1, from_first ? b : a);
    larger = step.remainder + 1;
    add_subtractions(quotients, from_first, std::move(step.quotient));
  }
  for (std::uint64_t first = a.to_uint64(), second = b.to_uint64(); first != second;) {
    const bool from_first = first > second;
    const std::uint64_t smaller = std::min(first, second);
    std::uint64_t& larger = from_first ? first : second;
    const std::uint64_t count = (larger - 1) / smaller;
    larger -= count * smaller;
    add_subtractions(quotients, from_first, count);
  }
}

}  // namespace

std::vector<Integer> continued_fraction(const Rational& x) {
  Division whole = div_mod(x.numerator(), x.denominator());
  if (whole.remainder.bit_length() > limits::continued_fraction_bits) {
    fail(ErrorCode::limit_exceeded, "the fractional part has a numerator of {} bits, past the limit of {}",
         {whole.remainder.bit_length(), limits::continued_fraction_bits});
  }
  std::vector<Integer> quotients;
  quotients.push_back(std::move(whole.quotient));
  if (x.is_integer()) return quotients;
  trace_subtractions(quotients, x.denominator(), std::move(whole.remainder));
  // One more subtraction leaves zero.
  quotients.back() += 1;
  return quotients;
}

std::vector<Rational> convergents_of(std::span<const Integer> quotients) {
  double denominator_bits = 0;
  double all_bits = 0;
  for (const Integer& quotient : quotients.subspan(1)) {
    denominator_bits += log2(quotient + 1);
    all_bits += 2 * denominator_bits + static_cast<double>(quotients[0].bit_length());
  }
  if (all_bits > limits::list_bits) {
    fail(ErrorCode::limit_exceeded, "the {} convergents are past the limit of {} bits in all",
         {quotients.size(), limits::list_bits});
  }
  std::vector<Rational> fractions(quotients.size());
  Integer numerators[2] = {0, 1};
  Integer denominators[2] = {1, 0};
  for (std::size_t index = 0; index < quotients.size(); ++index) {
    const std::size_t older = index % 2;
    numerators[older] += quotients[index] * numerators[1 - older];
    denominators[older] += quotients[index] * denominators[1 - older];
    fractions[index] = Rational::from_lowest_terms(numerators[older], denominators[older]);
  }
  return fractions;
}

std::vector<Rational> convergents(const Rational& x) {
  return convergents_of(continued_fraction(x));
}

}  // namespace seminum
