#include "integer/crt/word_basis.hpp"

#include <algorithm>

#include "base/tuning.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {

std::vector<Integer> WordBasis::group_products(std::span<const std::uint32_t> primes) {
  std::vector<Integer> products((primes.size() + group_size - 1) / group_size);
  for (Integer& product : products) product = 1;
  for (std::size_t index = 0; index < primes.size(); ++index) products[index / group_size] *= primes[index];
  return products;
}

WordBasis::WordBasis(std::span<const std::uint32_t> primes)
    : moduli_(primes.begin(), primes.end()),
      tree_(group_products(primes)),
      half_product_(product() >> 1),
      powers_(size() * (block_size + 1)),
      cofactors_(size() * group_size),
      inverses_(size()) {
  std::vector<Integer> products = group_products(primes);
  for (std::size_t index = 0; index < size(); ++index) {
    tabulate(index, products[index / group_size]);
    inverses_[index] = 1;
  }
  // With all weights 1, the sum of the M / p has the residue of M / p modulo each p.
  for (std::size_t group = 0; group < products.size(); ++group)
    products[group] = sum_in_group(group * group_size, inverses_.data(), 1);
  reduce(tree_.combine(products), inverses_.data());
  for (std::size_t index = 0; index < size(); ++index)
    inverses_[index] = moduli_[index].try_inverse(inverses_[index]).value_or(0);
}

WordBasis::~WordBasis() = default;

void WordBasis::reduce(const Integer& n, std::uint32_t* residues, std::size_t stride) const {
  if (size() <= group_size) return reduce_in_group(0, n, residues, stride);
  tree_.remainders(n, tuning::remainder_tree, [&](std::size_t group, const Integer& remainder) {
    reduce_in_group(group * group_size, remainder, residues, stride);
  });
}

Integer WordBasis::reconstruct(const std::uint32_t* residues, std::size_t stride) const {
  if (size() <= group_size) return sum_in_group(0, residues, stride) % product();
  std::vector<Integer> sums((size() + group_size - 1) / group_size);
  for (std::size_t group = 0; group < sums.size(); ++group)
    sums[group] = sum_in_group(group * group_size, residues, stride);
  return tree_.combine(sums) % product();
}

Integer WordBasis::reconstruct_signed(const std::uint32_t* residues, std::size_t stride) const {
  Integer value = reconstruct(residues, stride);
  if (value > half_product_) value -= product();
  return value;
}

}  // namespace seminum
