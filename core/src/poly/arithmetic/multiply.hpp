#pragma once

#include "seminum/poly/multiply.hpp"

/// The named algorithms. Each takes non-empty factors and gives all f + g - 1 terms, untrimmed.
namespace seminum::poly {

template <Ring R>
using Terms = std::span<const Element<R>>;

/// The observer is given the two powers and the product of their coefficients. Without one, zeros are
/// skipped.
template <Ring R>
Poly<R> mul_classical(const R& ring, Terms<R> f, Terms<R> g,
                      Observer<std::size_t, std::size_t, Element<R>> observer = {});

/// f g = low + middle x^half + high x^(2 half). A product that is not split has a half of 0.
template <Ring R>
struct KaratsubaSplit {
  Terms<R> f;
  Terms<R> g;
  std::size_t half;
  Terms<R> low;
  Terms<R> middle;
  Terms<R> high;
  Terms<R> product;
};

/// Splits for as long as the shorter factor has at least `cut_over` terms, and at least 2.
template <Ring R>
Poly<R> mul_karatsuba(const R& ring, Terms<R> f, Terms<R> g, std::size_t cut_over,
                      Observer<KaratsubaSplit<R>> observer = {});

/// Kronecker substitution: the coefficients are laid side by side in one integer, and integers are multiplied
/// by the FFT or, if `fastest` is set, by whatever suits their size.
Poly<Integers> mul_kronecker(Terms<Integers> f, Terms<Integers> g, bool fastest);

/// Terms [begin, begin + count) of a product, of which no others are reduced.
Poly<Residues> residue_slice(const Residues& ring, Terms<Residues> f, Terms<Residues> g, std::size_t begin,
                             std::size_t count, MulAlgorithm algorithm = MulAlgorithm::automatic);

/// A bound on the bits of all the coefficients of a power of a trimmed, non-zero base. Refuses a power past a
/// limit.
template <Ring R>
double checked_power_bits(const R& ring, const Poly<R>& base, const Integer& exponent);

/// The bits that hold any coefficient of the product, with its sign.
std::size_t kronecker_width(Terms<Integers> f, Terms<Integers> g);

/// Kronecker substitution of 2^width for x, and back: `count` coefficients, each less than 2^(width - 1) in
/// size.
Integer pack(Terms<Integers> f, std::size_t width);
Poly<Integers> unpack(Integer value, std::size_t width, std::size_t count);

}  // namespace seminum::poly
