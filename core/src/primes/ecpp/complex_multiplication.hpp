#pragma once

#include <optional>

#include "primes/ecpp/order_search.hpp"
#include "seminum/primes/certificate.hpp"

namespace seminum::ecpp {

/// How a curve was made.
struct Construction {
  const CertificateCurve& curve;
  const Discriminant& discriminant;
  const std::vector<Integer>& class_polynomial;
  const Integer& j;
};

/// A curve of this order with a point that passes check_curve. Only a composite modulus has none.
std::optional<CertificateCurve> curve_of_order(const CurveOrder& wanted, SquareRoots& roots, Watch& watch,
                                               Observer<Construction> observer);

}  // namespace seminum::ecpp
