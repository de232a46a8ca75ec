#pragma once

#include "poly/terms.hpp"
#include "seminum/poly/series.hpp"

namespace seminum::poly {

/// Given the number of correct terms and the series so far.
template <Ring R>
using SeriesObserver = Observer<std::size_t, Poly<R>>;

/// Given the number of terms that the next step makes correct, and the value and slope of phi before it.
template <Ring R>
using ResidualObserver = Observer<std::size_t, Poly<R>, Poly<R>>;

/// The inverse of a coefficient, or an error that names it as the `role` it plays and says why it has none.
template <Ring R>
Element<R> invert_coefficient(const R& ring, const Element<R>& coefficient, const char* role);

/// Newton's iteration for 1 / f, which gives all the terms, untrimmed.
template <Ring R>
Poly<R> inverse_newton(const R& ring, const Poly<R>& f, std::size_t terms, SeriesObserver<R> observer = {});

/// series_root, over any ring in which the slope at the start is a unit.
template <Ring R>
Poly<R> series_root_newton(const R& ring, const std::vector<Poly<R>>& phi, const Element<R>& start,
                           std::size_t terms, SeriesObserver<R> observer = {},
                           ResidualObserver<R> before_step = {});

}  // namespace seminum::poly
