#include "seminum/transform/fft.hpp"

#include <cmath>
#include <limits>

#include "base/tuning.hpp"
#include "support/support.hpp"

using namespace seminum;

namespace {

std::vector<double> random_samples(Random& random, std::size_t length) {
  std::vector<double> samples(length);
  for (double& sample : samples) sample = static_cast<double>(random.next() >> 11) * 0x1p-52 - 1;
  return samples;
}

/// The root-mean-square error at some frequencies, over that of the true values, in units of 2^-53. The
/// definition is summed in long double, which has 11 more bits on x86 and 60 more in wasm.
double fft_error(std::size_t length, FftSign sign) {
  Random random(length);
  const std::vector<double> re = random_samples(random, length);
  const std::vector<double> im = random_samples(random, length);
  const ComplexList spectrum = fft(re, im, sign);
  const long double step = (sign == FftSign::positive ? 2 : -2) * std::acos(-1.0L) / length;
  std::vector<long double> cosines(length);
  std::vector<long double> sines(length);
  for (std::size_t index = 0; index < length; ++index) {
    cosines[index] = std::cos(step * index);
    sines[index] = std::sin(step * index);
  }
  long double squared_error = 0;
  long double frequencies = 0;
  for (std::uint64_t frequency = length / 7 % 5; frequency < length;
       frequency += length / 16 | 1, ++frequencies) {
    long double sum_re = 0;
    long double sum_im = 0;
    for (std::size_t index = 0; index < length; ++index) {
      const std::size_t exponent = frequency * index % length;
      sum_re += re[index] * cosines[exponent] - im[index] * sines[exponent];
      sum_im += re[index] * sines[exponent] + im[index] * cosines[exponent];
    }
    sum_re -= spectrum.re[frequency];
    sum_im -= spectrum.im[frequency];
    squared_error += sum_re * sum_re + sum_im * sum_im;
  }
  return static_cast<double>(std::sqrt(squared_error / frequencies / (length * 2.0L / 3))) * 0x1p53;
}

}  // namespace

TEST_CASE("the FFT is as accurate as doubles allow, at every kind of length") {
  if (std::numeric_limits<long double>::digits <= 53) return;
  for (std::size_t length = 1; length <= 100; ++length)
    CHECK(fft_error(length, length % 3 == 0 ? FftSign::positive : FftSign::negative) < 6);
  for (const std::size_t length : {1009, 1849, 2018, 2187, 4096, 6000, 8192, 10007})
    CHECK(fft_error(length, FftSign::negative) < 8);
}

TEST_CASE("the inverse undoes the FFT while plans come and go") {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const std::vector<double> re = random_samples(random, 44 + random.below(7));
    const FftSign sign = round % 2 == 0 ? FftSign::negative : FftSign::positive;
    const ComplexList spectrum = fft(re, {}, sign);
    const ComplexList back = ifft(spectrum.re, spectrum.im, sign);
    for (std::size_t index = 0; index < re.size(); ++index)
      REQUIRE(std::hypot(back.re[index] - re[index], back.im[index]) < 1e-14);
  }
}

TEST_CASE("a real signal has the spectrum of the same with imaginary parts of zero") {
  Random random(3);
  std::vector<std::size_t> lengths{2018, 4096, 6000};
  for (std::size_t length = tuning::real_fft_by_halves - 2; length < tuning::real_fft_by_halves + 100;
       ++length)
    lengths.push_back(length);
  for (const std::size_t length : lengths) {
    const std::vector<double> samples = random_samples(random, length);
    const FftSign sign = random.below(2) == 0 ? FftSign::negative : FftSign::positive;
    for (const auto transformed : {fft, ifft}) {
      const ComplexList spectrum = transformed(samples, {}, sign);
      const ComplexList expected = transformed(samples, std::vector<double>(length), sign);
      double error = 0;
      double norm = 0;
      for (std::size_t index = 0; index < length; ++index) {
        error = std::hypot(error, spectrum.re[index] - expected.re[index],
                           spectrum.im[index] - expected.im[index]);
        norm = std::hypot(norm, expected.re[index], expected.im[index]);
      }
      CHECK(error < 8 * 0x1p-53 * norm);
    }
  }
}

TEST_CASE("floating-point convolution agrees with its definition") {
  Random random(2);
  const std::size_t sizes[] = {1, 2, tuning::float_convolve_fft - 1, tuning::float_convolve_fft, 101, 300};
  for (const std::size_t a_size : sizes) {
    for (const std::size_t b_size : sizes) {
      const std::vector<double> a = random_samples(random, a_size);
      const std::vector<double> b = random_samples(random, b_size);
      std::vector<double> errors = convolve(a, b);
      REQUIRE(errors.size() == a_size + b_size - 1);
      for (std::size_t i = 0; i < a_size; ++i) {
        for (std::size_t j = 0; j < b_size; ++j) errors[i + j] -= a[i] * b[j];
      }
      for (const double error : errors) REQUIRE(std::abs(error) < 1e-12);
    }
  }
}

TEST_CASE("floating-point transforms refuse what is not a number") {
  for (const std::size_t length : {3, 4, 47, 256, 262}) {
    std::vector<double> samples(length);
    samples[2] = std::numeric_limits<double>::quiet_NaN();
    CHECK_FAILS(fft(samples), invalid_input, "x[2] must be a finite number, but is NaN");
    samples[2] = std::numeric_limits<double>::infinity();
    CHECK_FAILS(ifft(std::vector<double>(length), samples), invalid_input, "x.im[2]");
    CHECK_FAILS(convolve(samples, samples), invalid_input, "a[2]");
  }
  CHECK_FAILS(fft(std::vector<double>(3), std::vector<double>(2)), invalid_input, "3 real parts but 2");
}
