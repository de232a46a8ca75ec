#include <algorithm>

#include "base/heartbeat.hpp"
#include "base/word.hpp"
#include "primes/binomial/binomial_mod.hpp"
#include "seminum/base/word_modulus.hpp"

namespace seminum::primes {
namespace {

// Montgomery products in four independent chains, on plain factors: each leaves a 2^-32, which one power
// makes good. A chain takes two factors at a time, since x (x + 1) is stepped by its differences.
// It stays out of line, because an engine optimises a function only between its calls.
[[gnu::noinline]] std::uint32_t rising_block(std::uint32_t first, std::uint32_t count,
                                             const WordModulus& ring) {
  constexpr std::uint32_t chains = 4;
  const auto modulus = static_cast<std::uint32_t>(ring.value());
  const std::uint32_t inverse = inverse_of_odd(modulus);
  const std::uint32_t rounds = count / (2 * chains);
  std::uint32_t result = ring.pow(ring.reduce(std::uint64_t{1} << 32), rounds * chains);
  std::uint32_t products[chains];
  std::uint32_t pairs[chains];
  std::uint32_t differences[chains];
#pragma GCC unroll 1
  for (std::uint32_t chain = 0; chain < chains; ++chain) {
    const std::uint32_t x = ring.reduce(std::uint64_t{first} + 2 * chain);
    products[chain] = 1;
    pairs[chain] = ring.reduce(std::uint64_t{x} * x + x);
    differences[chain] = ring.reduce(std::uint64_t{x} * 16 + 72);
  }
  const std::uint32_t second_difference = ring.reduce(128);
  for (std::uint32_t round = 0; round < rounds; ++round) {
    for (std::uint32_t chain = 0; chain < chains; ++chain) {
      const std::uint64_t whole = std::uint64_t{products[chain]} * pairs[chain];
      const std::uint64_t multiple = std::uint64_t{static_cast<std::uint32_t>(whole) * inverse} * modulus;
      products[chain] = ring.sub(whole >> 32, multiple >> 32);
      pairs[chain] = ring.add(pairs[chain], differences[chain]);
      differences[chain] = ring.add(differences[chain], second_difference);
    }
  }
#pragma GCC unroll 1
  for (const std::uint32_t product : products) result = ring.mul(result, product);
#pragma GCC unroll 1
  for (std::uint64_t index = rounds * 2 * chains; index < count; ++index)
    result = ring.mul(result, ring.reduce(first + index));
  return result;
}

}  // namespace

std::uint32_t rising_product_word(std::uint32_t first, std::uint64_t count, std::uint32_t modulus) {
  constexpr std::uint64_t block = 1 << 17;
  const WordModulus ring(modulus);
  std::uint32_t result = 1;
  for (std::uint64_t done = 0; done < count; done += block) {
    const auto size = static_cast<std::uint32_t>(std::min(block, count - done));
    heartbeat(size);
    result = ring.mul(result, rising_block(ring.reduce(first + done), size, ring));
  }
  return result;
}

}  // namespace seminum::primes
