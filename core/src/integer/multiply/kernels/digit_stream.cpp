#include "integer/multiply/digit_stream.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>

// Eight digits take exactly `width` bytes, so every group of eight has the same byte offsets and shifts.
namespace seminum::limbs {
namespace {

using simd::U32x4;
using transform::Spectrum;

constexpr std::size_t group = 8;
/// More than the bytes that one group reads.
constexpr std::size_t group_reach = 32;

/// Writes `width` bytes a group, and up to three more, and returns the carry. With the width known, this
/// takes half the time.
template <unsigned width>
std::int64_t carry_groups(std::uint8_t* bytes, const double* terms, std::size_t count, std::int64_t carry) {
#pragma GCC unroll 1
  for (const double* end = terms + count; terms != end; terms += group, bytes += width) {
    // Each store settles the bytes up to the next digit; the rest is written again.
#pragma GCC unroll 8
    for (unsigned index = 0; index < group; ++index) {
      carry += Spectrum::to_integer(terms[index]) * (std::int64_t{1} << (index * width % 8));
      simd::store(bytes + index * width / 8, static_cast<std::uint32_t>(carry));
      carry >>= 8 * ((index + 1) * width / 8 - index * width / 8);
    }
  }
  return carry;
}

template <std::size_t... extra_bits>
auto carry_kernel(unsigned width, std::index_sequence<extra_bits...> /*widths*/) {
  static constexpr std::array kernels{carry_groups<narrowest_digit + extra_bits>...};
  return kernels[width - narrowest_digit];
}

}  // namespace

BalancedDigits::BalancedDigits(View a, unsigned width) : a_(a), width_(width) {
#pragma GCC unroll 1
  for (unsigned index = 0; index < 2; ++index) {
    const U32x4 lowest = (U32x4{0, 1, 2, 3} + 4 * index) * width + 7;
    const unsigned start = lowest[0] / 8;
    halves_[index] = {start, simd::word_places(lowest / 8 - start),
                      simd::splat(1U) << (31 - width - lowest % 8)};
  }
}

// Each digit is read with the bit below it, so `below` is the byte before the first group. With its top bit
// set a digit counts as negative, and the next one makes up for that by adding the bit.
[[gnu::noinline]] void BalancedDigits::cut(std::int32_t* digits, const std::uint8_t* below,
                                           std::size_t groups) const {
  const auto [lower, upper] = halves_;
  const unsigned width = width_;
  const auto four_digits = [&](const Half& half) {
    const U32x4 at_top = simd::gather_words(below + half.start, half.places) * half.to_top;
    return (simd::shift_right(simd::as<simd::I32x4>(at_top), 31 - width) + 1) >> 1;
  };
#pragma GCC unroll 1
  for (; groups > 0; --groups, digits += group, below += width) {
    simd::store(digits, four_digits(lower));
    simd::store(digits + 4, four_digits(upper));
  }
}

void BalancedDigits::operator()(std::int32_t* digits, std::size_t begin, std::size_t end) const {
  const auto* const bytes = reinterpret_cast<const std::uint8_t*>(a_.data());
  const std::size_t size = a_.size_bytes();
  const std::size_t last = (end + group - 1) / group;
  for (std::size_t next = begin / group; next < last;) {
    std::int32_t* const target = digits + (next * group - begin);
    const std::size_t start = next * width_;
    if (start > 0 && start + group_reach <= size) {
      const std::size_t groups = std::min(last - next, (size - group_reach - start) / width_ + 1);
      cut(target, bytes + start - 1, groups);
      next += groups;
      continue;
    }
    std::uint8_t edge[group_reach] = {};
    if (start > 0) edge[0] = bytes[start - 1];
#pragma GCC unroll 1
    for (std::size_t at = start; at < std::min(size, start + group_reach - 1); ++at)
      edge[at - start + 1] = bytes[at];
    cut(target, edge, 1);
    ++next;
  }
  // Nothing follows the last digit, so it keeps its top bit.
  if (end * width_ == size * 8)
    digits[end - begin - 1] += static_cast<std::int32_t>(a_.back() >> (limb_bits - 1)) << width_;
}

void carry_digits(std::span<Limb> product, Spectrum& digits, unsigned width) {
  const auto kernel = carry_kernel(width, std::make_index_sequence<widest_digit - narrowest_digit + 1>());
  auto* const bytes = reinterpret_cast<std::uint8_t*>(product.data());
  const std::size_t size = product.size_bytes();
  const std::size_t run_length = digits.run_length();
  std::int64_t carries[Spectrum::most_runs] = {};
  digits.read([&](const double* terms, std::size_t begin, std::size_t end) {
    const std::size_t start = begin / group * width;
    if (start >= size) return;
    std::uint8_t batch[Spectrum::most_terms / group * widest_digit + sizeof(std::uint32_t)];
    std::int64_t& carry = carries[begin / run_length];
    carry = kernel(batch, terms, end - begin, carry);
    std::memcpy(bytes + start, batch, std::min((end - begin) / group * width, size - start));
  });
  // Each run began without a carry, and now takes that of the run before.
  const std::size_t run_bytes = run_length / group * width;
  std::int64_t carry = 0;
  std::size_t start = 0;
  for (std::size_t run = 0; run < digits.length() / run_length; ++run, start += run_bytes) {
    const std::size_t end = std::min(size, start + run_bytes);
    for (std::size_t at = start; carry != 0 && at < end; ++at, carry >>= 8) {
      carry += bytes[at];
      bytes[at] = static_cast<std::uint8_t>(carry);
    }
    carry += carries[run];
  }
#pragma GCC unroll 1
  for (; start < size; ++start, carry >>= 8) bytes[start] = static_cast<std::uint8_t>(carry);
}

}  // namespace seminum::limbs
