#include "base/heartbeat.hpp"
#include "matrix/normal_forms/char_poly.hpp"

namespace seminum::matrix {
namespace {

SEMINUM_INLINE std::pair<std::uint64_t, std::uint64_t> two_limbs_of(const Integer& value) {
  const std::span<const Limb> limbs = value.limbs();
  return {limbs.empty() ? 0 : limbs[0], limbs.size() < 2 ? 0 : limbs[1]};
}

}  // namespace

[[gnu::noinline]] Integer sum_of_word_products(const Integer* a, const Integer* b, std::size_t stride,
                                               std::size_t count) {
  constexpr std::uint64_t low_half = 0xffffffff;
  heartbeat(count);
  // A sum for each limb, so that no carry moves until the end.
  std::uint64_t sums[5] = {};
#pragma GCC unroll 1
  for (std::size_t index = 0; index < count; ++index) {
    const auto [first_low, first_high] = two_limbs_of(a[index]);
    const auto [second_low, second_high] = two_limbs_of(b[index * stride]);
    const std::uint64_t low = first_low * second_low;
    const std::uint64_t middle = first_high * second_low + (low >> 32);
    const std::uint64_t other = first_low * second_high + (middle & low_half);
    const std::uint64_t high = first_high * second_high + (middle >> 32) + (other >> 32);
    sums[0] += low & low_half;
    sums[1] += other & low_half;
    sums[2] += high & low_half;
    sums[3] += high >> 32;
  }
  Limb limbs[5];
  std::uint64_t carried = 0;
  for (std::size_t place = 0; place < 5; ++place) {
    carried += sums[place];
    limbs[place] = static_cast<Limb>(carried);
    carried >>= 32;
  }
  return Integer::from_limbs(limbs);
}

}  // namespace seminum::matrix
