#include "primes/certificate/verify_prime.hpp"

#include "primes/ecpp/goldwasser_kilian.hpp"
#include "primes/pocklington/pocklington.hpp"
#include "seminum/base/limits.hpp"

namespace seminum {

bool primes::is_valid_but_for_curves(const PrimeCertificate& certificate, Watch& watch) {
  const Integer* unproven = &certificate.prime;
  if (certificate.version == 1) return passes_pocklington(*unproven, certificate.steps, watch);
  const std::vector<CertificateCurve>& curves = certificate.curves;
  if (certificate.version != 2 || curves.size() > limits::certificate_curves) return false;
  if (curves.empty() && *unproven > 3) return false;
  double work = 0;
  for (const CertificateCurve& curve : curves) {
    if (curve.prime != *unproven || curve.prime.bit_length() > limits::certificate_bits) return false;
    work += ecpp::curve_check_work(curve.prime);
    unproven = &curve.factor;
  }
  return work <= limits::certificate_curve_work && unproven->fits_uint64() &&
         passes_pocklington(*unproven, certificate.steps, watch);
}

bool verify_prime(const PrimeCertificate& certificate) {
  Watch watch;
  if (!primes::is_valid_but_for_curves(certificate, watch)) return false;
  // From the short end, so that a forgery earns each long check by passing all the shorter ones.
  for (std::size_t index = certificate.version == 2 ? certificate.curves.size() : 0; index-- > 0;)
    if (ecpp::check_curve(certificate.curves[index], watch) != ecpp::CurveVerdict::proves) return false;
  return true;
}

}  // namespace seminum
