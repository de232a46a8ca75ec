#pragma once

#include <memory>

#include "seminum/transform/fft.hpp"
#include "transform/fft/mixed_radix.hpp"

namespace seminum::transform {

/// Room for complex numbers, which start as a copy of `count` others and then zeros. A null part stands for
/// zeros.
class ComplexBuffer {
 public:
  explicit ComplexBuffer(std::size_t size, SplitComplex<const double> first = {}, std::size_t count = 0);

  [[nodiscard]] SplitComplex<double> parts() const {
    return {values_.data(), values_.data() + values_.size() / 2};
  }

 private:
  Buffer<double> values_;
};

/// The transform of negative sign for any length but zero. A length with a large prime factor goes by
/// Bluestein's identity 2jk = j^2 + k^2 - (k - j)^2, which makes the transform a convolution with a chirp.
class FftPlan {
 public:
  /// A plan from this thread's cache, or a new one.
  static std::unique_ptr<FftPlan> take(std::size_t length);
  /// Returns a plan to the cache, which keeps the latest few within limits::cached_fft_points.
  static void keep(std::unique_ptr<FftPlan> plan);

  explicit FftPlan(std::size_t length);

  /// As MixedRadix::run.
  /// `check_input` is called first unless the input is sure to be finite.
  void run(SplitComplex<const double> input, SplitComplex<double> output, double scale,
           Observer<> check_input = {}) const;
  /// The same for a real signal of twice the plan's length, at least 8, and for either sign. The signal may
  /// be `output.re`.
  void run_real(const double* signal, SplitComplex<double> output, double scale, bool is_positive,
                Observer<> check_input);
  [[nodiscard]] const MixedRadix& stages() const { return stages_; }

 private:
  [[nodiscard]] bool is_direct() const { return stages_.length() == length_; }
  [[nodiscard]] std::size_t points() const {
    return stages_.length() * (is_direct() ? 1 : 2) + real_roots_.size() / 2;
  }

  std::size_t length_;
  MixedRadix stages_;
  ComplexBuffer chirp_;
  ComplexBuffer chirp_spectrum_;
  /// Made for the first real signal.
  Buffer<double> real_roots_;
};

/// fft or ifft, into arrays that need not be cleared first, and may be the input.
void fourier_transform(std::span<const double> re, std::span<const double> im, FftSign sign, bool inverse,
                       SplitComplex<double> output);

}  // namespace seminum::transform
