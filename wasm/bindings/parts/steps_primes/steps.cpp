#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/primes.hpp"
#include "values/certificate.hpp"
#include "values/primes.hpp"

namespace seminum::bindings {

static void explain_factors(Arguments& in, Reply& out) {
  const Integer n = in.take_integer();
  const auto algorithm = in.take<explain::FactorAlgorithm>();
  out(explain::factor(n, algorithm, take_effort_and_options(in)));
}

EMSCRIPTEN_BINDINGS(steps_primes) {
  expose<test_primality<explain::Explained<bool>, explain::is_prime, explain::is_prime_trial,
                        explain::is_prime_miller_rabin>,
         "n algorithm bases rounds">("explain.isPrime");
  expose<find_proof<explain::Explained<std::optional<PrimeCertificate>>, explain::prove_prime>,
         "n algorithm timeoutMs onProgress">("explain.provePrime");
  expose<explain::primes_between, "lo hi">("explain.primesBetween");
  expose<explain::prime_count, "n">("explain.primeCount");
  expose<with_partial_factors<explain_factors>, "n algorithm effort timeoutMs onProgress">("explain.factor");
  expose<explain::totient, "n">("explain.totient");
  expose<explain::order, "a m">("explain.order");
  expose<explain::primitive_root, "m">("explain.primitiveRoot");
  expose<explain::jacobi, "a n">("explain.jacobi");
  expose<explain::sqrt_mod, "a m">("explain.sqrtMod");
}

}  // namespace seminum::bindings
