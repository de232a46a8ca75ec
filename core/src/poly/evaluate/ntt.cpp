#include "seminum/poly/ntt.hpp"

#include "base/fail.hpp"
#include "poly/terms.hpp"
#include "ring/instantiate.hpp"

namespace seminum {
namespace {

/// root^T(k) for k below `count`, where T(k) = k (k - 1) / 2.
template <Ring R>
poly::Poly<R> triangular_powers(const R& ring, const Element<R>& root, std::size_t count) {
  poly::Poly<R> powers(count);
  Element<R> step = ring.one();
  powers[0] = step;
  for (std::size_t index = 1; index < count; ++index) {
    powers[index] = ring.mul(powers[index - 1], step);
    step = ring.mul(step, root);
  }
  return powers;
}

/// Bluestein's algorithm: jk = T(j + k) - T(j) - T(k) makes a transform of any length one middle product, on
/// the kernels of convolve.
template <Ring R>
[[gnu::noinline]] poly::Poly<R> bluestein_transform(const R& ring, const poly::Poly<R>& values,
                                                    const std::optional<Integer>& given, bool inverse) {
  const std::size_t length = values.size();
  require_terms(length);
  if (length == 0) return {};
  Element<R> root = ring.from_integer(ntt_root(length, ring.characteristic(), given));
  Element<R> inverse_root = ring.divide(ring.one(), root);
  if (inverse) std::swap(root, inverse_root);
  const poly::Poly<R> weights = triangular_powers(ring, inverse_root, length);
  poly::Poly<R> terms(length);
  for (std::size_t index = 0; index < length; ++index)
    terms[length - 1 - index] = ring.mul(values[index], weights[index]);
  terms = poly::mul_slice(ring, terms, triangular_powers(ring, root, 2 * length - 1), length - 1, length);
  const Element<R> scale = ring.divide(ring.one(), ring.from_integer(inverse ? length : 1));
  for (std::size_t index = 0; index < length; ++index)
    terms[index] = ring.mul(ring.mul(terms[index], weights[index]), scale);
  return terms;
}

}  // namespace

template <ResidueRing R>
std::vector<Element<R>> ntt(const R& ring, const std::vector<Element<R>>& values,
                            const std::optional<Integer>& root) {
  return bluestein_transform(ring, values, root, false);
}

template <ResidueRing R>
std::vector<Element<R>> intt(const R& ring, const std::vector<Element<R>>& values,
                             const std::optional<Integer>& root) {
  return bluestein_transform(ring, values, root, true);
}

#define SEMINUM_INSTANTIATE(R)                                                               \
  template poly::Poly<R> ntt(const R&, const poly::Poly<R>&, const std::optional<Integer>&); \
  template poly::Poly<R> intt(const R&, const poly::Poly<R>&, const std::optional<Integer>&);
SEMINUM_FOR_EACH_RESIDUE_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum
