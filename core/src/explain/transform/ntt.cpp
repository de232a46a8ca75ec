#include "seminum/poly/ntt.hpp"

#include "explain/poly/poly_log.hpp"
#include "explain/transform/transform_log.hpp"
#include "seminum/explain/transform.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::explain {
namespace {

Explained<std::vector<Integer>> explain_modular_transform(std::span<const Rational> given,
                                                          const Integer& modulus,
                                                          const std::optional<Integer>& given_root,
                                                          bool inverse) {
  const CountingRing ring = CountingRing::residues(modulus);
  const std::size_t length = given.size();
  require_explainable(given, modulus);
  const Integer root = seminum::mod_pow(ntt_root(length, modulus, given_root), inverse ? -1 : 1, modulus);
  const std::vector<Rational> powers = root_powers(root, length, modulus);
  StepLog log;
  log.table("The powers of the root of unity w", {"k", "w^k"});
  std::vector<Rational> values(length);
  for (std::size_t index = 0; index < length; ++index) {
    values[index] = ring.from_rational(given[index]);
    log.row({index, powers[index]});
  }
  log_modular_transform(log, std::has_single_bit(length) ? "Butterflies" : "Sums", ring, values, powers);
  log.table(inverse ? "The result, divided by the length" : "The result", {"k", "value"});
  std::vector<Integer> result(length);
  for (std::size_t index = 0; index < length; ++index) {
    if (inverse) values[index] = ring.divide(values[index], length);
    result[index] = values[index].numerator();
    log.row({index, result[index]});
  }
  log.count(ring.counts());
  return log.finish(std::move(result));
}

}  // namespace

Explained<std::vector<Integer>> ntt(std::span<const Rational> values, const Integer& modulus,
                                    const std::optional<Integer>& root) {
  return explain_modular_transform(values, modulus, root, false);
}

Explained<std::vector<Integer>> intt(std::span<const Rational> values, const Integer& modulus,
                                     const std::optional<Integer>& root) {
  return explain_modular_transform(values, modulus, root, true);
}

}  // namespace seminum::explain
