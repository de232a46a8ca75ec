#include "poly/arithmetic/multiply.hpp"
#include "ring/instantiate.hpp"
#include "ring/narrowest.hpp"
#include "transform/convolve.hpp"

namespace seminum::poly {

template <Ring R>
Poly<R> mul_classical(const R& ring, Terms<R> f, Terms<R> g,
                      Observer<std::size_t, std::size_t, Element<R>> observer) {
  Poly<R> product(f.size() + g.size() - 1);
  if constexpr (MachineRing<R>) {
    if (!observer) {
      transform::convolve_classical(product, 0, f, g, ring);
      return product;
    }
  }
  std::vector<std::uint32_t> g_powers(g.size());
  std::size_t g_terms = 0;
  for (std::uint32_t power = 0; power < g.size(); ++power) {
    if (observer || !ring.is_zero(g[power])) g_powers[g_terms++] = power;
  }
  for (std::size_t row = 0; row < f.size(); ++row) {
    if (!observer && ring.is_zero(f[row])) continue;
    for (const std::size_t column : std::span(g_powers.data(), g_terms)) {
      Element<R> term = ring.mul(f[row], g[column]);
      observer(row, column, term);
      const bool is_first_of_its_power = row == 0 || column + 1 == g.size();
      product[row + column] = is_first_of_its_power ? std::move(term) : ring.add(product[row + column], term);
    }
  }
  return product;
}

#define SEMINUM_INSTANTIATE(R)                                 \
  template Poly<R> mul_classical(const R&, Terms<R>, Terms<R>, \
                                 Observer<std::size_t, std::size_t, Element<R>>);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
