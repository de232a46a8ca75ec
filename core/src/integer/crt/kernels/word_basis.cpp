#include "integer/crt/word_basis.hpp"

#include <algorithm>

#include "base/simd.hpp"
#include "integer/access.hpp"
#include "integer/limbs.hpp"

namespace seminum {
namespace {

/// start + the sum of limbs[j] powers[j], modulo m; powers[1] is 2^32 mod m. The sum is kept modulo 2^64
/// beside the sum of the terms' upper halves, and those two determine it.
std::uint32_t reduce_dot_product(const WordModulus& modulus, const Limb* limbs, std::size_t count,
                                 const std::uint32_t* powers, std::uint64_t start) {
  using namespace simd;
  U64x2 wrapped_lanes{start, 0};
  U64x2 upper_lanes{start >> limb_bits, 0};
  std::size_t index = 0;
#pragma GCC unroll 1
  for (; index + 4 <= count; index += 4) {
    const auto digits = load<U32x4>(limbs + index);
    const auto weights = load<U32x4>(powers + index);
    const U64x2 first = widening_multiply_low(digits, weights);
    const U64x2 second = widening_multiply_high(digits, weights);
    wrapped_lanes += first + second;
    upper_lanes += (first >> limb_bits) + (second >> limb_bits);
  }
  std::uint64_t wrapped = wrapped_lanes[0] + wrapped_lanes[1];
  std::uint64_t upper = upper_lanes[0] + upper_lanes[1];
  for (std::size_t left = count % 4; left > 0; --left, ++index) {
    const std::uint64_t term = std::uint64_t{limbs[index]} * powers[index];
    wrapped += term;
    upper += term >> limb_bits;
  }
  upper += (wrapped - (upper << limb_bits)) >> limb_bits;
  return modulus.reduce(std::uint64_t{modulus.reduce(upper)} * powers[1] + static_cast<Limb>(wrapped));
}

}  // namespace

std::size_t WordBasis::group_end(std::size_t first) const {
  return std::min(size(), first + group_size);
}

void WordBasis::tabulate(std::size_t index, const Integer& group_product) {
  const WordModulus& modulus = moduli_[index];
  std::uint32_t* powers = &powers_[index * (block_size + 1)];
  powers[0] = 1;
  powers[1] = modulus.reduce(std::uint64_t{1} << limb_bits);
  // From the halves of the exponent, so that no product waits for the one before.
#pragma GCC unroll 1
  for (std::size_t place = 2; place <= block_size; ++place)
    powers[place] = modulus.mul(powers[place / 2], powers[(place + 1) / 2]);
  limbs::divide_by_limb(&cofactors_[index * group_size], group_product.limbs(),
                        static_cast<Limb>(modulus.value()));
}

void WordBasis::reduce_in_group(std::size_t first, const Integer& n, std::uint32_t* residues,
                                std::size_t stride) const {
  const limbs::View digits = n.limbs();
  for (std::size_t index = first; index < group_end(first); ++index) {
    const std::uint32_t* powers = &powers_[index * (block_size + 1)];
    std::uint32_t residue = 0;
    // Horner's rule on blocks.
    for (std::size_t end = digits.size(); end > 0;) {
      const std::size_t begin = (end - 1) / block_size * block_size;
      residue = reduce_dot_product(moduli_[index], &digits[begin], end - begin, powers,
                                   std::uint64_t{residue} * powers[block_size]);
      end = begin;
    }
    residues[index * stride] = n.is_negative() ? moduli_[index].neg(residue) : residue;
  }
}

Integer WordBasis::sum_in_group(std::size_t first, const std::uint32_t* residues, std::size_t stride) const {
  const std::size_t length = group_end(first) - first;
  Integer sum;
  Limb* target = IntegerAccess::reserve(sum, length + 1);
  std::fill_n(target, length + 1, 0);
  for (std::size_t index = first; index < first + length; ++index) {
    const std::uint32_t weight = moduli_[index].mul(residues[index * stride], inverses_[index]);
    target[length] += limbs::add_multiple(target, {&cofactors_[index * group_size], length}, weight);
  }
  IntegerAccess::finish(sum, length + 1);
  return sum;
}

}  // namespace seminum
