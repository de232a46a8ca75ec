#include "seminum/integer/pow.hpp"

#include "explain/integer/integer_log.hpp"
#include "integer/power/binary_power.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/explain/arithmetic.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/sequence/addition_chain.hpp"

namespace seminum::explain {
namespace {

struct PowerOfBase {
  Integer exponent;
  Integer value;
};

/// base^|exponent|, reduced unless the modulus is zero.
Explained<Integer> log_power(StepLog& log, const Integer& base, const Integer& exponent,
                             const Integer& modulus, PowAlgorithm algorithm) {
  const std::uint64_t bits = exponent.bit_length();
  if (bits * (bits + modulus.bit_length()) > limits::explained_power_work) {
    fail(ErrorCode::limit_exceeded, "the steps for an exponent of {} bits would take too long", {bits});
  }
  const auto reduce = [&](const Integer& value) { return modulus.is_zero() ? value : mod(value, modulus); };
  log.count("multiplications", 0);
  log.count("squarings", 0);
  log.table(algorithm == PowAlgorithm::chain ? "Follow an addition chain"
            : algorithm == PowAlgorithm::peasant
                ? "Square the base, and collect the squares, from the lowest bit"
                : "Square, and multiply at each 1, from the highest bit",
            {"operation", "i", "j", "i + j", "power"});
  const PowerOfBase first{exponent.is_zero() ? 0 : 1, exponent.is_zero() ? reduce(1) : base};
  log.row({"start", "", "", first.exponent, first.value});
  if (exponent.is_zero()) return log.finish(first.value);

  const auto multiply = [&](const PowerOfBase& a, const PowerOfBase& b) {
    PowerOfBase product{a.exponent + b.exponent, reduce(a.value * b.value)};
    log.count("multiplications");
    log.count("squarings", &a == &b ? 1 : 0);
    log.row({&a == &b ? "square" : "multiply", a.exponent, b.exponent, product.exponent, product.value});
    return product;
  };
  PowerOfBase power = algorithm == PowAlgorithm::chain
                          ? chain_power(first, addition_chain(abs(exponent)).chain, multiply)
                      : algorithm == PowAlgorithm::peasant ? peasant_power(first, exponent, multiply)
                                                           : binary_power(first, exponent, multiply);
  return log.finish(std::move(power.value));
}

}  // namespace

Explained<Integer> pow(const Integer& base, const Integer& exponent, PowAlgorithm algorithm) {
  // seminum::pow throws for a negative exponent, unless the base is its own inverse.
  if (exponent.is_negative()) seminum::pow(base, exponent);
  if (base.bit_length() > 1 &&
      log2(base) * exponent.to_double() > static_cast<double>(limits::explained_bits)) {
    fail(ErrorCode::limit_exceeded, "steps are given for powers of up to {} bits, but {}^{} is larger",
         {limits::explained_bits, base, exponent});
  }
  StepLog log;
  return log_power(log, base, exponent, 0, algorithm);
}

Explained<Integer> mod_pow(const Integer& base, const Integer& exponent, const Integer& modulus,
                           PowAlgorithm algorithm) {
  require_explainable(modulus);
  Integer residue = mod(base, modulus);
  StepLog log;
  if (exponent.is_negative()) {
    const Integer inverse = seminum::mod_inverse(base, modulus);
    log.table("The exponent is negative, so invert the base", {"base", "inverse"});
    log.row({residue, inverse});
    residue = inverse;
  }
  return log_power(log, residue, exponent, modulus, algorithm);
}

}  // namespace seminum::explain
