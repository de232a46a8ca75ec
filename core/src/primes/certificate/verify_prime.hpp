#pragma once

#include "base/watch.hpp"
#include "seminum/primes/certificate.hpp"

namespace seminum::primes {

/// All that `verify_prime` checks, apart from ecpp::check_curve on each curve.
bool is_valid_but_for_curves(const PrimeCertificate& certificate, Watch& watch);

}  // namespace seminum::primes
