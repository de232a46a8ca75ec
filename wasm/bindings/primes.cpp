#include "seminum/explain/primes.hpp"

#include <emscripten.h>

#include "expose.hpp"
#include "primes.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/primes/residues.hpp"
#include "seminum/primes/sieve.hpp"
#include "seminum/primes/statistics.hpp"

namespace seminum::bindings {
namespace {

enum class PrimalityTest { automatic, trial, miller_rabin };

/// Reads n, the test, its bases or null, its rounds, and whether to give the steps.
void test_primality(Arguments& in, Reply& out) {
  const Integer n = in.take_integer();
  const auto test = in.take<PrimalityTest>();
  const bool has_bases = !in.take_null();
  std::vector<Integer> bases;
  if (has_bases) read(in, bases);
  const auto rounds = in.take<std::size_t>();
  const bool with_steps = in.take<bool>();
  in.done();
  const bool is_trial = test == PrimalityTest::trial;
  if (test == PrimalityTest::miller_rabin) {
    if (!has_bases) bases = miller_rabin_bases(n, rounds);
    return with_steps ? out(explain::is_prime_miller_rabin(n, bases)) : out(is_prime_miller_rabin(n, bases));
  }
  if (with_steps) return out(is_trial ? explain::is_prime_trial(n) : explain::is_prime(n));
  out(is_trial ? is_prime_trial(n) : is_prime(n));
}

/// Reads the prime, then the three numbers of each step in one list.
void verify_certificate(Arguments& in, Reply& out) {
  PrimeCertificate certificate;
  certificate.prime = in.take_integer();
  for (std::size_t left = in.begin_list() / 3; left > 0; --left)
    certificate.steps.push_back({in.take_integer(), in.take_integer(), in.take_integer()});
  in.end_list();
  in.done();
  out(verify_prime(certificate));
}

void reply_factor_statistics(Arguments& in, Reply& out) {
  const Integer n = in.take_integer();
  in.done();
  const FactorStatistics statistics = factor_statistics(n);
  out.put_list(2);
  out.put_words(statistics.counts);
  out.put_list(statistics.averages.size());
  for (const FactorAverage& point : statistics.averages) out(point.up_to, point.average, point.log_log);
}

}  // namespace

/// A word skips the message and Embind, which would cost more than the test.
extern "C" EMSCRIPTEN_KEEPALIVE bool seminum_is_prime_word(std::uint64_t n) {
  return is_prime_word(n);
}

EMSCRIPTEN_BINDINGS(primes) {
  expose<test_primality>("isPrime");
  expose<prove_prime>("provePrime");
  expose<verify_certificate>("verifyPrime");
  expose<next_prime>("nextPrime");
  expose<previous_prime>("previousPrime");
  expose<primes_between>("primesBetween");
  expose<prime_count>("primeCount");
  expose<strong_liars>("strongLiars");
  expose<reply_factor_statistics>("factorStatistics");
  expose<divisors>("divisors");
  expose<totient>("totient");
  expose<order>("order");
  expose<primitive_root>("primitiveRoot");
  expose<jacobi>("jacobi");
  expose<sqrt_mod>("sqrtMod");
  expose<explain::prove_prime>("explain.provePrime");
  expose<explain::primes_between>("explain.primesBetween");
  expose<explain::prime_count>("explain.primeCount");
  expose<explain::totient>("explain.totient");
  expose<explain::order>("explain.order");
  expose<explain::primitive_root>("explain.primitiveRoot");
  expose<explain::jacobi>("explain.jacobi");
  expose<explain::sqrt_mod>("explain.sqrtMod");
}

}  // namespace seminum::bindings
