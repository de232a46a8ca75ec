#include "poly/arithmetic/classical_slice.hpp"

#include "base/tuning.hpp"
#include "poly/terms.hpp"
#include "ring/instantiate.hpp"
#include "ring/product_sum.hpp"
#include "transform/convolve.hpp"

namespace seminum::poly {

template <ResidueRing R>
void classical_slice(const R& ring, std::span<Element<R>> slice, std::size_t begin, Terms<R> f, Terms<R> g,
                     bool subtract) {
  if (f.size() < g.size()) std::swap(f, g);
  if constexpr (MachineRing<R>) {
    const std::size_t rows = cut_over_for(ring, tuning::word_poly_by_rows, tuning::wide_poly_by_rows, 0);
    if (!subtract || begin > 0 || g.size() >= rows || slice.size() < 8 * g.size())
      return transform::convolve_classical(slice, begin, f, g, ring, subtract);
    for (std::size_t power = 0; power < g.size(); ++power)
      subtract_multiple(ring, &slice[power], f.first(std::min(f.size(), slice.size() - power)), g[power]);
  } else {
    ProductSum sum(ring.characteristic());
    for (Integer& target : slice) {
      const std::size_t stop = std::min(begin + 1, g.size());
      for (std::size_t at = begin < f.size() ? 0 : begin - f.size() + 1; at < stop; ++at)
        sum.add_product(f[begin - at], g[at]);
      sum.move_to(target, subtract);
      ++begin;
    }
  }
}

#define SEMINUM_INSTANTIATE(R) \
  template void classical_slice(const R&, std::span<Element<R>>, std::size_t, Terms<R>, Terms<R>, bool);
SEMINUM_FOR_EACH_RESIDUE_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
