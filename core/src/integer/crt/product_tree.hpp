#pragma once

#include <vector>

#include "seminum/base/observer.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum {

/// The subproduct tree of one or more positive moduli m[i], whose product is M.
class ProductTree {
 public:
  explicit ProductTree(std::span<const Integer> moduli);

  [[nodiscard]] const Integer& product() const { return nodes_[0]; }

  /// The remainder tree: reports for each i a number congruent to n modulo m[i], with the sign of n. It is
  /// reduced on the way down only while it has more than `short_limbs` limbs.
  void remainders(const Integer& n, std::size_t short_limbs, Observer<std::size_t, Integer> report) const;

  /// M / m[i] modulo m[i], for each i.
  [[nodiscard]] std::vector<Integer> cofactors() const;

  /// The sum of weights[i] M / m[i].
  [[nodiscard]] Integer combine(std::span<const Integer> weights) const;

 private:
  void build(std::size_t node, std::span<const Integer> moduli);
  void descend(std::size_t node, std::size_t first, std::size_t count, const Integer& n,
               std::size_t short_limbs, Observer<std::size_t, Integer> report) const;
  [[nodiscard]] Integer ascend(std::size_t node, std::span<const Integer> weights) const;

  std::size_t size_;
  /// In preorder: the children of a node over `count` moduli are at +1 and at +2 (count / 2).
  std::vector<Integer> nodes_;
};

}  // namespace seminum
