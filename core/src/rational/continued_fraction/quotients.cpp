#include <utility>

#include "base/fail.hpp"
#include "integer/access.hpp"
#include "integer/gcd/half_gcd.hpp"
#include "integer/limbs.hpp"
#include "rational/continued_fraction/observed.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {
namespace {

/// Gathers Euclid's subtractions into quotients. Those at odd places count subtractions from the first
/// number, and those at even places from the second.
struct QuotientList final : SubtractionFollower {
  void follow_words(std::span<const std::uint32_t> counts) override {
    for (std::size_t index = 0; index < counts.size(); ++index) {
      if (counts[index] != 0) follow(index % 2 == 0, counts[index]);
    }
  }

  void follow(bool from_a, const Integer& count) override {
    if ((quotients.size() % 2 == 0) == from_a) {
      quotients.back() += count;
    } else {
      require_terms(quotients.size() + 1);
      quotients.push_back(count);
    }
  }

  std::vector<Integer> quotients;
};

void require_listable_convergents(std::span<const Integer> quotients) {
  // A rough bound spares most lists the logarithms.
  std::uint64_t most_bits = 0;
  for (const Integer& quotient : quotients) most_bits += quotient.bit_length();
  if (2 * most_bits * quotients.size() < limits::list_bits) return;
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
}

/// older += quotient * newer. Nearly always the quotient is one limb and the signs agree, which takes one
/// pass.
void advance_convergent(Integer& older, const Integer& quotient, const Integer& newer) {
  const std::size_t size = newer.limbs().size();
  const std::size_t older_size = older.limbs().size();
  if (quotient.limbs().size() != 1 || quotient.sign() * newer.sign() != older.sign() || older_size > size) {
    older += quotient * newer;
    return;
  }
  Limb* const target = IntegerAccess::reserve(older, size + 1);
  for (std::size_t index = older_size; index < size; ++index) target[index] = 0;
  target[size] = limbs::add_multiple(target, newer.limbs(), quotient.limbs()[0]);
  IntegerAccess::finish(older, size + 1, older.is_negative());
}

}  // namespace

std::vector<Integer> continued_fraction(const Rational& x) {
  Division whole = div_mod(x.numerator(), x.denominator());
  if (whole.remainder.bit_length() > limits::continued_fraction_bits) {
    fail(ErrorCode::limit_exceeded, "the fractional part has a numerator of {} bits, past the limit of {}",
         {whole.remainder.bit_length(), limits::continued_fraction_bits});
  }
  QuotientList list;
  // Most fractions have 0.584 quotients for each bit (Lévy).
  list.quotients.reserve(whole.remainder.bit_length() / 5 * 3 + 4);
  list.quotients.push_back(std::move(whole.quotient));
  if (!x.is_integer()) {
    Integer denominator = x.denominator();
    half_gcd(denominator, whole.remainder, 0, {}, &list);
    // Both are now 1, and one more subtraction leaves zero.
    list.quotients.back() += 1;
  }
  return std::move(list.quotients);
}

std::vector<Rational> convergents_of(std::span<const Integer> quotients) {
  require_listable_convergents(quotients);
  std::vector<Rational> fractions(quotients.size());
  Integer numerators[2] = {0, 1};
  Integer denominators[2] = {1, 0};
  for (std::size_t index = 0; index < quotients.size(); ++index) {
    const std::size_t older = index % 2;
    advance_convergent(numerators[older], quotients[index], numerators[1 - older]);
    advance_convergent(denominators[older], quotients[index], denominators[1 - older]);
    fractions[index] = Rational::from_lowest_terms(numerators[older], denominators[older]);
  }
  return fractions;
}

std::vector<Rational> convergents(const Rational& x) {
  return convergents_of(continued_fraction(x));
}

}  // namespace seminum
