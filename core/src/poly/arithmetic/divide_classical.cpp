#include "poly/arithmetic/classical_slice.hpp"
#include "poly/arithmetic/divide.hpp"
#include "ring/instantiate.hpp"

namespace seminum::poly {

template <Ring R>
Poly<R> divide_classical(const R& ring, Poly<R>& f, const Poly<R>& g,
                         [[maybe_unused]] Observer<std::size_t, Element<R>> observer) {
  if (f.size() < g.size()) return {};
  Poly<R> quotient(f.size() - g.size() + 1);
  const bool is_monic = g.back() == ring.one();
  const Element<R> inverse = is_monic ? g.back() : ring.divide(ring.one(), g.back());
  const std::size_t degree = g.size() - 1;
  if constexpr (ResidueRing<R>) {
    // Each term takes all that the higher terms of the quotient subtract from it at once, in one reduction.
    for (std::size_t power = quotient.size(); power-- > 0;) {
      Element<R>& leading = f[power + degree];
      if (degree > 0 && power + 1 < quotient.size())
        classical_slice<R>(ring, {&leading, 1}, degree - 1, Terms<R>(quotient).subspan(power + 1), g, true);
      quotient[power] = is_monic ? std::move(leading) : ring.mul(leading, inverse);
    }
    f.resize(degree);
    classical_slice<R>(ring, f, 0, quotient, g, true);
  } else {
    for (std::size_t power = quotient.size(); power-- > 0;) {
      quotient[power] = is_monic ? f.back() : ring.mul(f.back(), inverse);
      f.pop_back();
      if (ring.is_zero(quotient[power])) continue;
      subtract_multiple(ring, f.data() + power, Terms<R>(g.data(), degree), quotient[power]);
      observer(power, quotient[power]);
    }
  }
  trim(ring, f);
  return quotient;
}

#define SEMINUM_INSTANTIATE(R) \
  template Poly<R> divide_classical(const R&, Poly<R>&, const Poly<R>&, Observer<std::size_t, Element<R>>);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
