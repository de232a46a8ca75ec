#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "integer/crt/product_tree.hpp"
#include "integer/divide/divide.hpp"
#include "integer/gcd/remainder_sequence.hpp"
#include "integer/lists.hpp"
#include "modular/congruence/congruence.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/base/wide_modulus.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum {
namespace {

/// Gives nothing unless the moduli are pairwise coprime. It needs no inverse larger than one modulus.
std::optional<Congruence> crt_by_subproduct_tree(std::span<const Integer> residues,
                                                 std::span<const Integer> moduli) {
  const ProductTree tree(moduli);
  std::vector<Integer> weights = tree.cofactors();
  for (std::size_t index = 0; index < moduli.size(); ++index) {
    const std::optional<Integer> inverse = try_mod_inverse(weights[index], moduli[index]);
    if (!inverse) return std::nullopt;
    weights[index] = mod(residues[index] * *inverse, moduli[index]);
  }
  return Congruence{tree.combine(weights) % tree.product(), tree.product()};
}

/// `intersect` in place, with the multiplier found on words. False if nothing is left.
bool narrow_by_word(Congruence& known, const Integer& residue, const Integer& modulus) {
  const WideModulus ring(modulus.to_uint64());
  const RemainderPair last = remainders_until(modulus, mod_wide_word(known.modulus, ring), 0);
  const std::uint64_t shared = last.remainder.to_uint64();
  const std::uint64_t gap = ring.sub(mod_wide_word(residue, ring), mod_wide_word(known.value, ring));
  if (gap % shared != 0) return false;
  const std::uint64_t period = ring.wrapped() / shared;
  known.value += known.modulus * (ring.mul(gap / shared, mod_wide_word(last.cofactor, ring)) % period);
  known.modulus *= period;
  return true;
}

bool are_few_words(std::span<const Integer> moduli) {
  return moduli.size() <= tuning::crt_words_in_turn && most_bits(moduli) <= 64;
}

std::optional<Congruence> crt_divide_and_conquer(std::span<const Integer> residues,
                                                 std::span<const Integer> moduli) {
  if (are_few_words(moduli)) {
    Congruence known{0, 1};
    for (std::size_t index = 0; index < moduli.size(); ++index) {
      if (!narrow_by_word(known, residues[index], moduli[index])) return std::nullopt;
    }
    return known;
  }
  if (moduli.size() == 1) return Congruence{mod(residues[0], moduli[0]), moduli[0]};
  const std::size_t half = moduli.size() <= tuning::crt_in_turn ? moduli.size() - 1 : moduli.size() / 2;
  const std::optional<Congruence> first = crt_divide_and_conquer(residues.first(half), moduli.first(half));
  if (!first) return std::nullopt;
  const std::optional<Congruence> second =
      crt_divide_and_conquer(residues.subspan(half), moduli.subspan(half));
  if (!second) return std::nullopt;
  return intersect(*first, *second);
}

/// Neighbours with a common factor show cheaply that the subproduct tree would be built in vain.
bool suits_product_tree(std::span<const Integer> moduli) {
  if (moduli.size() <= tuning::crt_in_turn) return false;
  std::uint64_t bits = 0;
  for (const Integer& modulus : moduli) bits += modulus.bit_length();
  if (bits > limits::integer_bits) return false;
  for (std::size_t index = 2; index < std::min(moduli.size(), tuning::crt_probed_moduli); ++index) {
    if (gcd(moduli[index - 2] * moduli[index - 1], moduli[index]) != 1) return false;
  }
  return true;
}

}  // namespace

void require_congruences(std::span<const Integer> residues, std::span<const Integer> moduli) {
  if (residues.size() != moduli.size()) {
    fail(ErrorCode::invalid_input, "each residue needs a modulus, but residues has length {} and moduli {}",
         {residues.size(), moduli.size()});
  }
  for (std::size_t index = 0; index < moduli.size(); ++index) {
    if (moduli[index] < 1)
      fail(ErrorCode::invalid_input, "moduli[{}] must be at least 1, but is {}", {index, moduli[index]});
  }
}

std::optional<Congruence> intersect(const Congruence& first, const Congruence& second,
                                    Observer<Congruence> observer) {
  std::optional<Congruence> both =
      solve_congruence(first.modulus, second.value - first.value, second.modulus);
  if (!both) return both;
  observer(*both);
  if (first.modulus.bit_length() + both->modulus.bit_length() >= limits::integer_bits)
    require_bits(log2(first.modulus) + log2(both->modulus));
  both->value = first.value + first.modulus * both->value;
  both->modulus *= first.modulus;
  return both;
}

std::optional<Congruence> crt(std::span<const Integer> residues, std::span<const Integer> moduli) {
  require_congruences(residues, moduli);
  if (!are_few_words(moduli) && suits_product_tree(moduli)) {
    std::optional<Congruence> solutions = crt_by_subproduct_tree(residues, moduli);
    if (solutions) return solutions;
  }
  return crt_divide_and_conquer(residues, moduli);
}

}  // namespace seminum
