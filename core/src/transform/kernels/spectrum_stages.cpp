#include "transform/spectrum.hpp"
#include "transform/split_tree.hpp"

namespace seminum::transform {
namespace {

[[gnu::noinline]] void fft_forward_stage(ComplexPair* points, std::size_t quarter,
                                         const FftTwiddles* twiddles, std::size_t blocks) {
  for (const FftTwiddles* end = twiddles + blocks; twiddles != end; ++twiddles, points += 3 * quarter) {
    const auto [first, second, third] = twiddles->powers;
    for (const ComplexPair* stop = points + quarter; points != stop; ++points) {
      const QuarterValues values = at_quarter_turns(points, quarter, first, second, third);
      points[0] = values.at_one;
      points[quarter] = values.at_minus_one;
      points[2 * quarter] = values.at_i;
      points[3 * quarter] = values.at_minus_i;
    }
  }
}

[[gnu::noinline]] void fft_inverse_stage(ComplexPair* points, std::size_t quarter,
                                         const FftTwiddles* twiddles, std::size_t blocks) {
  for (const FftTwiddles* end = twiddles + blocks; twiddles != end; ++twiddles, points += 3 * quarter) {
    const auto [first, second, third] = twiddles->powers;
    for (const ComplexPair* stop = points + quarter; points != stop; ++points) {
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

void Spectrum::forward() {
  ComplexPair* const points = points_.data();
  if (shape_.levels % 2 != 0) {
    const ComplexPair twiddle = fft_twiddles(0)->powers[1];
    const std::size_t half = shape_.points() / 2;
    for (std::size_t index = 0; index < half; ++index) {
      const ComplexPair lower = points[index];
      const ComplexPair upper = points[index + half] * twiddle;
      points[index] = lower + upper;
      points[index + half] = lower - upper;
    }
  }
  walk_stages<true>(
      shape_, sizeof(ComplexPair),
      [&](std::size_t offset, std::size_t quarter, unsigned depth, std::size_t block, std::size_t blocks) {
        fft_forward_stage(points + offset, quarter, fft_twiddles(depth) + block, blocks);
      });
}

void Spectrum::inverse() {
  ComplexPair* const points = points_.data();
  walk_stages<false>(
      shape_, sizeof(ComplexPair),
      [&](std::size_t offset, std::size_t quarter, unsigned depth, std::size_t block, std::size_t blocks) {
        fft_inverse_stage(points + offset, quarter, fft_twiddles(depth) + block, blocks);
      });
  if (shape_.levels % 2 != 0) {
    const ComplexPair twiddle = fft_twiddles(0)->powers[1];
    const std::size_t half = shape_.points() / 2;
    for (std::size_t index = 0; index < half; ++index) {
      const ComplexPair lower = points[index];
      const ComplexPair upper = points[index + half];
      points[index] = lower + upper;
      points[index + half] = times_conjugate(lower - upper, twiddle);
    }
  }
  unfold();
}

}  // namespace seminum::transform
