#include "boundary/expose.hpp"
#include "values/certificate.hpp"

namespace seminum::bindings {
namespace {

/// The numbers of all the steps are in one list, and those of the curves in another.
void verify_certificate(Arguments& in, Reply& out) {
  PrimeCertificate certificate;
  certificate.version = static_cast<unsigned>(in.take<std::size_t>());
  certificate.prime = in.take_integer();
  for (std::size_t left = in.begin_list() / 3; left > 0; --left)
    certificate.steps.push_back({in.take_integer(), in.take_integer(), in.take_integer()});
  in.end_list();
  certificate.curves = std::vector<CertificateCurve>(in.begin_list() / 7);
  for (auto& [prime, a, b, x, y, order, factor] : certificate.curves)
    for (Integer* number : {&prime, &a, &b, &x, &y, &order, &factor}) *number = in.take_integer();
  in.end_list();
  in.done();
  out(verify_prime(certificate));
}

}  // namespace

EMSCRIPTEN_BINDINGS(proofs) {
  expose<find_proof<std::optional<PrimeCertificate>, prove_prime>, "n algorithm timeoutMs onProgress">(
      "provePrime");
  expose<verify_certificate, "version prime steps curves">("verifyPrime");
}

}  // namespace seminum::bindings
