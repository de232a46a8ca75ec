#include "explain/transform/transform_log.hpp"

#include "transform/fft/cooley_tukey.hpp"

namespace seminum::explain {

void log_modular_transform(StepLog& log, const char* title, const CountingRing& ring,
                           std::span<Rational> values, std::span<const Rational> powers) {
  if (std::has_single_bit(values.size())) {
    log.table(title, {"stage", "top", "bottom", "k", "w^k", "a", "b", "a + w^k b", "a - w^k b"});
    transform::radix2_transform<CountingRing, Rational>(
        ring, values, powers.data(), [&](const transform::Butterfly<Rational>& step) {
          log.row({step.stage, step.top, step.bottom, step.exponent, powers[step.exponent], step.a, step.b,
                   step.sum, step.difference});
        });
    return;
  }
  log.table(title, {"output", "input", "k", "w^k", "a", "sum of w^k a"});
  std::vector<Rational> sums(values.size());
  for (std::size_t output = 0; output < sums.size(); ++output) {
    for (std::size_t input = 0; input < sums.size(); ++input) {
      const std::size_t exponent = output * input % sums.size();
      ring.add_product(sums[output], powers[exponent], values[input]);
      log.row({output, input, exponent, powers[exponent], values[input], sums[output]});
    }
  }
  std::copy(sums.begin(), sums.end(), values.begin());
}

std::vector<Rational> root_powers(const Integer& root, std::size_t count, const Integer& modulus) {
  const CountingRing ring = CountingRing::residues(modulus);
  std::vector<Rational> powers(count);
  for (std::size_t index = 0; index < count; ++index)
    powers[index] = index == 0 ? ring.one() : ring.mul(powers[index - 1], root);
  return powers;
}

}  // namespace seminum::explain
