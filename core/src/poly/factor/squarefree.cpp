#include "poly/factor/squarefree.hpp"

#include "base/fail.hpp"
#include "poly/gcd/gcd.hpp"

namespace seminum::poly {
namespace {

template <Ring R>
Poly<R> common_factor(const R& ring, const Poly<R>& f, const Poly<R>& g) {
  if constexpr (std::is_same_v<R, Integers>) {
    return gcd(ring, f, g);
  } else {
    return gcd_modulo_prime(ring, f, g);
  }
}

/// Yun's algorithm, which sees multiplicities modulo the characteristic. Modulo p it leaves a p-th power in
/// f.
template <Ring R>
void yun(const R& ring, Poly<R>& f, std::size_t weight, FactorPowers<R>& parts) {
  Poly<R> slope = derivative(ring, f);
  Poly<R> radical = f;
  Poly<R> part = common_factor(ring, f, slope);
  f = part;
  if (part.size() == 1) return parts.push_back({std::move(radical), weight});
  for (std::size_t multiplicity = 1;; ++multiplicity) {
    radical = cofactor(ring, radical, part);
    if (radical.size() == 1) return;
    slope = sub(ring, cofactor(ring, slope, part), derivative(ring, radical));
    part = common_factor(ring, radical, slope);
    if (part.size() == 1) continue;
    parts.push_back({part, multiplicity * weight});
    if constexpr (!std::is_same_v<R, Integers>) f = cofactor(ring, f, pow(ring, part, multiplicity - 1));
  }
}

}  // namespace

template <Ring R>
FactorPowers<R> squarefree_factorization(const R& ring, Poly<R> f) {
  FactorPowers<R> parts;
  std::size_t zeros = 0;
  while (ring.is_zero(f[zeros])) ++zeros;
  if (zeros > 0) {
    parts.push_back({Poly<R>(2), zeros});
    parts[0].factor[1] = ring.one();
    f = slice(f, zeros, f.size() - zeros);
  }
  for (std::size_t weight = 1; f.size() > 1;) {
    yun(ring, f, weight, parts);
    if (std::is_same_v<R, Integers> || f.size() == 1) break;
    // g(x^p) = g(x)^p.
    const auto prime = static_cast<std::size_t>(ring.characteristic().to_uint64());
    for (std::size_t power = prime; power < f.size(); power += prime) f[power / prime] = f[power];
    f.resize((f.size() - 1) / prime + 1);
    weight *= prime;
  }
  return parts;
}

void refuse_zero_polynomial() {
  fail(ErrorCode::invalid_input, "the polynomial is zero, so everything is a root and a factor of it");
}

template FactorPowers<Integers> squarefree_factorization(const Integers&, Poly<Integers>);
template FactorPowers<Residues> squarefree_factorization(const Residues&, Poly<Residues>);
template FactorPowers<WordResidues> squarefree_factorization(const WordResidues&, Poly<WordResidues>);
template FactorPowers<WideResidues> squarefree_factorization(const WideResidues&, Poly<WideResidues>);

}  // namespace seminum::poly
