#pragma once

#include <algorithm>

#include "poly/arithmetic/multiply.hpp"
#include "ring/narrowest.hpp"

/// Pieces of polynomials. Results are not trimmed unless that is said.
namespace seminum::poly {

/// Terms [begin, begin + count), zero past the end.
template <class Coefficient>
[[gnu::noinline]] std::vector<Coefficient> slice(const std::vector<Coefficient>& f, std::size_t begin,
                                                 std::size_t count) {
  std::vector<Coefficient> terms(count);
  if (begin < f.size()) std::copy_n(f.data() + begin, std::min(count, f.size() - begin), terms.data());
  return terms;
}

/// f modulo x^count, without padding.
template <class Coefficient>
[[gnu::noinline]] std::vector<Coefficient> truncated(const std::vector<Coefficient>& f, std::size_t count) {
  return slice(f, 0, std::min(count, f.size()));
}

/// The first `count` terms of x^(size - 1) f(1 / x).
template <class Coefficient>
std::vector<Coefficient> reversed(const std::vector<Coefficient>& f, std::size_t size, std::size_t count) {
  std::vector<Coefficient> terms(count);
  for (std::size_t index = 0; index < count && index < size; ++index) {
    if (size - 1 - index < f.size()) terms[index] = f[size - 1 - index];
  }
  return terms;
}

/// A copy without trailing zeros.
template <Ring R>
[[gnu::noinline]] Poly<R> trimmed(const R& ring, const Poly<R>& f) {
  std::size_t size = f.size();
  while (size > 0 && ring.is_zero(f[size - 1])) --size;
  return slice(f, 0, size);
}

/// The short or middle product: terms [begin, begin + count) of f g.
template <Ring R>
Poly<R> mul_slice(const R& ring, const Poly<R>& f, const Poly<R>& g, std::size_t begin, std::size_t count);

/// Adds f x^shift to a target that already has room for it, or subtracts it.
template <Ring R>
void add_at(const R& ring, Poly<R>& target, std::size_t shift, const Poly<R>& f, bool subtract = false);

/// target[i] -= factor terms[i]: the inner loop of long division and of Euclid's algorithm.
void subtract_multiple(const WordResidues& ring, std::uint32_t* target, Terms<WordResidues> terms,
                       std::uint32_t factor);
void subtract_multiple(const WideResidues& ring, std::uint64_t* target, Terms<WideResidues> terms,
                       std::uint64_t factor);

template <Ring R>
void subtract_multiple(const R& ring, Element<R>* target, Terms<R> terms, const Element<R>& factor) {
  for (const Element<R>& term : terms) ring.sub_product(*target++, term, factor);
}

/// Residues as the integers in [0, m).
inline const Poly<Integers>& to_integers(const Poly<Integers>& f) {
  return f;
}
template <std::unsigned_integral Word>
Poly<Integers> to_integers(const std::vector<Word>& f);

/// Integer coefficients as fractions.
Poly<Rationals> to_rationals(const Poly<Integers>& f);

/// Refuses to go on toward a result of `terms` terms when the `known` ones, of `bits` bits together, show
/// that it is growing past limits::grown_polynomial_bits.
void require_room(double bits, std::size_t known, std::size_t terms);
void require_room(const Poly<Rationals>& known, std::size_t terms);

}  // namespace seminum::poly
