#include <bit>
#include <cstring>

#include "base/simd.hpp"
#include "primes/siqs/sieve_roots.hpp"

namespace seminum::primes {
namespace {

using simd::U32x4;

/// The sums start at this less the threshold, so that the top bit marks a candidate.
constexpr std::uint32_t candidate_mark = 128;

constexpr std::uint32_t block_bytes = 32768;
/// Those up to about a quarter of a block.
constexpr std::uint32_t blocked_primes = 512;

}  // namespace

[[gnu::noinline]] void SieveRoots::sieve_primes(std::uint32_t begin, std::uint32_t end, std::uint32_t pass,
                                                unsigned pass_bits) {
  std::uint8_t* const sums = sums_.data();
  const std::uint32_t* strides = strides_.data();
  const std::uint32_t* quotients = base_.quotients.data();
  const std::uint32_t* first = first_.data();
  const std::uint32_t* second = second_.data();
  const std::uint8_t* logarithms = base_.logarithms.data();
  std::uint32_t* cursors = cursors_.data();

  // Where an address fits a lane, as in wasm, the lanes hold addresses, which saves an addition a hit.
  const auto address = reinterpret_cast<std::uintptr_t>(sums);
  const std::uint32_t origin = sizeof address == 4 ? static_cast<std::uint32_t>(address) : 0;
  const auto add = [&](std::uint32_t lane, std::uint8_t logarithm) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    *reinterpret_cast<std::uint8_t*>(address - origin + lane) += logarithm;
  };
  // Four neighbouring primes go together, and hits past the end land on eight spare bytes. So the number of
  // turns, and with it every branch, is the same for all polynomials.
  const U32x4 spare = U32x4{0, 1, 2, 3} + (origin + base_.interval);
  const U32x4 other_spare = spare + 4;
  for (std::uint32_t index = begin; index < end; index += 4) {
    const auto stride = simd::load<U32x4>(strides + index);
    const std::uint8_t logarithm = logarithms[index + 1];
    U32x4 one = simd::load<U32x4>(pass == 0 ? first + index : cursors + 2 * index) + origin;
    U32x4 other = simd::load<U32x4>(pass == 0 ? second + index : cursors + 2 * index + 4) + origin;
    const std::uint32_t all_turns = quotients[index] + 1;
#pragma GCC unroll 1
    for (std::uint32_t turns = (all_turns * (pass + 1) >> pass_bits) - (all_turns * pass >> pass_bits);
         turns > 0; --turns) {
      one = simd::min(one, spare);
      other = simd::min(other, other_spare);
#pragma GCC unroll 4
      for (int lane = 0; lane < 4; ++lane) {
        add(one[lane], logarithm);
        add(other[lane], logarithm);
      }
      one += stride;
      other += stride;
    }
    if (pass_bits == 0) continue;
    simd::store(cursors + 2 * index, one - origin);
    simd::store(cursors + 2 * index + 4, other - origin);
  }
}

void SieveRoots::sieve(std::uint32_t threshold) {
  initial_sum_ = static_cast<std::uint8_t>(candidate_mark - threshold);
  std::memset(sums_.data(), initial_sum_, base_.interval);
  // The small primes cross a long interval a block at a time, which stays in the first-level cache.
  std::uint32_t begin = base_.first_sieved;
  if (base_.interval > 2 * block_bytes) {
    const auto pass_bits = static_cast<unsigned>(std::countr_zero(base_.interval / block_bytes));
    for (std::uint32_t pass = 0; pass >> pass_bits == 0; ++pass)
      sieve_primes(begin, blocked_primes, pass, pass_bits);
    begin = blocked_primes;
  }
  sieve_primes(begin, base_.size, 0, 0);
}

std::uint32_t SieveRoots::next_candidate(std::uint32_t position) const {
  const std::uint8_t* sums = sums_.data();
  const std::uint32_t interval = base_.interval;
  std::uint64_t allowed = ~std::uint64_t{0} << (position % 64);
  for (std::uint32_t start = position / 64 * 64; start < interval; start += 64, allowed = ~std::uint64_t{0}) {
    simd::U8x16 runs[4];
#pragma GCC unroll 4
    for (int run = 0; run < 4; ++run) runs[run] = simd::load<simd::U8x16>(sums + start + 16 * run);
    if (simd::top_bits(runs[0] | runs[1] | runs[2] | runs[3]) == 0) continue;
    std::uint64_t marks = 0;
#pragma GCC unroll 4
    for (int run = 0; run < 4; ++run) marks |= std::uint64_t{simd::top_bits(runs[run])} << (16 * run);
    if ((marks & allowed) != 0) return start + std::countr_zero(marks & allowed);
  }
  return interval;
}

std::uint32_t SieveRoots::excess(std::uint32_t position) const {
  U32x4 total{};
  for (std::uint32_t index = 0; index < base_.first_sieved; index += 4) {
    const auto inverses = simd::load<U32x4>(&base_.inverses[index]);
    const U32x4 least = simd::min((position - simd::load<U32x4>(&first_[index])) * inverses,
                                  (position - simd::load<U32x4>(&second_[index])) * inverses);
    const std::uint8_t* logarithms = &base_.logarithms[index];
    total += simd::as<U32x4>(least <= simd::load<U32x4>(&base_.quotients[index])) &
             U32x4{logarithms[0], logarithms[1], logarithms[2], logarithms[3]};
  }
  return sums_[position] - candidate_mark + total[0] + total[1] + total[2] + total[3];
}

}  // namespace seminum::primes
