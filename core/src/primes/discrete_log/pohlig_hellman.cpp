#include "base/tuning.hpp"
#include "primes/discrete_log/methods.hpp"
#include "primes/effort.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum::logarithms {
namespace {

bool uses_rho(const Integer& order, DiscreteLogAlgorithm algorithm) {
  return algorithm == DiscreteLogAlgorithm::rho ||
         (algorithm != DiscreteLogAlgorithm::baby_giant && order.bit_length() > tuning::log_rho_bits);
}

Integer solve_prime_order(const Equation& equation, const Integer& order, Search& search) {
  if (equation.target == 1) return 0;
  if (equation.modulus == 4) return 1;
  if (uses_rho(order, search.algorithm())) return pollard_rho_log(equation, order, search);
  // A few powers can be seen at a glance, and need no steps of their own.
  const bool is_plain =
      order <= tuning::log_by_listing && search.algorithm() != DiscreteLogAlgorithm::baby_giant;
  Search unobserved = search.unobserved();
  return baby_giant(equation, order, is_plain ? unobserved : search).value_or(0);
}

/// The base has order prime^count. Its digits are found from the lowest, which is digit `place` of the whole,
/// and halving the count keeps the powers taken to count log(count) products.
Integer solve_digits(const Equation& equation, const Integer& prime, std::size_t count, std::size_t place,
                     Search& search) {
  const auto& [base, target, modulus] = equation;
  if (count == 1) {
    Integer digit = solve_prime_order(equation, prime, search);
    search.step(Topic::digits, {prime, Integer(place), base, target, digit});
    return digit;
  }
  const std::size_t half = count / 2;
  const Integer low_size = pow(prime, half);
  const Integer high_size = pow(prime, count - half);
  const Integer low = solve_digits(
      {search.power(base, high_size, modulus), search.power(target, high_size, modulus), modulus}, prime,
      half, place, search);
  const Equation rest{search.power(base, low_size, modulus), search.quotient(equation, low), modulus};
  return low + low_size * solve_digits(rest, prime, count - half, place + half, search);
}

}  // namespace

double pohlig_hellman_work(const Order& order, const Integer& prime, DiscreteLogAlgorithm algorithm) {
  double steps = 0;
  for (const auto& [factor, exponent] : order.factors) {
    const double size = factor.to_double();
    // A baby step or a giant step also waits for memory.
    const double each = uses_rho(factor, algorithm) ? rho_steps(size) : 2 * baby_giant_steps(size);
    steps += static_cast<double>(exponent) * each;
  }
  return steps * primes::product_work(prime);
}

Integer pohlig_hellman(const Equation& equation, const Order& order, Search& search) {
  const auto& [base, target, modulus] = equation;
  search.begin("Pohlig-Hellman");
  if (order.value == order.factors[0].prime && order.value > tuning::log_by_listing)
    return solve_prime_order(equation, order.value, search);
  search.heading(Topic::digits, {modulus, order.value});
  const std::vector<Integer> bases = project(base, order.factors, modulus, search);
  const std::vector<Integer> targets = project(target, order.factors, modulus, search);
  std::vector<Integer> values(bases.size());
  std::vector<Integer> moduli(bases.size());
  for (std::size_t index = 0; index < values.size(); ++index) {
    const auto& [prime, exponent] = order.factors[index];
    values[index] = solve_digits({bases[index], targets[index], modulus}, prime, exponent, 0, search);
    moduli[index] = pow(prime, exponent);
  }
  return join_congruences(values, moduli, search).value_or(Congruence{}).value;
}

}  // namespace seminum::logarithms
