#include <cstring>

#include "base/simd.hpp"
#include "primes/siqs/sieve_roots.hpp"

namespace seminum::primes {
namespace {

struct SieveValue {
  Limb limbs[8];
  std::size_t size;
};

/// Divides by a prime for as long as that is exact, from the low limb up, and appends its index each time.
/// Tells whether it did.
[[gnu::noinline]] bool remove_prime(SieveValue& value, const FactorBase& base, std::uint32_t index,
                                    std::uint32_t*& indices) {
  const std::uint64_t prime = base.primes[index];
  const std::uint32_t inverse = base.inverses[index];
  const std::uint32_t* const before = indices;
  for (SieveValue quotient{};; value = quotient) {
    Limb borrow = 0;
    for (std::size_t at = 0; at < value.size; ++at) {
      const Limb digit = (value.limbs[at] - borrow) * inverse;
      borrow = static_cast<Limb>((digit * prime + borrow) >> limb_bits);
      quotient.limbs[at] = digit;
    }
    if (borrow != 0) return indices != before;
    quotient.size = value.size - (quotient.limbs[value.size - 1] == 0 ? 1 : 0);
    *indices++ = index;
  }
}

}  // namespace

std::uint64_t SieveRoots::divide_out(std::uint32_t position, std::span<const Limb> value,
                                     std::uint32_t*& indices) const {
  using simd::U16x8;
  SieveValue rest{{}, value.size()};
  std::memcpy(rest.limbs, value.data(), value.size_bytes());
  for (const std::uint32_t index : a_indices_) remove_prime(rest, base_, index, indices);

  const std::uint16_t* inverses = base_.short_inverses.data();
  const std::uint16_t* quotients = base_.short_quotients.data();
  const std::uint16_t* roots = short_roots_.data();
  const U16x8 here = U16x8{} + static_cast<std::uint16_t>(position);
  // The sum in the sieve tells when all of the primes have been found, and the size of the last.
  const std::uint8_t* logarithms = base_.logarithms.data();
  int unfound = sums_[position] - initial_sum_;
  for (std::uint32_t index = 0, size = base_.size; index < size; index += 8) {
    const auto inverse = simd::load<U16x8>(inverses + index);
    const U16x8 least = simd::min((here - simd::load<U16x8>(roots + 2 * index)) * inverse,
                                  (here - simd::load<U16x8>(roots + 2 * index + 8)) * inverse);
    const auto hits = simd::as<simd::U8x16>(least <= simd::load<U16x8>(quotients + index));
    std::uint32_t marks = simd::top_bits(hits);
    if (marks == 0) continue;
    for (; marks != 0; marks &= marks - 1, marks &= marks - 1) {
      const std::uint32_t hit = index + std::countr_zero(marks) / 2;
      if (hit != 0 && remove_prime(rest, base_, hit, indices) && hit >= base_.first_sieved)
        unfound -= logarithms[hit / 4 * 4 + 1];
    }
    if (index < base_.first_sieved || unfound >= 2 * logarithms[index]) continue;
    if (unfound <= 0) break;
    while (index + 128 < size && logarithms[index + 128] < unfound) index += 120;
  }
  return rest.size > 2 ? 0 : rest.limbs[0] | std::uint64_t{rest.size == 2 ? rest.limbs[1] : 0} << limb_bits;
}

}  // namespace seminum::primes
