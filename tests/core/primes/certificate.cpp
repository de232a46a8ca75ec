#include "seminum/primes/certificate.hpp"

#include "seminum/primes/primality.hpp"
#include "seminum/primes/statistics.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("primes, and nothing else, have certificates that verify") {
  for (int n = -2; n < 600; ++n) {
    const std::optional<PrimeCertificate> certificate = prove_prime(n);
    CHECK(certificate.has_value() == is_prime(n));
    if (certificate) CHECK((certificate->prime == n && verify_prime(*certificate)));
  }
  Random random(41);
  for (std::size_t bits = 20; bits <= 140; bits += 10)
    CHECK(verify_prime(prove_prime(next_prime(random_bits(random, bits))).value()));
}

TEST_CASE("a proof needs only half of n - 1") {
  const Integer hard = next_prime(Integer(3) << 200) * next_prime(Integer(5) << 210);
  Integer prime = (hard << 430) + 1;
  while (!is_prime(prime)) prime += hard << 430;
  CHECK(prove_prime(prime).value().steps.size() == 1);
}

TEST_CASE("no choice of witnesses proves a composite") {
  const std::vector<CertificateStep> small_primes = {{3, 2, 2}, {5, 2, 2}, {7, 2, 3}, {7, 3, 2}};
  // Carmichael numbers, a strong pseudoprime, a square, and 2^2 + 1 times 2^3 + 1.
  for (const int n : {561, 1105, 1729, 2047, 9, 25, 45, 65}) {
    std::size_t accepted = 0;
    for (int witness = 0; witness <= 70; ++witness) {
      for (int subset = 1; subset < 16; ++subset) {
        PrimeCertificate forged{1, n, small_primes};
        for (int bit = 0; bit < 4; ++bit) {
          if ((subset >> bit & 1) != 0) forged.steps.push_back({n, bit == 0 ? 2 : 2 * bit + 1, witness});
        }
        if (verify_prime(forged)) ++accepted;
      }
    }
    CHECK(accepted == 0);
  }
}

TEST_CASE("each rule of a certificate is enforced") {
  const std::vector<CertificateStep> steps = {{3, 2, 2}, {7, 2, 3}, {7, 3, 2}};
  CHECK(verify_prime({1, 7, steps}));
  CHECK_FALSE(verify_prime({2, 7, steps}));
  CHECK_FALSE(verify_prime({1, 3, steps}));
  CHECK_FALSE(verify_prime({1, 3, {}}));
  CHECK_FALSE(verify_prime({1, 1, {{1, 2, 2}}}));
  CHECK_FALSE(verify_prime({1, -3, {{-3, 2, 2}}}));
  // A factor that is not proven, is repeated, is zero, or does not divide.
  CHECK_FALSE(verify_prime({1, 7, {{7, 2, 3}, {7, 3, 2}}}));
  CHECK_FALSE(verify_prime({1, 7, {{7, 2, 3}, {7, 2, 3}}}));
  CHECK_FALSE(verify_prime({1, 7, {{7, 0, 3}}}));
  CHECK_FALSE(verify_prime({1, 5, {{3, 2, 2}, {5, 2, 2}, {5, 3, 2}}}));
  // 14 meets both conditions for 15, but 2 is too little of 14.
  CHECK_FALSE(verify_prime({1, 15, {{15, 2, 14}}}));
  // A composite whose own step fails cannot serve as a factor.
  CHECK_FALSE(verify_prime({1, 19, {{9, 2, 8}, {19, 9, 2}}}));
  CHECK_FALSE(verify_prime({1, 5, {{3, 2, 2}, {7, 3, 2}, {5, 2, 2}}}));
  const Integer huge = (Integer(1) << 1000000) + 1;
  CHECK_FALSE(verify_prime({1, huge, {{huge, 2, 3}}}));
}

TEST_CASE("strong liars and the statistics of factors") {
  CHECK(strong_liars(221) == std::vector<Integer>{1, 21, 47, 174, 200, 220});
  CHECK(strong_liars(97).empty());
  CHECK(strong_liars(100).empty());
  CHECK(strong_liars(1).empty());
  CHECK_FAILS(strong_liars(Integer(1) << 40), limit_exceeded, "limit");

  const FactorStatistics statistics = factor_statistics(100);
  CHECK(statistics.counts == std::vector<std::uint32_t>{1, 35, 56, 8});
  CHECK(statistics.averages.back().average == 1.71);
  CHECK(statistics.averages.back().log_log == doctest::Approx(1.52718));
  CHECK(factor_statistics(1).averages.empty());
  CHECK_FAILS(factor_statistics(0), invalid_input, "at least 1");
}
