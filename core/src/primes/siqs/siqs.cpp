#include "primes/siqs/siqs.hpp"

#include <algorithm>
#include <cmath>

#include "base/random.hpp"
#include "base/tuning.hpp"
#include "base/word_montgomery.hpp"
#include "primes/factor/methods.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/base/word_modulus.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::primes {
namespace {

/// Smaller primes in A make larger families, but are lost to the sieve.
std::size_t count_a_primes(const FactorBase& base, double a_bits) {
  const double prime_bits = std::min(std::log2(base.primes[base.size / 3]), tuning::sieve_a_prime_bits);
  const double least_bits = std::log2(base.primes[base.first_sieved + 8]);
  return static_cast<std::size_t>(std::min(std::ceil(a_bits / prime_bits), a_bits / least_bits));
}

/// The larger prime of what the base left of a value, or 1 for 1. Zero if it is not worth finding.
std::uint64_t larger_prime(const FactorBase& base, std::uint64_t rest) {
  const std::uint64_t last = base.primes[base.size - 1];
  if (rest < last * last) return rest;
  constexpr std::uint32_t bases[] = {2};
  if (static_cast<double>(rest) > base.cofactor_bound || passes_strong_tests(rest, bases)) return 0;
  const std::uint64_t divisor = split_word(rest);
  return std::max(divisor, rest / divisor);
}

}  // namespace

bool is_sievable(const Integer& n, FactorEffort depth) {
  return !n.fits_uint64() &&
         n.bit_length() <= (depth == FactorEffort::deep ? limits::deep_sieve_bits : limits::sieve_bits);
}

QuadraticSieve::QuadraticSieve(const FactorBase& base)
    : base_(base),
      ideal_a_bits_((log2(base.discriminant) + 1) / 2 - std::log2(base.interval)),
      a_primes_(count_a_primes(base, ideal_a_bits_)),
      roots_(base, a_primes_) {}

QuadraticSieve::~QuadraticSieve() = default;

double QuadraticSieve::family_work() const {
  return std::ldexp(base_.interval / 2.0 + 3.0 * base_.size, static_cast<int>(a_primes_) - 1);
}

void QuadraticSieve::choose_a(std::size_t family) {
  Random random(Random(family).next());
  a_ = 1;
  for (std::size_t term = 0; term < a_primes_; ++term) {
    // Each prime is near the size that would share out what is left evenly, and the last makes up the
    // product.
    const std::size_t left = a_primes_ - term;
    const double wobble = left == 1 ? 0 : (static_cast<double>(random.below(1024)) - 512) / 640;
    const double bits = (ideal_a_bits_ - log2(a_)) / static_cast<double>(left) + wobble;
    const double wanted = std::exp2(std::min(bits, 15.0));
    std::uint32_t index = base_.first_sieved;
    while (index < base_.size / 2 && base_.primes[index] < wanted) ++index;
    // A small base has few such products, so the choice widens before they repeat.
    index += random.below(1 + std::min<std::size_t>(64 * family / base_.size, 16));
    while (base_.square_roots[index] == 0 || mod_word(a_, base_.primes[index]) == 0) ++index;
    a_indices_[term] = index;
    a_ *= base_.primes[index];
  }
}

void QuadraticSieve::sieve_family(std::size_t family, WordList& relations, Effort& effort) {
  choose_a(family);
  // B has one term for each prime q of A: a root of the discriminant modulo q, and zero modulo the others.
  Integer doubled_terms[most_a_primes];
  std::uint32_t shares[most_a_primes];
  b_ = base_.discriminant.is_odd() ? a_ : 0;
  for (std::size_t term = 0; term < a_primes_; ++term) {
    const std::uint32_t prime = base_.primes[a_indices_[term]];
    const WordModulus field(prime);
    Integer& value = doubled_terms[term];
    value = a_ / prime << 1;
    shares[term] =
        field.mul(base_.square_roots[a_indices_[term]], field.pow(mod_word(value, prime), prime - 2));
    value *= shares[term];
    b_ += value;
    value <<= 1;
  }
  roots_.start({a_indices_, a_primes_}, shares);

  // The signs run through a Gray code. The last is fixed, since -B gives the same values as B.
  for (std::uint32_t step = 1;; ++step) {
    sieve_polynomial(relations);
    effort.check_timeout();
    const auto term = static_cast<std::size_t>(std::countr_zero(step));
    if (term + 1 == a_primes_) return;
    const bool becomes_negative = ((step >> (term + 1)) & 1) == 0;
    b_ = becomes_negative ? b_ - doubled_terms[term] : b_ + doubled_terms[term];
    roots_.flip(term, becomes_negative);
  }
}

