#include "base/simd.hpp"
#include "transform/convolve.hpp"

namespace seminum::transform {

void add_residues(std::uint32_t* sums, Words terms, const WordModulus& modulus, bool subtract) {
  using simd::U32x4;
  const U32x4 wrap = simd::splat(static_cast<std::uint32_t>(modulus.value()));
  std::size_t index = 0;
  for (; index + 4 <= terms.size(); index += 4) {
    // A sum is taken as a difference, which cannot overflow.
    const auto term = simd::load<U32x4>(terms.data() + index);
    const U32x4 taken = subtract ? term : wrap - term;
    const auto sum = simd::load<U32x4>(sums + index);
    simd::store(sums + index, sum - taken + (simd::as<U32x4>(sum < taken) & wrap));
  }
#pragma GCC unroll 1
  for (; index < terms.size(); ++index)
    sums[index] = modulus.sub(sums[index], subtract ? terms[index] : modulus.neg(terms[index]));
}

}  // namespace seminum::transform
