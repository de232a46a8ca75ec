#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "integer/divide/divide.hpp"
#include "primes/discrete_log/methods.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/gcd.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum {
namespace logarithms {
namespace {

using Algorithm = DiscreteLogAlgorithm;

Equation reduced_modulo(const Equation& equation, const Integer& divisor) {
  return {equation.base % divisor, equation.target % divisor, divisor};
}

void require_solved(const Equation& equation, const Integer& x, Search& search) {
  if (search.is_solved(equation, x)) return;
  fail(ErrorCode::limit_exceeded, "the logarithm modulo {} failed its check, which is a fault in seminum",
       {equation.modulus});
}

/// Lists the powers until one is the target or repeats.
std::optional<Integer> list_powers(const Equation& equation, Search& search) {
  static_assert(tuning::log_by_listing <= 64);
  search.heading(Topic::powers, {equation.base, equation.modulus, equation.target});
  const std::uint64_t modulus = equation.modulus.to_uint64();
  std::uint64_t seen = 0;
  std::uint64_t power = 1 % modulus;
  for (int x = 0;; ++x) {
    if (search.is_observed()) search.step(Topic::powers, {Integer(x), Integer(power)});
    if (power == equation.target.to_uint64()) return x;
    if ((seen >> power & 1) != 0) return std::nullopt;
    seen |= std::uint64_t{1} << power;
    power = power * equation.base.to_uint64() % modulus;
  }
}

/// A small solution is found whatever the modulus, with no factoring.
std::optional<Integer> try_small_exponents(const Equation& equation, Search& search) {
  const Integer odd = equation.modulus >> equation.modulus.trailing_zeros();
  if (odd.bit_length() <= tuning::log_short_search_bits) return std::nullopt;
  const std::optional<Integer> x = baby_giant(reduced_modulo(equation, odd), limits::small_logarithm, search);
  return x && search.is_solved(equation, *x) ? x : std::nullopt;
}

/// Whether index calculus is to serve modulo this prime. Refuses a problem that is out of reach.
bool plan(const Integer& prime, const Order& order, Algorithm algorithm) {
  if (order.unfactored != 1) {
    fail(ErrorCode::limit_exceeded,
         "the order of the base modulo {} is out of reach, because p - 1 has the factor {}, whose primes are "
         "too large",
         {prime, order.unfactored});
  }
  if (order.value == 1) return false;
  const bool can_sieve = prime.bit_length() <= limits::index_calculus_bits;
  if (algorithm == Algorithm::index_calculus) {
    if (can_sieve) return true;
    fail(ErrorCode::limit_exceeded, "index calculus takes primes of up to {} bits, but {} has {}",
         {limits::index_calculus_bits, prime, prime.bit_length()});
  }
  const double work = pohlig_hellman_work(order, prime, algorithm);
  if (algorithm == Algorithm::automatic && can_sieve) return index_calculus_work(prime) < work;
  if (work > limits::logarithm_work) {
    fail(ErrorCode::limit_exceeded,
         "the order of the base modulo {} has the prime factor {}, which is too large to search; {}",
         {prime, order.factors.back().prime,
          can_sieve ? "index calculus can do it" : "the modulus is too large for index calculus"});
  }
  return false;
}

/// The equation modulo a prime of the modulus, or modulo 4 where that divides it.
struct Field {
  Equation equation;
  Order order;
  bool by_index_calculus = false;
};

/// The units modulo a prime or 4 are a cyclic group, so the target is a power of the base just when the
/// base's order takes it to 1. That, a failed lift and congruences in conflict are the proofs of "none".
std::optional<Integer> solve_by_prime_powers(const Equation& equation, Search& search) {
  const Factorization factors = factor_modulus(equation.modulus, search);
  std::vector<Field> fields(factors.size());
  search.heading(Topic::order, {});
  for (std::size_t index = 0; index < factors.size(); ++index) {
    const auto& [prime, exponent] = factors[index];
    auto& [part, order, by_index_calculus] = fields[index];
    part = reduced_modulo(equation, prime == 2 && exponent > 1 ? 4 : prime);
    order = order_of_base(part, search);
    const Integer multiple = order.value * order.unfactored;
    const Integer test = search.power(part.target, multiple, part.modulus);
    search.step(Topic::order, {part.modulus, part.base, part.target, multiple, test});
    if (test != 1) return std::nullopt;
  }
  for (Field& field : fields) {
    if (field.equation.modulus != 4)
      field.by_index_calculus = plan(field.equation.modulus, field.order, search.algorithm());
  }

  std::vector<Integer> values(factors.size());
  std::vector<Integer> moduli(factors.size());
  for (std::size_t index = 0; index < factors.size(); ++index) {
    const auto& [prime, exponent] = factors[index];
    const auto& [part, order, by_index_calculus] = fields[index];
    Congruence known{0, order.value};
    if (part.target != 1)
      known.value = (by_index_calculus ? index_calculus : pohlig_hellman)(part, order, search);
    const Equation whole = reduced_modulo(equation, pow(prime, exponent));
    require_solved(part, known.value, search);
    const std::optional<Congruence> lifted =
        whole.modulus == part.modulus ? known : lift_logarithm(whole, known, search);
    if (!lifted) return std::nullopt;
    values[index] = lifted->value;
    moduli[index] = lifted->modulus;
  }
  const std::optional<Congruence> all = join_congruences(values, moduli, search);
  if (!all) return std::nullopt;
  return all->value;
}

std::optional<Integer> solve_for_unit(const Equation& equation, Search& search) {
  const bool is_automatic = search.algorithm() == Algorithm::automatic;
  if ((is_automatic || search.algorithm() == Algorithm::baby_giant) &&
      equation.modulus <= tuning::log_without_factoring)
    return baby_giant(equation, equation.modulus - 1, search);
  if (is_automatic) {
    // Its steps would only distract where it fails.
    Search unobserved = search.unobserved();
    std::optional<Integer> x = try_small_exponents(equation, unobserved);
    if (x) return search.is_observed() ? try_small_exponents(equation, search) : x;
  }
  return solve_by_prime_powers(equation, search);
}

/// While the base shares a factor with the modulus, either x is 0 or one base can be taken out of the power
/// and that factor cancelled: factor * base^(x - taken) = target.
std::optional<Integer> solve_by_cancelling(const Equation& equation, Search& search) {
  auto [base, target, modulus] = equation;
  Integer factor = 1 % modulus;
  Integer common = gcd(base, modulus);
  if (common != 1) search.heading(Topic::cancelling, {base});
  for (Integer taken = 0;; taken += 1) {
    if (common != 1 || taken != 0) search.step(Topic::cancelling, {taken, factor, target, modulus, common});
    if (factor == target) return taken;
    if (common == 1) {
      target = search.product(target, mod_inverse(factor, modulus), modulus);
      const Integer shared = gcd(target, modulus);
      if (shared != 1) {
        search.heading(Topic::no_unit, {});
        search.step(Topic::no_unit, {target, modulus, shared});
        return std::nullopt;
      }
      const std::optional<Integer> rest = solve_for_unit({base % modulus, target, modulus}, search);
      if (!rest) return std::nullopt;
      return taken + *rest;
    }
    if (target % common != 0) return std::nullopt;
    target /= common;
    modulus /= common;
    factor = search.product(factor, base / common, modulus);
    common = gcd(common, modulus);
  }
}

}  // namespace

std::optional<Congruence> join_congruences(std::span<const Integer> values, std::span<const Integer> moduli,
                                           Search& search) {
  if (values.size() == 1) return Congruence{values[0], moduli[0]};
  search.heading(Topic::congruences, {});
  Congruence all{0, 1};
  for (std::size_t index = 0; index < values.size(); ++index) {
    const auto steps = solve_congruence(all.modulus, values[index] - all.value, moduli[index]);
    if (!steps) {
      search.step(Topic::congruences, {values[index], moduli[index]});
      return std::nullopt;
    }
    all.value += all.modulus * steps->value;
    all.modulus *= steps->modulus;
    search.step(Topic::congruences, {values[index], moduli[index], all.value, all.modulus});
  }
  return all;
}

std::optional<Integer> least_logarithm(const Integer& a, const Integer& base, const Integer& modulus,
                                       Search& search) {
  require_modulus(modulus);
  if (modulus.bit_length() > limits::logarithm_bits) {
    fail(ErrorCode::limit_exceeded, "the modulus may have {} bits, but has {}",
         {limits::logarithm_bits, modulus.bit_length()});
  }
  search.begin("starting");
  const Equation equation{mod(base, modulus), mod(a, modulus), modulus};
  const bool is_listed = search.algorithm() == Algorithm::automatic && modulus <= tuning::log_by_listing;
  std::optional<Integer> x =
      is_listed ? list_powers(equation, search) : solve_by_cancelling(equation, search);
  if (!x) return x;
  require_solved(equation, *x, search);
  if (!is_listed) {
    search.heading(Topic::check, {});
    search.step(Topic::check, {equation.base, *x, modulus, equation.target});
  }
  return x;
}

}  // namespace logarithms

std::optional<Integer> discrete_log(const Integer& a, const Integer& base, const Integer& modulus,
                                    DiscreteLogAlgorithm algorithm, const WorkOptions& options) {
  Watch watch(options);
  logarithms::Search search(algorithm, watch);
  return logarithms::least_logarithm(a, base, modulus, search);
}

}  // namespace seminum
