#include "poly/evaluate/subproduct_tree.hpp"

#include <bit>

#include "base/tuning.hpp"
#include "poly/evaluate/evaluate.hpp"
#include "poly/series/series.hpp"

namespace seminum::poly {
namespace {

constexpr std::size_t leaf_points = tuning::subproduct_leaf;

/// Multiplies the first `size` terms by 1 - point t.
template <Ring R>
void multiply_by_point(const R& ring, Poly<R>& f, std::size_t size, const Element<R>& point) {
  subtract_multiple(ring, f.data() + 1, slice(f, 0, size), point);
}

}  // namespace

template <Ring R>
SubproductTree<R>::SubproductTree(const R& ring, Terms<R> points)
    : ring_(ring), points_(points), nodes_(2 * std::bit_ceil((points.size() - 1) / leaf_points + 1)) {
  build(1, points);
}

template <Ring R>
void SubproductTree<R>::build(std::size_t node, Terms<R> points) {
  Poly<R>& product = nodes_[node];
  if (points.size() <= leaf_points) {
    product = Poly<R>(points.size() + 1);
    product[0] = ring_.one();
    for (std::size_t index = 0; index < points.size(); ++index)
      multiply_by_point(ring_, product, index + 1, points[index]);
    return;
  }
  const std::size_t half = points.size() / 2;
  build(2 * node, points.first(half));
  build(2 * node + 1, points.subspan(half));
  product = mul_slice(ring_, nodes_[2 * node], nodes_[2 * node + 1], 0, points.size() + 1);
}

template <Ring R>
Poly<R> SubproductTree<R>::product() const {
  return reversed(nodes_[1], points_.size() + 1, points_.size() + 1);
}

// Bernstein's scaled remainders: a node carries the leading terms in t = 1 / x of (f mod P) / P, where P is
// its product. Multiplying by one half of P gives those of the other half, so only the root divides.
template <Ring R>
void SubproductTree<R>::evaluate(const Poly<R>& f, Element<R>* values) const {
  const std::size_t size = std::max(f.size(), points_.size());
  descend(1, points_,
          mul_slice(ring_, reversed(f, size, size), inverse_newton(ring_, nodes_[1], size),
                    size - points_.size(), points_.size()),
          values);
}

template <Ring R>
void SubproductTree<R>::descend(std::size_t node, Terms<R> points, const Poly<R>& fraction,
                                Element<R>* values) const {
  const std::size_t size = points.size();
  if (size <= leaf_points) {
    const Poly<R> remainder = reversed(mul_slice(ring_, fraction, nodes_[node], 0, size), size, size);
    for (std::size_t index = 0; index < size; ++index)
      values[index] = horner(ring_, remainder, points[index]);
    return;
  }
  const std::size_t half = size / 2;
  descend(2 * node, points.first(half), mul_slice(ring_, fraction, nodes_[2 * node + 1], size - half, half),
          values);
  descend(2 * node + 1, points.subspan(half), mul_slice(ring_, fraction, nodes_[2 * node], half, size - half),
          values + half);
}

template <Ring R>
Poly<R> SubproductTree<R>::combine(const Element<R>* weights) const {
  return reversed(ascend(1, points_, weights), points_.size(), points_.size());
}

template <Ring R>
Poly<R> SubproductTree<R>::ascend(std::size_t node, Terms<R> points, const Element<R>* weights) const {
  const std::size_t size = points.size();
  if (size <= leaf_points) {
    // The sum of weight / (1 - point t) as a series, times the product.
    Poly<R> series(size);
    for (std::size_t index = 0; index < size; ++index) {
      Element<R> term = weights[index];
      for (Element<R>& sum : series) {
        sum = ring_.add(sum, term);
        term = ring_.mul(term, points[index]);
      }
    }
    return mul_slice(ring_, series, nodes_[node], 0, size);
  }
  const std::size_t half = size / 2;
  Poly<R> sum =
      mul_slice(ring_, ascend(2 * node, points.first(half), weights), nodes_[2 * node + 1], 0, size);
  add_at(ring_, sum, 0,
         mul_slice(ring_, ascend(2 * node + 1, points.subspan(half), weights + half), nodes_[2 * node], 0,
                   size));
  return sum;
}

template class SubproductTree<Residues>;
template class SubproductTree<WordResidues>;
template class SubproductTree<WideResidues>;

}  // namespace seminum::poly
