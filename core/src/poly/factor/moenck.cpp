#include "poly/factor/moenck.hpp"

#include <bit>

#include "base/tuning.hpp"
#include "integer/random_integer.hpp"
#include "poly/arithmetic/modulus.hpp"
#include "poly/factor/cantor_zassenhaus.hpp"
#include "poly/factor/squarefree.hpp"
#include "poly/gcd/gcd.hpp"
#include "ring/instantiate.hpp"
#include "seminum/modular/modular.hpp"

namespace seminum::poly {
namespace {

/// A root of unity of order 2^levels, which divides p - 1.
Integer root_of_two_power_order(const Integer& prime, std::size_t levels) {
  Integer non_residue = 2;
  while (mod_pow(non_residue, prime >> 1, prime) == 1) ++non_residue;
  return mod_pow(non_residue, prime >> levels, prime);
}

template <Ring R>
struct MoenckSplitter {
  const R& field;
  /// The powers of a root of unity w, up to half of its order.
  Poly<R> root_powers;
  std::vector<Poly<R>> factors;

  /// Modulo f, h^(2^levels) is w^exponent. So at each root the power before is one of its two square roots.
  void split(const Poly<R>& f, Poly<R> h, std::size_t levels, std::size_t exponent) {
    if (f.size() < 2) return;
    if (f.size() == 2 || levels == 0) return factors.push_back(f);
    const Modulus<R> modulus(field, f);
    h = modulus.reduce(std::move(h));
    const Poly<R> power = modulus.pow(h, std::size_t{1} << (levels - 1));
    const Poly<R> part = gcd_modulo_prime(field, f, sub(field, power, slice(root_powers, exponent / 2, 1)));
    split(part, h, levels - 1, exponent / 2);
    split(cofactor(field, f, part), h, levels - 1, exponent / 2 + root_powers.size());
  }
};

}  // namespace

template <Ring R>
std::vector<Poly<R>> moenck_split(const R& field, const Poly<R>& f) {
  const Integer& prime = field.characteristic();
  const std::size_t levels =
      std::min<std::size_t>((prime - 1).trailing_zeros(), std::bit_width(f.size()) + 4);
  MoenckSplitter<R> splitter{field, Poly<R>(), {}};
  if (levels < tuning::moenck_levels) {
    splitter.factors.push_back(f);
    return std::move(splitter.factors);
  }
  const Element<R> root = field.from_integer(root_of_two_power_order(prime, levels));
  splitter.root_powers = Poly<R>(std::size_t{1} << (levels - 1), field.one());
  for (std::size_t index = 1; index < splitter.root_powers.size(); ++index)
    splitter.root_powers[index] = field.mul(splitter.root_powers[index - 1], root);
  Random random(f.size());
  const Poly<R> shifted = shifted_variable(field, field.from_integer(random_below(random, prime)));
  splitter.split(f, Modulus<R>(field, f).pow(shifted, prime >> levels), levels, 0);
  return std::move(splitter.factors);
}

#define SEMINUM_INSTANTIATE(R) template std::vector<Poly<R>> moenck_split(const R&, const Poly<R>&);
SEMINUM_FOR_EACH_RESIDUE_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
