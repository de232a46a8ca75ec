#include <algorithm>
#include <cmath>

#include "base/finite.hpp"
#include "transform/fft/mixed_radix.hpp"

namespace seminum::transform {

void MixedRadix::run(SplitComplex<const double> input, SplitComplex<double> output, double scale,
                     Observer<> on_overflow) const {
  const Buffer<ComplexPair> work(points_);
  ComplexPair* const points = work.data();
  const bool is_odd = points_ == length_;
  // A missing part is read from one place, again and again.
  static constexpr double zeros[2] = {};
  const std::size_t re_step = input.re == nullptr ? 0 : length_ / points_;
  const std::size_t im_step = input.im == nullptr ? 0 : length_ / points_;
  const double* re = re_step == 0 ? zeros : input.re;
  const double* im = im_step == 0 ? zeros : input.im;
  // The sum of all the terms is finite only if each is.
  ComplexPair total{};
  const bool halves_first = stages_[0].radix == 2;
  const std::size_t loaded = halves_first ? points_ / 2 : points_ - (is_odd ? 1 : 0);
#pragma GCC unroll 1
  for (ComplexPair* point = points; point != points + loaded; ++point, re += re_step, im += im_step) {
    ComplexPair lower = SplitComplex<const double>{re, im}.pair(0);
    // A radix of 2 comes only first and has no twiddle, so it is done on the way in.
    if (halves_first) {
      const ComplexPair upper =
          SplitComplex<const double>{re + loaded * re_step, im + loaded * im_step}.pair(0);
      point[loaded] = lower - upper;
      lower = lower + upper;
    }
    *point = lower;
    total = total + lower;
  }
  if (is_odd) {
    points[loaded] = {simd::splat(*re), simd::splat(*im)};
    total = total + points[loaded];
  }
  if (!is_finite(total.re[0] + total.re[1] + total.im[0] + total.im[1])) on_overflow();
  split(points, stages_ + (halves_first ? 1 : 0), 0);
  if (halves_first) split(points + loaded, stages_ + 1, 1);
  if (!is_odd) return join_lanes(points, output, scale);
#pragma GCC unroll 1
  for (std::size_t frequency = 0; frequency < length_; ++frequency) {
    output.re[frequency] = points[places_[frequency]].re[0] * scale;
    output.im[frequency] = points[places_[frequency]].im[0] * scale;
  }
}

void MixedRadix::join_lanes(const ComplexPair* points, SplitComplex<double> output, double scale) const {
  const std::size_t half = points_;
  if (half == 1) {
    const ComplexPair only = points[0] * scale;
    return output.set_pair(0, {simd::F64x2{only.re[0] + only.re[1], only.re[0] - only.re[1]},
                               simd::F64x2{only.im[0] + only.im[1], only.im[0] - only.im[1]}});
  }
  const std::uint32_t* const places = places_.data();
  const SplitComplex<const double> joining{joining_.data(), joining_.data() + half};
  for (std::size_t next = 0; next < half; next += 2) {
    // The last two of an odd number overlap the two before.
    const std::size_t frequency = std::min(next, half - 2);
    const ComplexPair a = points[places[frequency]] * scale;
    const ComplexPair b = points[places[frequency + 1]] * scale;
    const ComplexPair even = first_lanes(a, b);
    const ComplexPair turned = second_lanes(a, b) * joining.pair(frequency);
    output.set_pair(frequency, even + turned);
    output.set_pair(half + frequency, even - turned);
  }
}

void multiply_pointwise(SplitComplex<double> values, SplitComplex<double> factors, std::size_t count) {
  std::size_t index = 0;
  for (; index + 2 <= count; index += 2) values.set_pair(index, values.pair(index) * factors.pair(index));
  if (index == count) return;
  const double re = values.re[index];
  values.re[index] = re * factors.re[index] - values.im[index] * factors.im[index];
  values.im[index] = re * factors.im[index] + values.im[index] * factors.re[index];
}

void add_scaled(double* sums, const double* terms, std::size_t count, double factor) {
  std::size_t index = 0;
#pragma GCC unroll 1
  for (; index + 2 <= count; index += 2)
    simd::store(sums + index,
                simd::load<simd::F64x2>(sums + index) + simd::load<simd::F64x2>(terms + index) * factor);
  if (index < count) sums[index] += terms[index] * factor;
}

}  // namespace seminum::transform
