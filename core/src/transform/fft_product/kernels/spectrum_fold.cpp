#include <algorithm>
#include <cmath>

#include "transform/fft_product/spectrum.hpp"

// The way in and out: the first split, of x^2h - i into x^h - w and x^h + w with w = exp(i pi / 4), which
// gives each lane its factor. It goes a batch at a time, together with the top stage, while the batch is in
// the cache.
namespace seminum::transform {
namespace {

using simd::F64x2;

constexpr double sqrt_half = 0.70710678118654752440;

/// Takes `size` terms from each quarter, and returns the sum of their squares. Most factors fill only the
/// first two quarters, and so are real.
template <bool is_real>
[[gnu::noinline]] double fold(ComplexPair* points, const std::int32_t* terms, std::size_t size) {
  F64x2 square_norm{};
#pragma GCC unroll 1
  for (const ComplexPair* end = points + size; points != end; points += 2, terms += 2) {
    const F64x2 lower_re = simd::load_as_doubles(terms);
    const F64x2 upper_re = simd::load_as_doubles(terms + size);
    square_norm += lower_re * lower_re + upper_re * upper_re;
    ComplexPair sum;
    ComplexPair difference;
    if constexpr (is_real) {
      const F64x2 turned = upper_re * sqrt_half;
      sum = {lower_re + turned, turned};
      difference = {lower_re - turned, -turned};
    } else {
      const ComplexPair lower{lower_re, simd::load_as_doubles(terms + 2 * size)};
      const F64x2 upper_im = simd::load_as_doubles(terms + 3 * size);
      square_norm += lower.im * lower.im + upper_im * upper_im;
      // The sums of these integers are exact.
      const ComplexPair turned{(upper_re - upper_im) * sqrt_half, (upper_re + upper_im) * sqrt_half};
      sum = lower + turned;
      difference = lower - turned;
    }
    points[0] = first_lanes(sum, difference);
    points[1] = second_lanes(sum, difference);
  }
  return square_norm[0] + square_norm[1];
}

/// Writes `size` terms of each quarter.
[[gnu::noinline]] void unfold(double* terms, const ComplexPair* points, std::size_t size, double scale) {
  const ComplexPair scaled_turn{simd::splat(scale * sqrt_half), simd::splat(scale * sqrt_half)};
  const F64x2 offset = simd::splat(Spectrum::rounding_offset);
#pragma GCC unroll 1
  for (const ComplexPair* end = points + size; points != end; points += 2, terms += 2) {
    const ComplexPair first = first_lanes(points[0], points[1]);
    const ComplexPair second = second_lanes(points[0], points[1]);
    const ComplexPair lower = first + second;
    const ComplexPair upper = times_conjugate(first - second, scaled_turn);
    simd::store(terms, lower.re * scale + offset);
    simd::store(terms + size, upper.re + offset);
    simd::store(terms + 2 * size, lower.im * scale + offset);
    simd::store(terms + 3 * size, upper.im + offset);
  }
}

}  // namespace

double Spectrum::load(std::size_t count, Source source) {
  is_transformed_ = false;
  const std::size_t points = shape_.points();
  std::int32_t terms[4 * batch];
  const auto fetch = [&](std::int32_t* target, std::size_t begin, std::size_t size) {
    const std::size_t present = begin < count ? std::min(size, count - begin) : 0;
    if (present > 0) source(target, begin, begin + present);
    if (present < size) std::fill(target + present, target + size, 0);
  };
  const std::size_t part = top_blocks().size(shape_);
  if (is_one_batch()) {
    const bool is_real = count <= 2 * points;
    fetch(terms, 0, (is_real ? 2 : 4) * points);
    const double square_norm = (is_real ? fold<true> : fold<false>)(points_.data(), terms, points);
    split_top(0, part);
    return std::sqrt(square_norm);
  }
  double square_norm = 0;
  for (std::size_t start = 0; start < part; start += batch) {
    const std::size_t size = std::min(batch, part - start);
    for (std::size_t point = start; point < points; point += part) {
      const bool is_real = count <= 2 * points + point;
      const std::size_t quarters = is_real ? 2 : 4;
#pragma GCC unroll 1
      for (std::size_t quarter = 0; quarter < quarters; ++quarter)
        fetch(terms + quarter * size, quarter * points + point, size);
      square_norm += (is_real ? fold<true> : fold<false>)(points_.data() + point, terms, size);
    }
    split_top(start, size);
  }
  return std::sqrt(square_norm);
}

void Spectrum::read(Sink sink) {
  const double scale = 0.5 / static_cast<double>(std::size_t{1} << shape_.levels);
  const std::size_t points = shape_.points();
  const std::size_t part = top_blocks().size(shape_);
  alignas(F64x2) double terms[4 * batch];
  if (is_one_batch()) {
    join_top(0, part);
    unfold(terms, points_.data(), points, scale);
    return sink(terms, 0, 4 * points);
  }
  for (std::size_t start = 0; start < part; start += batch) {
    const std::size_t size = std::min(batch, part - start);
    join_top(start, size);
    for (std::size_t point = start; point < points; point += part) {
      unfold(terms, points_.data() + point, size, scale);
#pragma GCC unroll 1
      for (std::size_t quarter = 0; quarter < 4; ++quarter)
        sink(terms + quarter * size, quarter * points + point, quarter * points + point + size);
    }
  }
}

}  // namespace seminum::transform
