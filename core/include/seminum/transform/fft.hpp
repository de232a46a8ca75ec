#pragma once

#include <span>
#include <vector>

namespace seminum {

/// Complex numbers as their real and imaginary parts.
struct ComplexList {
  std::vector<double> re;
  std::vector<double> im;
};

/// The sign in exp(sign 2 pi i j k / n).
enum class FftSign { negative, positive };

/// The discrete Fourier transform of any length, not scaled. An empty `im` stands for zeros.
ComplexList fft(std::span<const double> re, std::span<const double> im = {},
                FftSign sign = FftSign::negative);

/// Undoes the fft of the same sign.
ComplexList ifft(std::span<const double> re, std::span<const double> im = {},
                 FftSign sign = FftSign::negative);

/// All a + b - 1 terms of the convolution in floating point; empty if either input is.
std::vector<double> convolve(std::span<const double> a, std::span<const double> b);

}  // namespace seminum
