#include <utility>

#include "transform/fft_product/spectrum.hpp"

namespace seminum::transform {
namespace {

// Each does the first `width` of the `quarter` butterflies in each block.

[[gnu::noinline]] void fft_forward_stage(ComplexPair* points, std::size_t quarter, std::size_t width,
                                         const FftTwiddles* twiddles, std::size_t blocks) {
  for (const FftTwiddles* end = twiddles + blocks; twiddles != end;
       ++twiddles, points += 4 * quarter - width) {
    const auto [first, second, third] = twiddles->powers;
    for (const ComplexPair* stop = points + width; points != stop; ++points) {
      const QuarterValues values = at_quarter_turns(points, quarter, first, second, third);
      points[0] = values.at_one;
      points[quarter] = values.at_minus_one;
      points[2 * quarter] = values.at_i;
      points[3 * quarter] = values.at_minus_i;
    }
  }
}

[[gnu::noinline]] void fft_inverse_stage(ComplexPair* points, std::size_t quarter, std::size_t width,
                                         const FftTwiddles* twiddles, std::size_t blocks) {
  for (const FftTwiddles* end = twiddles + blocks; twiddles != end;
       ++twiddles, points += 4 * quarter - width) {
    const auto [first, second, third] = twiddles->powers;
    for (const ComplexPair* stop = points + width; points != stop; ++points) {
      const ComplexPair real_sum = points[0] + points[quarter];
      const ComplexPair real_difference = points[0] - points[quarter];
      const ComplexPair imaginary_sum = points[2 * quarter] + points[3 * quarter];
      const ComplexPair imaginary_difference = points[2 * quarter] - points[3 * quarter];
      points[0] = real_sum + imaginary_sum;
      points[2 * quarter] = times_conjugate(real_sum - imaginary_sum, second);
      points[quarter] = times_conjugate(minus_i_times(real_difference, imaginary_difference), first);
      points[3 * quarter] = times_conjugate(plus_i_times(real_difference, imaginary_difference), third);
    }
  }
}

}  // namespace

void Spectrum::split_top(std::size_t start, std::size_t width) {
  ComplexPair* point = points_.data() + start;
  const std::size_t part = top_blocks().size(shape_);
  if (top_blocks().count == 4) return fft_forward_stage(point, part, width, fft_twiddles(0), 1);
  const ComplexPair twiddle = fft_twiddles(0)->powers[1];
  for (const ComplexPair* stop = point + width; point != stop; ++point) {
    const ComplexPair lower = point[0];
    const ComplexPair upper = point[part] * twiddle;
    point[0] = lower + upper;
    point[part] = lower - upper;
  }
}

void Spectrum::join_top(std::size_t start, std::size_t width) {
  ComplexPair* point = points_.data() + start;
  const std::size_t part = top_blocks().size(shape_);
  if (top_blocks().count == 4) return fft_inverse_stage(point, part, width, fft_twiddles(0), 1);
  const ComplexPair twiddle = fft_twiddles(0)->powers[1];
  for (const ComplexPair* stop = point + width; point != stop; ++point) {
    const ComplexPair lower = point[0];
    const ComplexPair upper = point[part];
    point[0] = lower + upper;
    point[part] = times_conjugate(lower - upper, twiddle);
  }
}

void Spectrum::set_products(std::span<const Factors> products) {
  Spectrum* fresh[2 * most_products];
  std::size_t fresh_count = 0;
#pragma GCC unroll 1
  for (std::size_t index = 0; index < 2 * products.size(); ++index) {
    Spectrum* const factor = products[index / 2][index % 2];
    if (!std::exchange(factor->is_transformed_, true)) fresh[fresh_count++] = factor;
  }
  const auto run = [&](auto stage, const Spectrum& spectrum, Blocks blocks) {
    const std::size_t quarter = blocks.size(shape_) / 4;
    stage(spectrum.points_.data() + blocks.offset(shape_), quarter, quarter,
          fft_twiddles(blocks.depth) + blocks.first, blocks.count);
  };
  walk_stages(
      shape_, top_blocks(), sizeof(ComplexPair),
      [&](Blocks blocks) {
        for (const Spectrum* factor : std::span(fresh, fresh_count)) run(fft_forward_stage, *factor, blocks);
      },
      [&](Blocks leaves) { multiply_leaves(products, leaves); },
      [&](Blocks blocks) { run(fft_inverse_stage, *this, blocks); });
}

}  // namespace seminum::transform
