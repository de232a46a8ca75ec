#include <algorithm>

#include "poly/arithmetic/multiply.hpp"
#include "ring/instantiate.hpp"

namespace seminum::poly {
namespace {

template <Ring R>
void accumulate_terms(const R& ring, Poly<R>& target, std::size_t shift, Terms<R> terms,
                      bool subtract = false) {
  for (std::size_t power = 0; power < terms.size(); ++power) {
    Element<R>& term = target[shift + power];
    term = subtract ? ring.sub(term, terms[power]) : ring.add(term, terms[power]);
  }
}

template <Ring R>
Poly<R> sum_of_halves(const R& ring, Terms<R> f, std::size_t half) {
  Poly<R> sum(half);
  std::copy_n(f.data(), half, sum.data());
  accumulate_terms(ring, sum, 0, f.subspan(half));
  return sum;
}

}  // namespace

template <Ring R>
Poly<R> mul_karatsuba(const R& ring, Terms<R> f, Terms<R> g, std::size_t cut_over,
                      Observer<KaratsubaSplit<R>> observer) {
  if (f.size() < g.size()) std::swap(f, g);
  if (g.size() < std::max<std::size_t>(cut_over, 2)) {
    if constexpr (std::is_same_v<R, CountingRing>) {
      // With an observer, products with a zero are made and counted like any other.
      Poly<R> product = mul_classical(ring, f, g, [](std::size_t, std::size_t, const Rational&) {});
      observer({f, g, 0, {}, {}, {}, product});
      return product;
    } else {
      return mul_classical(ring, f, g);
    }
  }
  const std::size_t half = (f.size() + 1) / 2;
  const bool g_splits = g.size() > half;
  Poly<R> low = mul_karatsuba(ring, f.first(half), g_splits ? g.first(half) : g, cut_over, observer);
  Poly<R> high = mul_karatsuba(ring, f.subspan(half), g_splits ? g.subspan(half) : g, cut_over, observer);
  Poly<R> product(f.size() + g.size() - 1);
  std::copy(low.begin(), low.end(), product.data());
  if (!g_splits) {
    accumulate_terms(ring, product, half, high);
    if constexpr (std::is_same_v<R, CountingRing>) observer({f, g, half, low, high, {}, product});
    return product;
  }
  std::copy(high.begin(), high.end(), product.data() + 2 * half);
  Poly<R> middle =
      mul_karatsuba(ring, sum_of_halves(ring, f, half), sum_of_halves(ring, g, half), cut_over, observer);
  accumulate_terms(ring, middle, 0, low, true);
  accumulate_terms(ring, middle, 0, high, true);
  accumulate_terms(ring, product, half, middle);
  if constexpr (std::is_same_v<R, CountingRing>) observer({f, g, half, low, middle, high, product});
  return product;
}

#define SEMINUM_INSTANTIATE(R) \
  template Poly<R> mul_karatsuba(const R&, Terms<R>, Terms<R>, std::size_t, Observer<KaratsubaSplit<R>>);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
