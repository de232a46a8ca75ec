#include "primes/certificate/prove_prime.hpp"
#include "primes/ecpp/goldwasser_kilian.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/primes/certificate.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/primes/residues.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

PrimeCertificate proof_by_curves(const Integer& prime) {
  return prove_prime(prime, ProofAlgorithm::ecpp).value();
}

/// With true steps for its factor, so that only the curve can be at fault.
bool verifies_alone(const CertificateCurve& curve) {
  return verify_prime({2, curve.prime, prove_prime(curve.factor).value().steps, {curve}});
}

}  // namespace

TEST_CASE("curves prove primes of every size, and nothing else") {
  for (int n = -2; n < 1200; ++n) {
    const std::optional<PrimeCertificate> certificate = prove_prime(n, ProofAlgorithm::ecpp);
    REQUIRE(certificate.has_value() == is_prime(n));
    if (!certificate) continue;
    CHECK((certificate->version == 2 && certificate->prime == n && verify_prime(*certificate)));
    CHECK(certificate->curves.size() == (n > 3 ? 1 : 0));
  }
  Random random(43);
  for (const std::size_t bits : {16, 32, 48, 63, 64, 65, 66, 70, 100, 150, 260, 460})
    CHECK(verify_prime(proof_by_curves(next_prime(random_bits(random, bits) | Integer(1) << (bits - 1)))));
  // Either side of 2^64, and a prime for which Tonelli-Shanks gives way to Müller.
  const Integer word = Integer(1) << 64;
  for (const Integer& prime : {previous_prime(word).value(), next_prime(word), (Integer(3) << 189) + 1})
    CHECK(verify_prime(proof_by_curves(prime)));
}

TEST_CASE("a prime that is a square modulo no small prime is proven with larger discriminants") {
  Integer prime = 3;
  Integer modulus = 8;
  for (int small = 3; small < 200; small += 2) {
    if (!is_prime(small)) continue;
    while (jacobi(prime, small) != -1) prime += modulus;
    modulus *= small;
  }
  while (!is_prime(prime)) prime += modulus;
  CHECK(verify_prime(proof_by_curves(prime)));
}

TEST_CASE("a chain that comes to a dead end goes back") {
  std::size_t taken = 0;
  const auto count = [&](const Integer&, const ecpp::CurveOrder&, ecpp::OrderVerdict verdict) {
    if (verdict == ecpp::OrderVerdict::taken) ++taken;
  };
  const PrimeCertificate certificate =
      primes::prove_prime_observed(pow(Integer(10), 130) + 1189, ProofAlgorithm::ecpp, {}, {count, {}})
          .value();
  // If tuning changes the path, another prime is needed here.
  CHECK(taken > certificate.curves.size());
  CHECK(verify_prime(certificate));
}

TEST_CASE("the automatic proof turns to curves only past 81 digits, where n - 1 is hard") {
  const Integer hard = pow(Integer(10), 100) + 267;
  const PrimeCertificate certificate = prove_prime(hard).value();
  CHECK((certificate.version == 2 && verify_prime(certificate)));
  CHECK(certificate.curves == proof_by_curves(hard).curves);
  for (const Integer& kind :
       {next_prime(pow(Integer(10), 40)), (Integer(1) << 521) - 1, (Integer(3) << 534) + 1}) {
    const auto [version, prime, steps] = prove_prime(kind).value();
    CHECK((version == 1 && verify_prime({version, prime, steps})));
    CHECK(steps == prove_prime(kind, ProofAlgorithm::pocklington).value().steps);
  }
}

TEST_CASE("a proof reports its stages, keeps its timeout and refuses what is too long") {
  const Integer prime = pow(Integer(10), 100) + 267;
  std::vector<std::string> stages;
  WorkOptions options;
  options.on_progress = [&](const WorkProgress& progress) {
    if (stages.empty() || stages.back() != progress.stage) stages.emplace_back(progress.stage);
    CHECK((progress.fraction >= 0 && progress.fraction <= 1));
  };
  CHECK(prove_prime(prime, ProofAlgorithm::automatic, options).has_value());
  CHECK(stages == std::vector<std::string>{"testing", "factoring n - 1", "finding curve orders",
                                           "building curves", "verifying"});
  options.timeout_ms = 0;
  for (const auto algorithm : {ProofAlgorithm::automatic, ProofAlgorithm::pocklington, ProofAlgorithm::ecpp})
    CHECK_FAILS(prove_prime(prime, algorithm, options), timeout, "time ran out");
  CHECK_FAILS(prove_prime((Integer(1) << 44497) - 1, ProofAlgorithm::ecpp), limit_exceeded,
              "elliptic curves");
  CHECK_FALSE(prove_prime(Integer(3) << 44497, ProofAlgorithm::ecpp).has_value());
}

TEST_CASE("each field of each curve is checked") {
  const PrimeCertificate honest = proof_by_curves(next_prime(pow(Integer(10), 40)));
  REQUIRE(honest.curves.size() >= 2);
  using Curve = CertificateCurve;
  for (std::size_t index = 0; index < honest.curves.size(); ++index) {
    const Integer& prime = honest.curves[index].prime;
    for (const auto field :
         {&Curve::prime, &Curve::a, &Curve::b, &Curve::x, &Curve::y, &Curve::order, &Curve::factor}) {
      const Integer& value = honest.curves[index].*field;
      for (const Integer& wrong : {value + 1, value - 2, value + prime, value - prime, -value, value * 2,
                                   Integer(0), Integer(1) << 1000000}) {
        PrimeCertificate forged = honest;
        forged.curves[index].*field = wrong;
        CHECK(verify_prime(forged) == (wrong == value));
      }
    }
    PrimeCertificate forged = honest;
    forged.curves[index].order += forged.curves[index].factor;
    CHECK_FALSE(verify_prime(forged));
    forged.curves.erase(forged.curves.begin() + static_cast<std::ptrdiff_t>(index));
    CHECK_FALSE(verify_prime(forged));
  }
  CHECK_FALSE(verify_prime({1, honest.prime, honest.steps, honest.curves}));
  CHECK_FALSE(verify_prime({3, honest.prime, honest.steps, honest.curves}));
  CHECK_FALSE(verify_prime({2, honest.prime + 2, honest.steps, honest.curves}));
  CHECK_FALSE(verify_prime({2, honest.prime, {}, honest.curves}));
  // True steps for a last factor that is not below 2^64.
  CHECK_FALSE(verifies_alone(honest.curves[0]));
}

TEST_CASE("each condition of Goldwasser and Kilian is needed") {
  // y^2 = x^3 + x + 1 has 28 points modulo 23, and (3, 10) generates them. But 7 is below (23^(1/4) + 1)^2.
  CHECK_FALSE(verifies_alone({23, 1, 1, 3, 10, 28, 7}));
  // The cusp y^2 = x^3 has a group of order 23, and is no elliptic curve.
  CHECK_FALSE(verifies_alone({23, 0, 0, 1, 1, 23, 23}));
  // y^2 = x^3 + 7 has 31 points modulo 43.
  CHECK(verifies_alone({43, 0, 7, 2, 12, 31, 31}));
  CHECK_FALSE(verifies_alone({43, 0, 8, 2, 12, 31, 31}));
  CHECK_FALSE(verifies_alone({43, 0, 7, 2, 12, 37, 37}));
  CHECK_FALSE(verifies_alone({43, 0, 7, 2, 12, 62, 31}));
  // A chain may go round in a circle, but only as far as the limit.
  const CertificateCurve circle = {11, 1, 5, 0, 4, 11, 11};
  PrimeCertificate circular{2, 11, prove_prime(11).value().steps, {limits::certificate_curves, circle}};
  CHECK(verify_prime(circular));
  circular.curves.push_back(circle);
  CHECK_FALSE(verify_prime(circular));
}

TEST_CASE("no curve proves a composite") {
  Watch watch;
  int past_the_form = 0;
  for (const int n : {15, 25, 35, 49, 55}) {
    for (int order = n - 13; order <= n + 15; ++order) {
      for (int factor = 9; factor <= order; ++factor) {
        if (order % factor != 0 || !is_prime(factor)) continue;
        for (int choice = 0; choice < 200; ++choice) {
          const int a = choice % n;
          const int x = choice / 7 % n;
          const int y = choice % 11;
          const auto verdict =
              ecpp::check_curve({n, a, mod(y * y - x * x * x - a * x, n), x, y, order, factor}, watch);
          CHECK(verdict != ecpp::CurveVerdict::proves);
          if (verdict != ecpp::CurveVerdict::malformed) ++past_the_form;
        }
      }
    }
  }
  CHECK(past_the_form > 1000);
}

TEST_CASE("a point that vanishes modulo one prime of a composite proves nothing") {
  // (2, 12) has order 31 modulo 43, and (1, 0) has order 2 modulo 7. So 10 P is finite modulo 43 only, and
  // 310 P is the point at infinity, which would satisfy a verifier that took no gcd.
  const auto join = [](int modulo_43, int modulo_7) {
    return mod(modulo_43 + 43 * (modulo_7 - modulo_43), 301);
  };
  const CertificateCurve forged{301, 0, join(7, 6), join(2, 1), join(12, 0), 310, 31};
  Watch watch;
  CHECK(ecpp::check_curve(forged, watch) == ecpp::CurveVerdict::small_point);
  CHECK_FALSE(verifies_alone(forged));
}
