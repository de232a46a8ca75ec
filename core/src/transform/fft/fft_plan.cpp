#include "transform/fft/fft_plan.hpp"

#include <algorithm>

#include "base/per_thread.hpp"
#include "seminum/base/limits.hpp"
#include "transform/fft/real_signal.hpp"

namespace seminum::transform {
namespace {

constexpr std::size_t cached_plans = 4;

/// The latest first. A plan that is in use leaves a gap.
std::span<std::unique_ptr<FftPlan>> plan_cache() {
  SEMINUM_PER_THREAD std::unique_ptr<FftPlan> plans[cached_plans];
  return plans;
}

}  // namespace

ComplexBuffer::ComplexBuffer(std::size_t size, SplitComplex<const double> first, std::size_t count)
    : values_(2 * size) {
  std::fill_n(values_.data(), values_.size(), 0);
  if (first.re != nullptr) std::copy_n(first.re, count, parts().re);
  if (first.im != nullptr) std::copy_n(first.im, count, parts().im);
}

std::unique_ptr<FftPlan> FftPlan::take(std::size_t length) {
  for (std::unique_ptr<FftPlan>& plan : plan_cache()) {
    if (plan && plan->length_ == length) return std::move(plan);
  }
  return std::make_unique<FftPlan>(length);
}

void FftPlan::keep(std::unique_ptr<FftPlan> plan) {
  std::size_t room = limits::cached_fft_points;
  if (plan->points() > room) return;
  for (std::unique_ptr<FftPlan>& slot : plan_cache()) {
    // Plans move down one place as far as the first gap.
    if (plan) plan.swap(slot);
    if (slot && slot->points() > room) slot.reset();
    if (slot) room -= slot->points();
  }
}

FftPlan::FftPlan(std::size_t length)
    : length_(length),
      stages_(MixedRadix::suits(length) ? length : MixedRadix::fast_length(2 * length - 1)),
      chirp_(is_direct() ? 0 : length),
      chirp_spectrum_(is_direct() ? 0 : stages_.length()) {
  if (is_direct()) return;
  const std::uint64_t order = 2 * std::uint64_t{length};
  const UnitRoots roots(order);
  const SplitComplex<double> conjugate = chirp_spectrum_.parts();
  for (std::size_t index = 0; index < length; ++index) {
    const UnitRoots::Root root = roots.power(std::uint64_t{index} * index % order);
    chirp_.parts().re[index] = root.re;
    chirp_.parts().im[index] = -root.im;
    for (const std::size_t place : {index, (stages_.length() - index) % stages_.length()}) {
      conjugate.re[place] = root.re;
      conjugate.im[place] = root.im;
    }
  }
  stages_.run_in_place(conjugate, 1 / static_cast<double>(stages_.length()));
}

void FftPlan::run(SplitComplex<const double> input, SplitComplex<double> output, double scale,
                  Observer<> check_input) const {
  if (is_direct()) return stages_.run(input, output, scale, check_input);
  check_input();
  const ComplexBuffer work(stages_.length(), input, length_);
  const SplitComplex<double> values = work.parts();
  multiply_pointwise(values, chirp_.parts(), length_);
  stages_.run_in_place(values, 1);
  multiply_pointwise(values, chirp_spectrum_.parts(), stages_.length());
  stages_.run_in_place(values.exchanged(), scale);
  multiply_pointwise(values, chirp_.parts(), length_);
  std::copy_n(values.re, length_, output.re);
  std::copy_n(values.im, length_, output.im);
}

void FftPlan::run_real(const double* signal, SplitComplex<double> output, double scale, bool is_positive,
                       Observer<> check_input) {
  const std::size_t count = length_ / 2 + 1;
  if (real_roots_.size() == 0) {
    const UnitRoots roots(2 * std::uint64_t{length_});
    real_roots_ = Buffer<double>(2 * count);
    for (std::size_t index = 0; index < count; ++index) {
      const UnitRoots::Root root = roots.power(index);
      real_roots_[index] = root.re;
      real_roots_[count + index] = -root.im;
    }
  }
  const SplitComplex<double> halves{output.im, output.im + length_};
  separate_even_and_odd(halves, signal, length_);
  run({halves.re, halves.im}, output, 1, check_input);
  complete_real_spectrum(output, {real_roots_.data(), real_roots_.data() + count}, length_,
                         {scale, is_positive ? -scale : scale});
}

}  // namespace seminum::transform
