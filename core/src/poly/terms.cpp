#include "poly/terms.hpp"

#include "base/fail.hpp"
#include "ring/instantiate.hpp"
#include "seminum/base/limits.hpp"
#include "transform/convolve.hpp"

namespace seminum::poly {

template <Ring R>
Poly<R> mul_slice(const R& ring, const Poly<R>& f, const Poly<R>& g, std::size_t begin, std::size_t count) {
  if constexpr (MachineRing<R>) {
    Poly<R> terms(count);
    transform::convolve_slice(terms, begin, f, g, ring);
    return terms;
  } else if constexpr (std::is_same_v<R, Residues>) {
    return residue_slice(ring, f, g, begin, count);
  } else {
    return slice(mul(ring, f, g), begin, count);
  }
}

template <Ring R>
void add_at(const R& ring, Poly<R>& target, std::size_t shift, const Poly<R>& f, bool subtract) {
  Element<R>* sum = target.data() + shift;
  if constexpr (MachineRing<R>) {
    transform::add_residues(sum, f, ring, subtract);
  } else {
    for (const Element<R>& term : f) {
      *sum = subtract ? ring.sub(*sum, term) : ring.add(*sum, term);
      ++sum;
    }
  }
}

template <std::unsigned_integral Word>
Poly<Integers> to_integers(const std::vector<Word>& f) {
  Poly<Integers> widened(f.size());
  for (std::size_t power = 0; power < f.size(); ++power) widened[power] = f[power];
  return widened;
}

template Poly<Integers> to_integers(const Poly<WordResidues>&);
template Poly<Integers> to_integers(const Poly<WideResidues>&);

Poly<Rationals> to_rationals(const Poly<Integers>& f) {
  Poly<Rationals> fractions(f.size());
  for (std::size_t power = 0; power < f.size(); ++power) fractions[power] = f[power];
  return fractions;
}

void require_room(double bits, std::size_t known, std::size_t terms) {
  // A few large terms say little about the rest.
  constexpr auto limit = static_cast<double>(limits::grown_polynomial_bits);
  if (bits < limit / 64 || bits * static_cast<double>(terms) <= limit * static_cast<double>(known)) return;
  fail(ErrorCode::limit_exceeded,
       "the coefficients grow so large that {} terms would pass the limit of {} bits in all; work modulo a "
       "prime",
       {terms, limits::grown_polynomial_bits});
}

void require_room(const Poly<Rationals>& known, std::size_t terms) {
  std::uint64_t bits = 0;
  for (const Rational& term : known) {
    const std::uint64_t size = term.numerator().bit_length() + term.denominator().bit_length() - 1;
    bits += term.is_integer() ? size : size * limits::fraction_weight;
  }
  require_room(static_cast<double>(bits), known.size(), terms);
}

#define SEMINUM_INSTANTIATE(R)                                                                    \
  template Poly<R> mul_slice(const R&, const Poly<R>&, const Poly<R>&, std::size_t, std::size_t); \
  template void add_at(const R&, Poly<R>&, std::size_t, const Poly<R>&, bool);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
