#include "integer/crt/product_tree.hpp"

namespace seminum {

ProductTree::ProductTree(std::span<const Integer> moduli) : size_(moduli.size()), nodes_(2 * size_ - 1) {
  build(0, moduli);
}

void ProductTree::build(std::size_t node, std::span<const Integer> moduli) {
  const std::size_t half = moduli.size() / 2;
  if (half == 0) {
    nodes_[node] = moduli[0];
    return;
  }
  build(node + 1, moduli.first(half));
  build(node + 2 * half, moduli.subspan(half));
  nodes_[node] = nodes_[node + 1] * nodes_[node + 2 * half];
}

void ProductTree::remainders(const Integer& n, std::size_t short_limbs,
                             Observer<std::size_t, Integer> report) const {
  descend(0, 0, size_, n, short_limbs, report);
}

void ProductTree::descend(std::size_t node, std::size_t first, std::size_t count, const Integer& n,
                          std::size_t short_limbs, Observer<std::size_t, Integer> report) const {
  if (n.limbs().size() > short_limbs && compare_magnitudes(n, nodes_[node]) >= 0)
    return descend(node, first, count, n % nodes_[node], short_limbs, report);
  if (count == 1) return report(first, n);
  const std::size_t half = count / 2;
  descend(node + 1, first, half, n, short_limbs, report);
  descend(node + 2 * half, first + half, count - half, n, short_limbs, report);
}

std::vector<Integer> ProductTree::cofactors() const {
  // Every term of the sum of the M / m[j] but one is a multiple of m[i].
  std::vector<Integer> values(size_);
  for (Integer& value : values) value = 1;
  remainders(combine(values), 0, [&](std::size_t index, const Integer& value) { values[index] = value; });
  return values;
}

Integer ProductTree::combine(std::span<const Integer> weights) const {
  return ascend(0, weights);
}

Integer ProductTree::ascend(std::size_t node, std::span<const Integer> weights) const {
  const std::size_t half = weights.size() / 2;
  if (half == 0) return weights[0];
  Integer sum = ascend(node + 1, weights.first(half)) * nodes_[node + 2 * half];
  sum += ascend(node + 2 * half, weights.subspan(half)) * nodes_[node + 1];
  return sum;
}

}  // namespace seminum
