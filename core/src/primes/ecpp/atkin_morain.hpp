#pragma once

#include "primes/ecpp/complex_multiplication.hpp"

namespace seminum::ecpp {

struct ChainObservers {
  OrderObserver order;
  Observer<Construction> curve;
};

/// Curves that lead from a probable prime above 3 to a factor below 2^64. Each has passed check_curve.
std::vector<CertificateCurve> atkin_morain(const Integer& prime, Watch& watch,
                                           const ChainObservers& observers);

}  // namespace seminum::ecpp