void QuadraticSieve::sieve_polynomial(WordList& relations) {
  c_ = (b_ * b_ - base_.discriminant) / a_ >> 2;
  const double a = a_.to_double();
  const double b = b_.to_double();
  const double c = c_.to_double();
  const auto low_a = static_cast<std::uint32_t>(a_.to_uint64());
  const auto low_b = static_cast<std::uint32_t>(b_.to_uint64());
  const auto low_c = static_cast<std::uint32_t>(c_.to_uint64());
  const double large_bits = std::log2(base_.cofactor_bound);
  const double allowance = tuning::sieve_allowance + base_.first_sieved * tuning::sieve_allowance_per_prime;
  const auto threshold = static_cast<std::uint32_t>(std::log2(-c) - large_bits - allowance);
  roots_.sieve(threshold);

  for (std::uint32_t position = 0; (position = roots_.next_candidate(position)) < base_.interval;
       ++position) {
    // A closer look, with the true size of the value and its small primes, before any division.
    const std::uint32_t low_x = position - base_.interval / 2;
    const double x = static_cast<std::int32_t>(low_x);
    const int twos = std::countr_zero((low_a * low_x + low_b) * low_x + low_c);
    const auto exponent =
        static_cast<int>((__builtin_bit_cast(std::uint64_t, (a * x + b) * x + c) >> 52) & 2047) - 1023;
    const int unexplained = exponent - twos - static_cast<int>(threshold + roots_.excess(position));
    if (unexplained <= large_bits + tuning::sieve_final_allowance) try_relation(position, relations);
  }
}

void QuadraticSieve::try_relation(std::uint32_t position, WordList& relations) const {
  const Integer x = static_cast<std::int32_t>(position - base_.interval / 2);
  const Integer ax = a_ * x;
  Integer y = ax + b_;
  Integer value = y * x + c_;
  if (value.is_zero()) return;
  y += ax;

  // The value is below 2^200, so its factors and those of 4 A have room.
  std::uint32_t indices[Relation::most_factors];
  std::uint32_t* end = std::copy_n(a_indices_, a_primes_, indices);
  if (value.is_negative()) *end++ = base_.size;
  const std::size_t twos = value.trailing_zeros();
  end = std::fill_n(end, twos + 2, 0);
  value >>= twos;
  const std::uint64_t rest = roots_.divide_out(position, value.limbs(), end);
  const std::uint64_t large = larger_prime(base_, rest);
  if (large == 0 || large > base_.large_bound) return;
  std::uint32_t record[Relation::most_words] = {};
  const Relation relation(record, y.limbs(), static_cast<std::uint32_t>(large),
                          static_cast<std::uint32_t>(rest / large), {indices, end});
  relations.append({record, relation.length()});
}

Integer split_by_siqs(const Integer& n, Effort& effort) {
  effort.begin(FactorStage::quadratic_sieve, n);
  const FactorBase base(n);
  QuadraticSieve sieve(base);
  RelationSet relations(n);
  for (std::size_t family = 0;; ++family) {
    sieve.sieve_family(family, relations.words(), effort);
    const double done = relations.update();
    effort.advance(done, 0);
    if (done < 1) continue;
    Integer divisor = relations.find_divisor(base, effort);
    if (!divisor.is_zero()) return divisor;
  }
}

}  // namespace seminum::primes
