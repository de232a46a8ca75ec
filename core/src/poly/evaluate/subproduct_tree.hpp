#pragma once

#include "poly/terms.hpp"

namespace seminum::poly {

/// The products of x - point over halves, quarters and so on of a list of points, over Residues or
/// WordResidues. Each is kept reversed, as the product of 1 - point t.
template <Ring R>
class SubproductTree {
 public:
  /// At least one point. The ring and the points must outlive this.
  SubproductTree(const R& ring, Terms<R> points);

  /// The product of x - point over all the points.
  [[nodiscard]] Poly<R> product() const;
  /// Writes the value of f at each point.
  void evaluate(const Poly<R>& f, Element<R>* values) const;
  /// The sum of weights[i] product / (x - points[i]), untrimmed.
  [[nodiscard]] Poly<R> combine(const Element<R>* weights) const;

 private:
  void build(std::size_t node, Terms<R> points);
  void descend(std::size_t node, Terms<R> points, const Poly<R>& fraction, Element<R>* values) const;
  [[nodiscard]] Poly<R> ascend(std::size_t node, Terms<R> points, const Element<R>* weights) const;

  const R& ring_;
  Terms<R> points_;
  /// The halves of node k are 2k and 2k + 1, and the root is 1.
  std::vector<Poly<R>> nodes_;
};

}  // namespace seminum::poly
