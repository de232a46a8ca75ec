#include <algorithm>

#include "base/word.hpp"
#include "transform/ntt/ntt_tables.hpp"
#include "transform/split_tree.hpp"

// Harvey's lazy butterflies: values stay in [0, 4p) on the way down and in [0, 2p) on the way up.
namespace seminum::transform {
namespace {

using simd::U32x4;

struct LazyButterflies {
  U32x4 modulus;
  U32x4 twice = modulus + modulus;

  SEMINUM_INLINE void split(U32x4& lower, U32x4& upper, const ShoupFactor& twiddle) const {
    const U32x4 kept = simd::reduce_once(lower, twice);
    const U32x4 turned = multiply(upper, twiddle, modulus);
    lower = kept + turned;
    upper = kept - turned + twice;
  }

  SEMINUM_INLINE void join(U32x4& lower, U32x4& upper, const ShoupFactor& twiddle) const {
    const U32x4 difference = lower - upper + twice;
    lower = simd::reduce_once(lower + upper, twice);
    upper = multiply(difference, twiddle, modulus);
  }

  [[nodiscard]] SEMINUM_INLINE U32x4 reduce(U32x4 value) const {
    return simd::reduce_once(simd::reduce_once(value, twice), modulus);
  }
};

template <bool forward>
[[gnu::noinline]] void ntt_stage(U32x4* points, std::size_t quarter, const NttTwiddles* twiddles,
                                 std::size_t blocks, U32x4 modulus) {
  const LazyButterflies lazy{modulus};
  for (const NttTwiddles* end = twiddles + blocks; twiddles != end; ++twiddles, points += 3 * quarter) {
    const auto [first, turned, second] = *twiddles;
    for (const U32x4* stop = points + quarter; points != stop; ++points) {
      U32x4 a = points[0];
      U32x4 b = points[quarter];
      U32x4 c = points[2 * quarter];
      U32x4 d = points[3 * quarter];
      if constexpr (forward) {
        lazy.split(a, c, second);
        lazy.split(b, d, second);
        lazy.split(a, b, first);
        lazy.split(c, d, turned);
      } else {
        lazy.join(a, b, first);
        lazy.join(c, d, turned);
        lazy.join(a, c, second);
        lazy.join(b, d, second);
      }
      points[0] = a;
      points[quarter] = b;
      points[2 * quarter] = c;
      points[3 * quarter] = d;
    }
  }
}

template <bool forward>
void ntt_levels(U32x4* points, Shape shape, NttTables& tables, U32x4 modulus) {
  const auto odd_level = [&] {
    if (shape.levels % 2 == 0) return;
    const LazyButterflies lazy{modulus};
    const ShoupFactor twiddle = tables.twiddles(0, !forward)->second;
    const std::size_t half = shape.points() / 2;
    for (U32x4* point = points; point != points + half; ++point) {
      forward ? lazy.split(point[0], point[half], twiddle) : lazy.join(point[0], point[half], twiddle);
    }
  };
  if (forward) odd_level();
  const auto stage = [&](Blocks blocks) {
    ntt_stage<forward>(points + blocks.offset(shape), blocks.size(shape) / 4,
                       tables.twiddles(blocks.depth, !forward) + blocks.first, blocks.count, modulus);
  };
  const auto nothing = [](Blocks) {};
  const Blocks top = Blocks{0, 0, 1}.below(shape.levels % 2);
  if constexpr (forward) {
    walk_stages(shape, top, sizeof(U32x4), stage, nothing, nothing);
  } else {
    walk_stages(shape, top, sizeof(U32x4), nothing, nothing, stage);
  }
  if (!forward) odd_level();
}

/// Terms [at, at + 4), zero past the end.
SEMINUM_INLINE U32x4 load_padded(Words terms, std::size_t at) {
  if (at + 4 <= terms.size()) return simd::load<U32x4>(terms.data() + at);
  if (at >= terms.size()) return U32x4{};
  return U32x4{terms[at], at + 1 < terms.size() ? terms[at + 1] : 0,
               at + 2 < terms.size() ? terms[at + 2] : 0, 0};
}

/// Splits x^4h - 1 in four, one factor a lane, and transforms.
[[gnu::noinline]] void ntt_forward(U32x4* points, Words terms, Shape shape, NttTables& tables,
                                   U32x4 modulus) {
  const LazyButterflies lazy{modulus};
  const ShoupFactor quarter_turn = tables.factor(tables.root(2, false));
  const std::size_t size = shape.points();
  for (std::size_t index = 0; index < size; index += 4) {
    const U32x4 a = load_padded(terms, index);
    const U32x4 b = load_padded(terms, index + size);
    const U32x4 c = load_padded(terms, index + 2 * size);
    const U32x4 d = load_padded(terms, index + 3 * size);
    U32x4 even_difference = a - c + modulus;
    U32x4 odd_difference = b - d + modulus;
    lazy.split(even_difference, odd_difference, quarter_turn);
    simd::transpose(points + index, (a + c) + (b + d), (a + c) - (b + d) + lazy.twice, even_difference,
                    odd_difference);
  }
  ntt_levels<true>(points, shape, tables, modulus);
}

/// The inverse of ntt_forward, which also removes the 2^-32 of the leaf products.
void ntt_inverse(std::span<std::uint32_t> slice, std::size_t begin, U32x4* points, Shape shape,
                 NttTables& tables, U32x4 modulus) {
  ntt_levels<false>(points, shape, tables, modulus);
  const LazyButterflies lazy{modulus};
  const ShoupFactor quarter_turn = tables.factor(tables.root(2, true));
  const ShoupFactor scale = tables.factor(tables.modulus().reduce(std::uint64_t{1} << (30 - shape.levels)));
  const std::size_t size = shape.points();
  const auto emit = [&](std::size_t at, U32x4 value) {
    if (at + 4 <= begin || at >= begin + slice.size()) return;
    const U32x4 terms = simd::reduce_once(multiply(value, scale, modulus), modulus);
    if (at >= begin && at + 4 <= begin + slice.size()) return simd::store(slice.data() + (at - begin), terms);
    for (std::size_t term = std::max(at, begin); term < std::min(at + 4, begin + slice.size()); ++term)
      slice[term - begin] = terms[term - at];
  };
  for (std::size_t index = 0; index < size; index += 4) {
    U32x4 lanes[4];
    simd::transpose(lanes, points[index], points[index + 1], points[index + 2], points[index + 3]);
    const U32x4 sum = simd::reduce_once(lanes[0] + lanes[1], lazy.twice);
    const U32x4 difference = simd::reduce_once(lanes[0] - lanes[1] + lazy.twice, lazy.twice);
    lazy.join(lanes[2], lanes[3], quarter_turn);
    emit(index, sum + lanes[2]);
    emit(index + size, difference + lanes[3]);
    emit(index + 2 * size, sum - lanes[2] + lazy.twice);
    emit(index + 3 * size, difference - lanes[3] + lazy.twice);
  }
}

/// a = a b 2^-32, leaf by leaf modulo x^size - r. Seven products of residues fit a word, so a term is reduced
/// once.
template <std::size_t size>
[[gnu::noinline]] void multiply_ntt_leaves(U32x4* a, const U32x4* b, Shape shape, const NttTwiddles* twiddles,
                                           U32x4 modulus) {
  const LazyButterflies lazy{modulus};
  const U32x4 inverse = simd::splat(inverse_of_odd(modulus[0]));
  for (std::size_t leaf = 0; leaf < (std::size_t{1} << shape.levels); ++leaf, a += size, b += size) {
    ShoupFactor root = leaf % 4 < 2 ? twiddles[leaf / 4].first : twiddles[leaf / 4].turned;
    if (leaf % 2 != 0) root = {modulus - root.value, ~root.quotient};
    U32x4 extended[2 * size - 1];
    U32x4 factor[size];
#pragma GCC unroll 7
    for (std::size_t index = 0; index < size; ++index) {
      factor[index] = lazy.reduce(a[index]);
      extended[size - 1 + index] = lazy.reduce(b[index]);
      if (index > 0) extended[index - 1] = simd::reduce_once(multiply(b[index], root, modulus), modulus);
    }
#pragma GCC unroll 1
    for (std::size_t term = 0; term < size; ++term) {
      simd::U64x2 low{};
      simd::U64x2 high{};
#pragma GCC unroll 7
      for (std::size_t index = 0; index < size; ++index) {
        low += simd::widening_multiply_low(factor[index], extended[size - 1 + term - index]);
        high += simd::widening_multiply_high(factor[index], extended[size - 1 + term - index]);
      }
      const U32x4 cancelled = simd::multiply_high(simd::lower_halves(low, high) * inverse, modulus);
      a[term] = simd::reduce_once(simd::upper_halves(low, high) - cancelled + modulus, lazy.twice);
    }
  }
}

}  // namespace

void transform_factor(U32x4* points, Words b, Shape shape, NttTables& tables) {
  ntt_forward(points, b, shape, tables, simd::splat(static_cast<std::uint32_t>(tables.modulus().value())));
}

void convolve_ntt(std::span<std::uint32_t> slice, std::size_t begin, Words a, Words b, Shape shape,
                  NttTables& tables) {
  Buffer<U32x4> points;
  if (a.data() != b.data() || a.size() != b.size()) {
    points = Buffer<U32x4>(shape.points());
    transform_factor(points.data(), b, shape, tables);
  }
  convolve_ntt(slice, begin, a, points.data(), shape, tables);
}

[[gnu::noinline]] void convolve_ntt(std::span<std::uint32_t> slice, std::size_t begin, Words a,
                                    const U32x4* b, Shape shape, NttTables& tables) {
  const U32x4 modulus = simd::splat(static_cast<std::uint32_t>(tables.modulus().value()));
  const Buffer<U32x4> points(shape.points());
  U32x4* const first = points.data();
  const U32x4* const second = b == nullptr ? first : b;
  ntt_forward(first, a, shape, tables, modulus);
  const auto kernel = shape.leaf == 3   ? multiply_ntt_leaves<3>
                      : shape.leaf == 4 ? multiply_ntt_leaves<4>
                      : shape.leaf == 5 ? multiply_ntt_leaves<5>
                                        : multiply_ntt_leaves<7>;
  kernel(first, second, shape, tables.twiddles(shape.levels - 2, false), modulus);
  ntt_inverse(slice, begin, first, shape, tables, modulus);
  if (shape.levels > deepest_cached_level + 2) tables.trim();
}

}  // namespace seminum::transform
