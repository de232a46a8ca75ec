#include "seminum/transform/fft.hpp"

#include <cmath>

#include "base/fail.hpp"
#include "base/finite.hpp"
#include "base/tuning.hpp"
#include "transform/fft/fft_plan.hpp"
#include "transform/fft/signal.hpp"

namespace seminum {
namespace {

void require_finite(std::span<const double> values, const char* name) {
  for (std::size_t index = 0; index < values.size(); ++index) {
    if (!is_finite(values[index])) {
      fail(ErrorCode::invalid_input, "{}[{}] must be a finite number, but is {}",
           {name, index, is_nan(values[index]) ? "NaN" : "infinite"});
    }
  }
}

ComplexList transformed_list(std::span<const double> re, std::span<const double> im, FftSign sign,
                             bool inverse) {
  require_terms(re.size());
  ComplexList spectrum{std::vector<double>(re.size()), std::vector<double>(re.size())};
  transform::fourier_transform(re, im, sign, inverse, {spectrum.re.data(), spectrum.im.data()});
  return spectrum;
}

}  // namespace

void transform::require_signal(std::span<const double> re, std::span<const double> im) {
  if (!im.empty() && im.size() != re.size())
    fail(ErrorCode::invalid_input, "there are {} real parts but {} imaginary parts", {re.size(), im.size()});
  require_finite(re, im.empty() ? "x" : "x.re");
  require_finite(im, "x.im");
}

void transform::fourier_transform(std::span<const double> re, std::span<const double> im, FftSign sign,
                                  bool inverse, SplitComplex<double> output) {
  const auto check_input = [&] { require_signal(re, im); };
  if (!im.empty() && im.size() != re.size()) check_input();
  if (re.empty()) return;
  const bool is_positive = (sign == FftSign::positive) != inverse;
  const double scale = inverse ? 1 / static_cast<double>(re.size()) : 1;
  const bool by_halves = im.empty() && re.size() % 2 == 0 && re.size() >= tuning::real_fft_by_halves;
  auto plan = FftPlan::take(by_halves ? re.size() / 2 : re.size());
  if (by_halves) {
    plan->run_real(re.data(), output, scale, is_positive, check_input);
  } else {
    const SplitComplex<const double> input{re.data(), im.empty() ? nullptr : im.data()};
    plan->run(is_positive ? input.exchanged() : input, is_positive ? output.exchanged() : output, scale,
              check_input);
  }
  FftPlan::keep(std::move(plan));
}

ComplexList fft(std::span<const double> re, std::span<const double> im, FftSign sign) {
  return transformed_list(re, im, sign, false);
}

ComplexList ifft(std::span<const double> re, std::span<const double> im, FftSign sign) {
  return transformed_list(re, im, sign, true);
}

std::vector<double> convolve(std::span<const double> a, std::span<const double> b) {
  require_finite(a, "a");
  require_finite(b, "b");
  if (a.empty() || b.empty()) return {};
  if (a.size() < b.size()) std::swap(a, b);
  require_terms(std::uint64_t{a.size()} + b.size() - 1);
  std::vector<double> sums(a.size() + b.size() - 1);
  if (b.size() < tuning::float_convolve_fft) {
    for (std::size_t shift = 0; shift < b.size(); ++shift)
      transform::add_scaled(sums.data() + shift, a.data(), a.size(), b[shift]);
    return sums;
  }
  // With the upper half of a as the imaginary part, one complex product gives those of both halves.
  const std::size_t half = a.size() / 2;
  const std::size_t terms = half + b.size() - 1;
  const std::size_t length = transform::MixedRadix::fast_length(terms);
  auto plan = transform::FftPlan::take(length);
  const transform::ComplexBuffer first(length, {a.data(), a.data() + half}, half);
  const transform::ComplexBuffer second(length, {b.data(), nullptr}, b.size());
  plan->stages().run_in_place(first.parts(), 1);
  plan->stages().run_in_place(second.parts(), 1 / static_cast<double>(length));
  transform::multiply_pointwise(first.parts(), second.parts(), length);
  plan->stages().run_in_place(first.parts().exchanged(), 1);
  transform::FftPlan::keep(std::move(plan));
  transform::add_scaled(sums.data(), first.parts().re, terms, 1);
  transform::add_scaled(sums.data() + half, first.parts().im, terms, 1);
  if (a.size() % 2 != 0) transform::add_scaled(sums.data() + 2 * half, b.data(), b.size(), a.back());
  return sums;
}

}  // namespace seminum
