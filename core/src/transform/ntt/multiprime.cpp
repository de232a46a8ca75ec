#include "transform/ntt/multiprime.hpp"

#include <algorithm>

namespace seminum::transform {
namespace {

/// Entry [i][j], for j < i, is the inverse of prime j modulo prime i, by Fermat's little theorem.
constexpr auto garner_inverses = [] {
  std::array<std::array<std::uint32_t, ntt_primes.size()>, ntt_primes.size()> inverses{};
  for (std::size_t place = 0; place < ntt_primes.size(); ++place) {
    const std::uint64_t prime = ntt_primes[place];
    for (std::size_t lower = 0; lower < place; ++lower) {
      std::uint64_t power = 1;
      for (int bit = 29; bit >= 0; --bit)
        power = power * power % prime * (((prime - 2) >> bit & 1) != 0 ? ntt_primes[lower] : 1) % prime;
      inverses[place][lower] = static_cast<std::uint32_t>(power);
    }
  }
  return inverses;
}();

NttTables& tables_of_prime(std::size_t place, Shape shape) {
  return *NttTables::find(WordModulus(ntt_primes[place]), shape);
}

/// The digits of each term of the product in the mixed radix of the primes, `size + 3` apart.
Buffer<std::uint32_t> mixed_radix_product(std::size_t size, std::size_t begin, NttOperand a, NttOperand b,
                                          const simd::U32x4* b_points, Shape shape, std::size_t places) {
  const bool squaring = a.words == b.words && a.size == b.size;
  const Buffer<std::uint32_t> images(a.size + b.size + 3);
  std::uint32_t* const b_image = images.data() + (squaring ? 0 : a.size);
  Buffer<std::uint32_t> all_digits(places * (size + 3));
  for (std::size_t place = 0; place < places; ++place) {
    NttTables& tables = tables_of_prime(place, shape);
    std::uint32_t* const digits = all_digits.data() + place * (size + 3);
    std::fill_n(digits + size, 3, 0);
    reduce_modulo_prime(images.data(), a, tables);
    if (b_points != nullptr) {
      convolve_ntt({digits, size}, begin, {images.data(), a.size}, b_points + place * shape.points(), shape,
                   tables);
    } else {
      if (!squaring) reduce_modulo_prime(b_image, b, tables);
      convolve_ntt({digits, size}, begin, {images.data(), a.size}, {b_image, b.size}, shape, tables);
    }
    for (std::size_t lower = 0; lower < place; ++lower) {
      garner_step(digits, all_digits.data() + lower * (size + 3), size,
                  tables.factor(garner_inverses[place][lower]), ntt_primes[place]);
    }
  }
  return all_digits;
}

void wide_product(std::span<std::uint64_t> slice, std::size_t begin, WideWords a, NttOperand b,
                  const simd::U32x4* b_points, Shape shape, const WideModulus& modulus) {
  const std::size_t places = ntt_primes_needed(modulus.largest_residue(), std::min(a.size(), b.size));
  const Buffer<std::uint32_t> digits =
      mixed_radix_product(slice.size(), begin, {a.data(), a.size(), true}, b, b_points, shape, places);
  join_mixed_radix(slice, digits.data(), slice.size() + 3, places, modulus);
}

}  // namespace

std::size_t ntt_primes_needed(std::uint64_t largest_residue, std::size_t products) {
  // The product of the first k primes is above 2 to the k-th of these.
  constexpr std::uint8_t whole_bits[] = {29, 59, 89, 118, 148};
  const auto bits = static_cast<unsigned>(2 * std::bit_width(largest_residue) + std::bit_width(products - 1));
  std::size_t count = 1;
  while (count < ntt_primes.size() && whole_bits[count - 1] < bits) ++count;
  return count;
}

void convolve_multiprime(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b, Shape shape,
                         const WordModulus& modulus) {
  // Three primes hold sums of 2^25 products of words.
  const Buffer<std::uint32_t> digits = mixed_radix_product(slice.size(), begin, {a.data(), a.size(), false},
                                                           {b.data(), b.size(), false}, nullptr, shape, 3);
  const std::size_t stride = slice.size() + 3;
  const std::uint64_t second_weight = modulus.reduce(ntt_primes[0]);
  const std::uint64_t third_weight = modulus.reduce(std::uint64_t{ntt_primes[0]} * ntt_primes[1]);
  const std::uint32_t* digit = digits.data();
  for (std::uint32_t& term : slice) {
    term = modulus.reduce(digit[0] + digit[stride] * second_weight + digit[2 * stride] * third_weight);
    ++digit;
  }
}

void convolve_multiprime(std::span<std::uint64_t> slice, std::size_t begin, WideWords a, WideWords b,
                         Shape shape, const WideModulus& modulus) {
  wide_product(slice, begin, a, {b.data(), b.size(), true}, nullptr, shape, modulus);
}

void convolve_multiprime(std::span<std::uint64_t> slice, std::size_t begin, WideWords a,
                         const simd::U32x4* b_points, std::size_t b_size, Shape shape,
                         const WideModulus& modulus) {
  wide_product(slice, begin, a, {nullptr, b_size, true}, b_points, shape, modulus);
}

Buffer<simd::U32x4> transform_multiprime(WideWords b, Shape shape, const WideModulus& modulus) {
  const std::size_t places = ntt_primes_needed(modulus.largest_residue(), b.size());
  Buffer<simd::U32x4> points(places * shape.points());
  const Buffer<std::uint32_t> image(b.size() + 3);
  for (std::size_t place = 0; place < places; ++place) {
    NttTables& tables = tables_of_prime(place, shape);
    reduce_modulo_prime(image.data(), {b.data(), b.size(), true}, tables);
    transform_factor(points.data() + place * shape.points(), {image.data(), b.size()}, shape, tables);
  }
  return points;
}

}  // namespace seminum::transform
