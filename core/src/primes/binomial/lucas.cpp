#include "integer/lists.hpp"
#include "primes/binomial/binomial_mod.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::primes {
namespace {

/// Calls `visit(first, count, exponent)` for each run of factors between two marks that does not cancel. A
/// mark is twice a number whose factorial divides, or that plus 1 if it multiplies.
template <class Visit>
void for_each_factor_run(const std::vector<Integer>& marks, const Visit& visit) {
  std::int64_t exponent = 0;
  for (std::size_t index = marks.size(); index-- > 0;) {
    exponent += marks[index].is_odd() ? 1 : -1;
    const Integer below = index == 0 ? 0 : marks[index - 1] >> 1;
    const std::uint64_t count = ((marks[index] >> 1) - below).to_uint64();
    if (count != 0 && exponent != 0) visit(below + 1, count, exponent);
  }
}

}  // namespace

// The product of the binomials of the digits. All their factorials share one pass, so there are fewer than p
// factors however long n is.
Integer binomial_by_lucas(const BinomialDigits& digits, const Integer& prime, BinomialBudget& budget) {
  std::vector<Integer> marks;
  for (std::size_t row = 0; row < 3; ++row) {
    for (const Integer& digit : digits.rows[row]) {
      if (digit > 1) marks.push_back((digit << 1) + (row == 0 ? 1 : 0));
    }
  }
  sort_ascending(marks);
  double factors = 0;
  for_each_factor_run(marks, [&](const Integer&, std::uint64_t count, std::int64_t) {
    factors += static_cast<double>(count);
  });
  budget.spend(factors * rising_factor_work(prime), prime);
  Integer result = 1;
  for_each_factor_run(marks, [&](const Integer& first, std::uint64_t count, std::int64_t exponent) {
    result = result * mod_pow(rising_product(first, count, prime), exponent, prime) % prime;
  });
  return result;
}

}  // namespace seminum::primes
