#include "base/tuning.hpp"
#include "primes/discrete_log/methods.hpp"
#include "primes/ecm/ecm.hpp"
#include "primes/factor/factor_state.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum::logarithms {
namespace {

/// Hands the reports of a factorization to the search, which checks the timeout on each.
struct FactoringListener {
  void operator()(const FactorProgress& progress) const {
    search.advance(progress.stage == FactorStage::quadratic_sieve ? progress.fraction : 0,
                   work_between_checks);
  }

  [[nodiscard]] FactorOptions options() const {
    FactorOptions result;
    result.on_progress = Observer<FactorProgress>(*this);
    return result;
  }

  Search& search;
};

Integer product_of(std::span<const PrimePower> factors) {
  Integer result = 1;
  for (const auto& [prime, exponent] : factors) result *= pow(prime, exponent);
  return result;
}

/// Factors the size of the group until the base's order is covered, or what is left is hard.
PartialFactorization factor_group_size(const Equation& equation, const Integer& size, Search& search) {
  search.begin("factoring p - 1");
  const FactoringListener listener{search};
  primes::Effort effort(listener.options());
  primes::FactorState state;
  state.start(size, effort);
  const bool needs_all = size.bit_length() <= limits::index_calculus_bits;
  Integer power = equation.base;
  Integer left = size;
  while (!state.parts.empty()) {
    if (state.try_quick_methods(effort)) continue;
    power = search.power(power, left / state.found.cofactor, equation.modulus);
    left = state.found.cofactor;
    if (power == 1 && !needs_all) break;
    auto& [part, curve] = state.parts.back();
    if (part.bit_length() <= tuning::log_order_sieve_bits) {
      state.use_slow_methods(effort);
    } else {
      const std::size_t end = std::min(curve + tuning::log_order_curves, primes::curve_count(part));
      const Integer divisor = primes::split_by_ecm(part, curve, end, effort);
      state.split(divisor, curve);
    }
  }
  return std::move(state.found);
}

void project_into(std::span<Integer> results, const Integer& value, std::span<const PrimePower> factors,
                  const Integer& modulus, Search& search) {
  if (factors.size() == 1) results[0] = value;
  if (factors.size() <= 1) return;
  const std::size_t half = factors.size() / 2;
  const auto low = factors.first(half);
  const auto high = factors.subspan(half);
  project_into(results.first(half), search.power(value, product_of(high), modulus), low, modulus, search);
  project_into(results.subspan(half), search.power(value, product_of(low), modulus), high, modulus, search);
}

}  // namespace

std::vector<Integer> project(const Integer& value, std::span<const PrimePower> factors,
                             const Integer& modulus, Search& search) {
  std::vector<Integer> results(factors.size());
  project_into(results, value, factors, modulus, search);
  return results;
}

Factorization factor_modulus(const Integer& modulus, Search& search) {
  search.begin("factoring the modulus");
  const FactoringListener listener{search};
  return factor(modulus, listener.options());
}

Order order_of_base(const Equation& equation, Search& search) {
  const auto& [base, target, modulus] = equation;
  Order order;
  if (base == 1) return order;
  const Integer size = modulus == 4 ? 2 : modulus - 1;
  PartialFactorization found = factor_group_size(equation, size, search);
  order.group = std::move(found.factors);
  if (found.cofactor != 1 && search.power(base, size / found.cofactor, modulus) != 1)
    order.unfactored = found.cofactor;

  std::vector<Integer> powers =
      project(search.power(base, found.cofactor, modulus), order.group, modulus, search);
  for (std::size_t index = 0; index < powers.size(); ++index) {
    PrimePower part{order.group[index].prime, 0};
    for (Integer& power = powers[index]; power != 1; ++part.exponent)
      power = search.power(power, part.prime, modulus);
    if (part.exponent > 0) order.factors.push_back(std::move(part));
  }
  order.value = product_of(order.factors);
  return order;
}

}  // namespace seminum::logarithms
