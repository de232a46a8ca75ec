#include "seminum/poly/ntt.hpp"

#include "explain/poly/poly_log.hpp"
#include "explain/poly/ring_line.hpp"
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
  const Integer forward_root = ntt_root(length, modulus, given_root);
  const Integer root = seminum::mod_pow(forward_root, inverse ? -1 : 1, modulus);
  const bool halves = std::has_single_bit(length);
  const std::vector<Rational> powers = root_powers(root, length, modulus);
  StepLog log;
  log.table("powers", "The powers of the root of unity w", {"k", "w^k"});
  std::vector<Rational> values(length);
  for (std::size_t index = 0; index < length; ++index) {
    values[index] = ring.from_rational(given[index]);
    log.row({index, powers[index]});
    if (index == 1 % length) {
      log_ring_line(log, modulus, "root", inverse ? "w = {}^(-1) = {?}" : "w = {}", {forward_root, root},
                    formula("its powers first return to 1 after {} steps", {length}));
    } else if (index > 1 && index < written_powers(length, halves)) {
      log_ring_line(log, modulus, "power", "w^{} = {} * {} = {?}",
                    {index, powers[index - 1], root, powers[index]}, "one step further round");
    }
  }
  log_modular_transform(log, halves ? "Butterflies" : "Sums", ring, values, powers,
                        halves ? "butterflies" : "sums", inverse);
  log.table("result", inverse ? "The result, divided by the length" : "The result", {"k", "value"});
  std::vector<Integer> result(length);
  for (std::size_t index = 0; index < length; ++index) {
    const Rational sum = values[index];
    if (inverse) values[index] = ring.divide(sum, length);
    result[index] = values[index].numerator();
    log.row({index, result[index]});
    if (inverse)
      log_ring_line(log, modulus, "divide", "y_{} = {} / {} = {?}", {index, sum, length, result[index]},
                    "divide by the length");
  }
  log.leave_row();
  log_ring_line(log, modulus, "result", "y = {}", {residue_list_text(log, ring, values)},
                inverse ? "the inverse transform" : "the transform");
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
