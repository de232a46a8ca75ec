#include "base/fail.hpp"
#include "integer/random_integer.hpp"
#include "primes/primality/probable_prime.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum {
namespace primes {
namespace {

/// Needs only squares and doublings.
Montgomery::Residue power_of_two(const Montgomery& ring, const Integer& exponent, Effort& effort) {
  const double work = product_work(ring.modulus());
  Montgomery::Residue power = ring.enter(1);
  for (std::size_t bit = exponent.bit_length(); bit-- > 0;) {
    ring.square(power, power);
    if (exponent.bit(bit)) ring.add(power, power, power);
    effort.spend(work);
  }
  return power;
}

void require_rounds(const Integer& n, std::size_t rounds) {
  if (rounds == 0) fail(ErrorCode::invalid_input, "the Miller-Rabin test needs at least one base or round");
  require_testable(n);
  require_affordable("miller-rabin", static_cast<double>(rounds) * power_work(n));
}

}  // namespace

bool passes_strong_test(const Montgomery& ring, const Integer& base, Effort& effort,
                        Observer<Integer> observer) {
  const Integer even = ring.modulus() - 1;
  const std::size_t twos = even.trailing_zeros();
  const Integer odd = even >> twos;
  Montgomery::Residue power = base == 2 ? power_of_two(ring, odd, effort) : ring.pow(ring.enter(base), odd);
  const Montgomery::Residue one = ring.enter(1);
  const Montgomery::Residue minus_one = ring.enter(even);
  for (std::size_t squarings = 0; squarings < twos; ++squarings) {
    if (observer) observer(ring.leave(power));
    if (ring.equal(power, one)) return squarings == 0;
    if (ring.equal(power, minus_one)) return true;
    ring.square(power, power);
    effort.spend(product_work(even));
  }
  return false;
}

bool passes_miller_rabin(const Integer& n, std::span<const Integer> bases,
                         Observer<std::size_t, Integer> observer) {
  const bool is_tested = n > 2 && n.is_odd();
  require_rounds(is_tested ? n : 0, bases.size());
  if (!is_tested) return n == 2;
  const Montgomery ring(n);
  Effort effort;
  for (std::size_t index = 0; index < bases.size(); ++index) {
    const Integer base = mod(bases[index], n);
    const auto report = [&](const Integer& value) { observer(index, value); };
    if (!base.is_zero() && !passes_strong_test(ring, base, effort, observer ? report : Observer<Integer>()))
      return false;
  }
  return true;
}

}  // namespace primes

bool is_prime_miller_rabin(const Integer& n, std::span<const Integer> bases) {
  return primes::passes_miller_rabin(n, bases, {});
}

std::vector<Integer> miller_rabin_bases(const Integer& n, std::size_t rounds) {
  if (rounds > limits::miller_rabin_rounds)
    fail(ErrorCode::limit_exceeded, "{} rounds are past the limit of {}",
         {rounds, limits::miller_rabin_rounds});
  const Integer choices = n > 4 && n.is_odd() ? n - 3 : 1;
  primes::require_rounds(choices, rounds);
  Random random;
  for (const Limb limb : n.limbs()) random = Random(random.next() ^ limb);
  std::vector<Integer> bases(rounds);
  for (Integer& base : bases) base = random_below(random, choices) + 2;
  return bases;
}

}  // namespace seminum
