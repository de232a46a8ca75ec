#include "matrix/packed/wide_entries.hpp"

#include <algorithm>
#include <bit>

#include "base/buffer.hpp"
#include "base/heartbeat.hpp"
#include "integer/limbs.hpp"

namespace seminum::matrix {
namespace {

using limbs::load_pair;

constexpr unsigned wide_piece_bits = 22;

/// Takes from the entry the number with these digits in the radix 2^32. Each is below 2^63.
SEMINUM_INLINE void subtract_digits(Limb* entry, std::uint64_t first, std::uint64_t second,
                                    std::uint64_t third, std::uint64_t fourth, const WideModulus& modulus) {
  second += first >> 32;
  third += second >> 32;
  fourth += third >> 32;
  std::uint64_t high = fourth << 32 | static_cast<Limb>(third);
  if (fourth >> 32 != 0) high = modulus.reduce(fourth >> 32, high);
  const std::uint64_t residue = modulus.reduce(high, second << 32 | static_cast<Limb>(first));
  simd::store(entry, modulus.sub(load_pair(entry), residue));
}

[[gnu::noinline]] std::uint64_t union_of_bits(const PackedBlock& block) {
  std::uint64_t bits = 0;
  for (std::size_t row = 0; row < block.rows; ++row) {
#pragma GCC unroll 1
    for (const Limb *entry = block.at(row), *end = entry + 2 * block.columns; entry != end; entry += 2)
      bits |= load_pair(entry);
  }
  return bits;
}

/// Planes of doubles, a little apart so that they do not share the sets of a cache.
std::size_t plane_size(const PackedBlock& block) {
  return block.rows * block.columns + 24;
}

/// Writes the planes x0, x1, x0 - x1, x2, x0 - x2 and x1 - x2 of the pieces.
[[gnu::noinline]] void split_words(double* planes, const PackedBlock& block) {
  const std::size_t size = plane_size(block);
  for (std::size_t row = 0; row < block.rows; ++row, planes += block.columns) {
    const Limb* entries = block.at(row);
#pragma GCC unroll 1
    for (std::size_t column = 0; column < block.columns; column += 2) {
      // An odd entry at the end spills into a place that is written later, or never read.
      const simd::U64x2 pair = column + 1 < block.columns ? simd::load<simd::U64x2>(entries + 2 * column)
                                                          : simd::U64x2{load_pair(entries + 2 * column), 0};
      const auto piece = [&](unsigned index) {
        const simd::U64x2 bits = pair >> (index * wide_piece_bits) & ((1 << wide_piece_bits) - 1);
        return simd::as<simd::F64x2>(bits | simd::as<std::uint64_t>(0x1p52)) - 0x1p52;
      };
      const simd::F64x2 values[] = {
          piece(0), piece(1), piece(0) - piece(1), piece(2), piece(0) - piece(2), piece(1) - piece(2)};
      for (std::size_t plane = 0; plane < 6; ++plane)
        simd::store(planes + plane * size + column, values[plane]);
    }
  }
}

/// Takes from c the sums whose negated products of planes are given. Only those of so many pieces are read.
[[gnu::noinline]] void join_words(const PackedBlock& c, const double* planes, std::size_t pieces,
                                  const WideModulus& modulus) {
  const std::size_t size = plane_size(c);
  for (std::size_t row = 0; row < c.rows; ++row) {
#pragma GCC unroll 1
    for (std::size_t column = 0; column < c.columns; ++column, ++planes) {
      const auto product = [&](std::size_t plane) {
        return static_cast<std::uint64_t>(-static_cast<std::int64_t>(planes[plane * size]));
      };
      // The sums of the products of pieces, by their weights 2^0, 2^22, ..., 2^88. Each is below 2^54.
      std::uint64_t sums[5] = {product(0)};
      if (pieces > 1) {
        sums[2] = product(1);
        sums[1] = sums[0] + sums[2] - product(2);
      }
      if (pieces > 2) {
        sums[4] = product(3);
        sums[3] = sums[2] + sums[4] - product(5);
        sums[2] += sums[0] + sums[4] - product(4);
      }
      const auto lower = [](std::uint64_t sum, unsigned shift) { return sum << shift & 0xffffffff; };
      subtract_digits(c.at(row, column), sums[0] + lower(sums[1], 22), (sums[1] >> 10) + lower(sums[2], 12),
                      (sums[2] >> 20) + (sums[3] << 2) + lower(sums[4], 24), sums[4] >> 8, modulus);
    }
  }
}

}  // namespace

[[gnu::noinline]] void subtract_words(const PackedBlock& c, const PackedBlock& a,
                                      const WideModulus& modulus) {
  for (std::size_t row = 0; row < c.rows; ++row) {
    const Limb* term = a.at(row);
#pragma GCC unroll 1
    for (Limb *entry = c.at(row), *end = entry + 2 * c.columns; entry != end; entry += 2, term += 2)
      simd::store(entry, modulus.sub(load_pair(entry), load_pair(term)));
  }
}

[[gnu::noinline]] void scale_words(const PackedBlock& row, std::uint64_t factor, const WideModulus& modulus) {
  heartbeat(row.columns);
#pragma GCC unroll 1
  for (Limb *entry = row.data, *end = entry + 2 * row.columns; entry != end; entry += 2)
    simd::store(entry, modulus.mul(load_pair(entry), factor));
}

[[gnu::noinline]] void subtract_word_products(const PackedBlock& c, const PackedBlock& a,
                                              const PackedBlock& b, const WideModulus& modulus) {
  const std::size_t step = b.stride;
  for (std::size_t row = 0; row < c.rows; ++row) {
    heartbeat(b.rows * b.columns);
    const Limb* end = a.at(row, a.columns);
    for (std::size_t column = 0; column < c.columns; ++column) {
      // A sum for each limb, so that no carry moves until the end.
      std::uint64_t sums[4] = {};
      std::size_t place = 2 * column;
#pragma GCC unroll 1
      for (const Limb* factor = a.at(row); factor != end; factor += 2, place += step) {
        const auto x = simd::load<std::uint64_t>(factor);
        const auto y = simd::load<std::uint64_t>(b.data + place);
        const auto low_of = [](std::uint64_t word) { return word & 0xffffffff; };
        const std::uint64_t low = low_of(x) * low_of(y);
        const std::uint64_t middle = (x >> 32) * low_of(y) + (low >> 32);
        const std::uint64_t other = low_of(x) * (y >> 32) + low_of(middle);
        const std::uint64_t high = (x >> 32) * (y >> 32) + (middle >> 32) + (other >> 32);
        sums[0] += low_of(low);
        sums[1] += low_of(other);
        sums[2] += low_of(high);
        sums[3] += high >> 32;
      }
      subtract_digits(c.at(row, column), sums[0], sums[1], sums[2], sums[3], modulus);
    }
  }
}

[[gnu::noinline]] void subtract_piece_products(const PackedBlock& c, const PackedBlock& a,
                                               const PackedBlock& b, const WideModulus& modulus) {
  const std::size_t bits = std::bit_width(union_of_bits(a) | union_of_bits(b) | 1);
  const std::size_t pieces = (bits + wide_piece_bits - 1) / wide_piece_bits;
  const std::size_t planes = pieces * (pieces + 1) / 2;
  const Buffer<double> scratch(6 * (plane_size(a) + plane_size(b)) + planes * plane_size(c));
  double* left = scratch.data();
  double* right = left + 6 * plane_size(a);
  double* products = right + 6 * plane_size(b);
  split_words(left, a);
  split_words(right, b);
  std::memset(products, 0, planes * plane_size(c) * sizeof(double));
#pragma GCC unroll 1
  for (std::size_t plane = 0; plane < planes; ++plane) {
    const auto plane_of = [&](const double* first, const PackedBlock& block) {
      return Block(first + plane * plane_size(block), block.rows, block.columns, block.columns);
    };
    subtract_product(plane_of(products, c), plane_of(left, a), plane_of(right, b));
  }
  join_words(c, products, pieces, modulus);
}

[[gnu::noinline]] void balance_words(const Block& target, const PackedBlock& source,
                                     const BlockModulus& modulus) {
  const auto value = static_cast<std::uint32_t>(modulus.word.value());
  const auto half = static_cast<std::uint32_t>((modulus.word.value() - 1) / 2);
  for (std::size_t row = 0; row < source.rows; ++row) {
    const Limb* entry = source.at(row);
#pragma GCC unroll 1
    for (double *place = target.row(row), *end = place + source.columns; place != end; ++place, entry += 2)
      *place = static_cast<std::int32_t>(*entry - (value & (0 - static_cast<Limb>(*entry > half))));
  }
}

[[gnu::noinline]] void subtract_balanced(const PackedBlock& c, const Block& balanced,
                                         const BlockModulus& modulus) {
  const auto value = static_cast<std::int64_t>(modulus.word.value());
  for (std::size_t row = 0; row < c.rows; ++row) {
    Limb* entry = c.at(row);
#pragma GCC unroll 1
    for (const double *term = balanced.row(row), *end = term + c.columns; term != end; ++term, entry += 2) {
      // Masks, because a branch on random signs would often be missed.
      std::int64_t difference = *entry - (simd::as<std::int64_t>(*term + 0x1.8p52) << 16 >> 16);
      difference += value & difference >> 63;
      difference -= value & (value - 1 - difference) >> 63;
      *entry = static_cast<Limb>(difference);
    }
  }
}

}  // namespace seminum::matrix
