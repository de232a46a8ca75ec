#include <algorithm>

#include "transform/ntt/ntt_tables.hpp"

namespace seminum::transform {
namespace {

/// Each is 1 modulo 2^23, and their product is above 2^89: enough for sums of 2^25 products of two words.
constexpr std::uint32_t ntt_primes[] = {880803841, 897581057, 998244353};

/// Whole vectors of room, so that loops need no tail.
[[gnu::noinline]] Buffer<std::uint32_t> padded_words(std::size_t size) {
  Buffer<std::uint32_t> words(size + 4);
  std::fill_n(words.data() + size, 4, 0);
  return words;
}

/// target = (target - subtrahend) factor, modulo the prime; the subtrahend is reduced or null.
[[gnu::noinline]] void subtract_and_scale(std::uint32_t* target, const std::uint32_t* subtrahend,
                                          std::size_t size, const ShoupFactor& factor, std::uint32_t prime) {
  using simd::U32x4;
  const U32x4 modulus = simd::splat(prime);
#pragma GCC unroll 1
  for (std::size_t index = 0; index < size; index += 4) {
    auto value = simd::load<U32x4>(target + index);
    if (subtrahend != nullptr) value += modulus - simd::load<U32x4>(subtrahend + index);
    simd::store(target + index, simd::reduce_once(multiply(value, factor, modulus), modulus));
  }
}

}  // namespace

void convolve_three_primes(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b, Shape shape,
                           const WordModulus& modulus) {
  const Buffer<std::uint32_t> operands = padded_words(a.size() + b.size());
  // The digits of each term in the mixed radix of the primes (Garner).
  const Buffer<std::uint32_t> storage = padded_words(3 * (slice.size() + 4));
  const auto digits = [&](std::size_t place) { return storage.data() + place * (slice.size() + 4); };
#pragma GCC unroll 1
  for (std::size_t place = 0; place < 3; ++place) {
    const std::uint32_t prime = ntt_primes[place];
    const WordModulus field(prime);
    NttTables& tables = *NttTables::find(field, shape);
    std::copy(b.begin(), b.end(), std::copy(a.begin(), a.end(), operands.data()));
    subtract_and_scale(operands.data(), nullptr, a.size() + b.size(), tables.factor(1), prime);
    std::fill_n(digits(place) + slice.size(), 4, 0);
    convolve_ntt({digits(place), slice.size()}, begin, {operands.data(), a.size()},
                 {operands.data() + a.size(), b.size()}, shape, tables);
#pragma GCC unroll 1
    for (std::size_t lower = 0; lower < place; ++lower) {
      subtract_and_scale(digits(place), digits(lower), slice.size(),
                         tables.factor(field.pow(ntt_primes[lower], prime - 2)), prime);
    }
  }
  const std::uint64_t second_weight = modulus.reduce(ntt_primes[0]);
  const std::uint64_t third_weight = modulus.reduce(std::uint64_t{ntt_primes[0]} * ntt_primes[1]);
  for (std::size_t index = 0; index < slice.size(); ++index) {
    slice[index] =
        modulus.reduce(digits(0)[index] + digits(1)[index] * second_weight + digits(2)[index] * third_weight);
  }
}

}  // namespace seminum::transform
