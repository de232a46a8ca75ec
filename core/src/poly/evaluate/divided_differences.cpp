#include "poly/evaluate/evaluate.hpp"
#include "seminum/ring/counting_ring.hpp"

namespace seminum::poly {

template <Ring R>
Poly<R> interpolate_newton(const R& ring, const std::vector<Element<R>>& xs, std::vector<Element<R>> ys,
                           Observer<std::size_t, std::size_t, Element<R>> observer) {
  require_as_many_values(xs.size(), ys.size());
  for (std::size_t order = 1; order < xs.size(); ++order) {
    Element<R> earlier = ys[order - 1];
    for (std::size_t place = order; place < xs.size(); ++place) {
      const Element<R> width = ring.sub(xs[place], xs[place - order]);
      if (!ring.try_inverse(width))
        refuse_points(ring.to_rational(xs[place - order]), ring.to_rational(xs[place]),
                      ring.characteristic());
      const Element<R> rise = ring.sub(ys[place], earlier);
      earlier = ys[place];
      ys[place] = ring.divide(rise, width);
      observer(order, place, ys[place]);
    }
  }
  // Multiplies out d0 + (x - x0)(d1 + (x - x1)(d2 + ...)) from the inside.
  for (std::size_t inner = xs.size(); inner-- > 0;) {
    for (std::size_t power = inner; power + 1 < xs.size(); ++power)
      ring.sub_product(ys[power], ys[power + 1], xs[inner]);
  }
  trim(ring, ys);
  return ys;
}

template Poly<CountingRing> interpolate_newton(const CountingRing&, const std::vector<Rational>&,
                                               std::vector<Rational>,
                                               Observer<std::size_t, std::size_t, Rational>);

}  // namespace seminum::poly
