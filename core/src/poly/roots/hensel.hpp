#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/poly/poly.hpp"

namespace seminum::poly {

/// Given each number of digits and the root to that precision.
using LiftObserver = Observer<std::size_t, Integer>;

/// Hensel lifting: the root modulo p^digits above a root in [0, p), or nothing if the derivative there is no
/// unit modulo p.
std::optional<Integer> hensel_lift_root(const Poly<Integers>& f, const Integer& root, const Integer& p,
                                        std::size_t digits, LiftObserver observer = {});

Integer hensel_lift_observed(const Poly<Rationals>& f, const Integer& root, const Integer& p, std::size_t k,
                             LiftObserver observer);

/// Refuses more than limits::lifting_work, counted in terms times bits.
void require_liftable(double work);

}  // namespace seminum::poly
