#include "boundary/expose.hpp"
#include "values/primes.hpp"

namespace seminum::bindings {
namespace {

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

}  // namespace

EMSCRIPTEN_BINDINGS(proofs) {
  expose<prove_prime, "n">("provePrime");
  expose<verify_certificate, "prime steps">("verifyPrime");
}

}  // namespace seminum::bindings
