#include "explain/poly/poly_log.hpp"
#include "seminum/explain/transform.hpp"
#include "transform/fft/cooley_tukey.hpp"
#include "transform/unit_root.hpp"

namespace seminum::explain {
namespace {

using Complex = transform::UnitRoots::Root;

struct CountingComplex {
  [[nodiscard]] Complex add(const Complex& a, const Complex& b) const {
    ++counts.additions;
    return {a.re + b.re, a.im + b.im};
  }
  [[nodiscard]] Complex sub(const Complex& a, const Complex& b) const { return add(a, {-b.re, -b.im}); }
  [[nodiscard]] Complex mul(const Complex& a, const Complex& b) const {
    ++counts.multiplications;
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }

  OperationCounts& counts;
};

void log_complex_transform(StepLog& log, const CountingComplex& arithmetic, std::span<Complex> values,
                           const Complex* powers) {
  if (std::has_single_bit(values.size())) {
    log.table("Butterflies", {"stage", "top", "bottom", "k", "re a", "im a", "re b", "im b", "re (a + w^k b)",
                              "im (a + w^k b)", "re (a - w^k b)", "im (a - w^k b)"});
    return transform::radix2_transform<CountingComplex, Complex>(
        arithmetic, values, powers, [&](const transform::Butterfly<Complex>& step) {
          log.row({step.stage, step.top, step.bottom, step.exponent, step.a.re, step.a.im, step.b.re,
                   step.b.im, step.sum.re, step.sum.im, step.difference.re, step.difference.im});
        });
  }
  log.table("Sums", {"output", "input", "k", "re a", "im a", "re (sum of w^k a)", "im (sum of w^k a)"});
  for (std::size_t output = 0; output < values.size(); ++output) {
    Complex sum{};
    for (std::size_t input = 0; input < values.size(); ++input) {
      const std::size_t exponent = output * input % values.size();
      sum = arithmetic.add(sum, arithmetic.mul(powers[exponent], values[input]));
      log.row({output, input, exponent, values[input].re, values[input].im, sum.re, sum.im});
    }
  }
}

Explained<ComplexList> explain_fourier(std::span<const double> re, std::span<const double> im, FftSign sign,
                                       bool inverse) {
  const std::size_t length = re.size();
  require_explainable_terms(length);
  // The fast kernels round differently in the last bits, and the result is to be theirs.
  ComplexList result = inverse ? seminum::ifft(re, im, sign) : seminum::fft(re, im, sign);
  StepLog log;
  log.table("The powers of the root of unity w", {"k", "re", "im"});
  const transform::UnitRoots roots(std::max<std::size_t>(length, 1));
  const Buffer<Complex> powers(length);
  const Buffer<Complex> values(length);
  for (std::size_t index = 0; index < length; ++index) {
    powers[index] = roots.power((sign == FftSign::positive) != inverse ? index : (length - index) % length);
    values[index] = {re[index], im.empty() ? 0 : im[index]};
    log.row({index, powers[index].re, powers[index].im});
  }
  OperationCounts counts;
  log_complex_transform(log, {counts}, {values.data(), length}, powers.data());
  log.table(inverse ? "The result, divided by the length" : "The result", {"k", "re", "im"});
  for (std::size_t index = 0; index < length; ++index) log.row({index, result.re[index], result.im[index]});
  if (inverse) counts.divisions = length;
  log.count(counts);
  return log.finish(std::move(result));
}

}  // namespace

Explained<ComplexList> fft(std::span<const double> re, std::span<const double> im, FftSign sign) {
  return explain_fourier(re, im, sign, false);
}

Explained<ComplexList> ifft(std::span<const double> re, std::span<const double> im, FftSign sign) {
  return explain_fourier(re, im, sign, true);
}

}  // namespace seminum::explain
