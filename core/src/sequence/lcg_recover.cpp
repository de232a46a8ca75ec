#include "base/fail.hpp"
#include "integer/divide/divide.hpp"
#include "seminum/modular/congruence.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/sequence/lcg_analysis.hpp"
#include "sequence/lcg_internals.hpp"
#include "sequence/shared_part.hpp"

namespace seminum {
namespace {

/// Consecutive differences of states obey a d(i) = d(i + 1) (mod m). All of these congruences together say
/// that m divides `multiple` and that a `difference` = `image` (mod m).
struct DifferenceLaw {
  Integer difference;
  Integer image;
  Integer multiple;
};

/// The Hermite form of the lattice of the pairs (d(i), d(i + 1)), and of (0, m) where m is known.
DifferenceLaw difference_law(const std::vector<Integer>& outputs, const Integer& modulus) {
  DifferenceLaw law{0, 0, modulus};
  for (std::size_t index = 2; index < outputs.size(); ++index) {
    const Integer difference = outputs[index - 1] - outputs[index - 2];
    const Integer image = outputs[index] - outputs[index - 1];
    const Bezout bezout = xgcd(law.difference, difference);
    law.multiple =
        gcd(law.multiple,
            bezout.g.is_zero() ? image : (law.difference * image - law.image * difference) / bezout.g);
    law.difference = bezout.g;
    law.image = law.image * bezout.x + image * bezout.y;
    if (!law.multiple.is_zero()) law.image %= law.multiple;
  }
  return law;
}

/// The one modulus above every output for which the law has a solution.
std::optional<Integer> only_modulus(const DifferenceLaw& law, const Integer& largest_output) {
  if (law.multiple.is_zero()) return std::nullopt;
  // A prime that divides the difference more often than the image may divide m no more often than the image.
  const Integer common = gcd(law.difference, law.multiple);
  const Integer restricted = shared_part(law.multiple, common / gcd(common, law.image));
  const Integer largest = law.multiple / restricted * gcd(restricted, law.image);
  if (largest <= largest_output) return std::nullopt;

  // Each of its divisors fits as well, if that is still above the outputs.
  constexpr std::uint32_t most_trials = 1 << 16;
  for (std::uint32_t divisor = 2; largest_output * divisor < largest; ++divisor) {
    if (divisor > most_trials && is_prime(largest)) break;
    if (divisor > most_trials || mod_word(largest, divisor) == 0) return std::nullopt;
  }
  return largest;
}

}  // namespace

std::optional<FittingGenerators> fit_generators(const std::vector<Integer>& outputs,
                                                const std::optional<Integer>& given) {
  if (given) require_modulus(*given);
  Integer largest;
  for (const Integer& output : outputs) {
    if (output.is_negative())
      fail(ErrorCode::invalid_input, "a state is never negative, but one is {}", {output});
    if (given && output >= *given)
      fail(ErrorCode::invalid_input, "the state {} is not below the modulus {}", {output, *given});
    if (output > largest) largest = output;
  }
  if (outputs.size() < 3) return std::nullopt;

  const DifferenceLaw law = difference_law(outputs, given.value_or(0));
  const std::optional<Integer> modulus = given ? given : only_modulus(law, largest);
  if (!modulus || !(law.multiple % *modulus).is_zero()) return std::nullopt;
  const std::optional<Congruence> multiplier = solve_congruence(law.difference, law.image, *modulus);
  if (!multiplier) return std::nullopt;
  return FittingGenerators{
      {multiplier->value, mod(outputs[1] - multiplier->value * outputs[0], *modulus), *modulus},
      multiplier->modulus == *modulus};
}

std::optional<LcgParameters> lcg_recover(const std::vector<Integer>& outputs,
                                         const std::optional<Integer>& modulus) {
  const std::optional<FittingGenerators> fitting = fit_generators(outputs, modulus);
  if (!fitting || !fitting->is_only) return std::nullopt;
  return fitting->one;
}

std::optional<Integer> lcg_predict(const std::vector<Integer>& outputs,
                                   const std::optional<Integer>& modulus) {
  // Every later difference is a multiple of the first, on which all the fitting multipliers agree.
  const std::optional<FittingGenerators> fitting = fit_generators(outputs, modulus);
  if (!fitting) return std::nullopt;
  return Lcg(fitting->one, outputs.back()).next();
}

}  // namespace seminum
