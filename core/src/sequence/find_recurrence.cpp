#include "seminum/sequence/find_recurrence.hpp"

#include "poly/algebra/algebra.hpp"
#include "poly/arithmetic/divide.hpp"
#include "poly/content.hpp"
#include "poly/gcd/gcd.hpp"
#include "poly/multimodular.hpp"
#include "seminum/base/limits.hpp"

// Write the n terms as s = x(0) x^(n - 1) + ... + x(n - 1). A polynomial t is the characteristic polynomial
// of a recurrence for them just if t s modulo x^n has a lower degree than t. The least such t is a cofactor
// of s in Euclid's algorithm on x^n and s: the last one of degree up to n / 2, or else the next.
namespace seminum {
namespace {

using poly::Poly;

/// That last cofactor, made monic, for the first `count` terms. Its degree is the order of their largest
/// Hankel matrix that is not singular.
template <Ring R>
Poly<R> hankel_cofactor_modulo(const R& field, const std::vector<Integer>& terms, std::size_t count) {
  Poly<R> power(count + 1);
  power[count] = field.one();
  return poly::monic(field,
                     poly::half_gcd_cofactor(field, std::move(power),
                                             poly::reduce(field, poly::reversed(terms, count, count))));
}

class HankelProblem final : public poly::ModularProblem {
 public:
  HankelProblem(const std::vector<Integer>& terms, std::size_t count) : terms_(terms), count_(count) {}

  /// An unlucky prime can only lower the degree, so the padding makes its image the longer.
  Poly<WordResidues> image(const WordResidues& field) override {
    const Poly<WordResidues> image = hankel_cofactor_modulo(field, terms_, count_);
    return poly::slice(image, 0, count_ + 2 - image.size());
  }

  /// The degree is no more than the true one, and a cofactor that leaves so short a remainder has no less.
  bool accept(const CommonDenominator& candidate) override {
    const Integers integers;
    cofactor = poly::trimmed(integers, candidate.numerators);
    const std::size_t half = (count_ + 1) / 2;
    const Poly<Integers> product = poly::mul(integers, cofactor, poly::reversed(terms_, count_, count_));
    return poly::trimmed(integers, poly::slice(product, half, count_ - half)).empty();
  }

  Poly<Integers> cofactor;

 private:
  const std::vector<Integer>& terms_;
  std::size_t count_;
};

Poly<Integers> hankel_cofactor(const Integer& modulus, const std::vector<Integer>& terms, std::size_t count) {
  if (!modulus.is_zero()) {
    return with_narrowest_ring(modulus, [&](const auto& field) -> Poly<Integers> {
      return poly::to_integers(hankel_cofactor_modulo(field, terms, count));
    });
  }
  HankelProblem problem(terms, count);
  poly::solve_multimodular(problem, poly::image_work(terms));
  return std::move(problem.cofactor);
}

/// The coefficients for `terms`, which are in proportion to the integers `scaled`.
template <Ring R>
Poly<R> shortest_recurrence(const R& field, const Poly<R>& terms, const std::vector<Integer>& scaled) {
  const std::size_t count = terms.size();
  const Integer& modulus = field.characteristic();
  const auto cofactor = [&](std::size_t taken, Poly<R>& remainder) {
    const Poly<Integers> found = hankel_cofactor(modulus, scaled, taken);
    const Poly<Integers> product = poly::mul(Integers{}, found, poly::reversed(scaled, count, count));
    remainder = poly::reduce(field, poly::truncated(product, count));
    return poly::reduce(field, found);
  };
  Poly<R> remainder;
  Poly<R> characteristic = cofactor(count, remainder);
  const std::size_t known = characteristic.size() - 1;
  std::size_t order = known;
  if (remainder.size() > known) {
    // One more division. The terms leave the lowest `unsettled` terms of its quotient open, and they stay 0.
    order = count + 1 - remainder.size();
    const std::size_t unsettled = 2 * order - count;
    Poly<R> earlier;
    Poly<R> dividend(count + 1);
    dividend[count] = field.one();
    if (known > 0) earlier = cofactor(2 * known - 1, dividend);
    Poly<R> quotient(unsettled);
    for (Element<R>& term :
         poly::div_rem(field, poly::slice(dividend, unsettled, count + 1), remainder).quotient)
      quotient.push_back(std::move(term));
    characteristic = poly::sub(field, earlier, poly::mul(field, quotient, characteristic));
  }
  Poly<R> coefficients = poly::reversed(poly::monic(field, characteristic), order, order);
  for (Element<R>& coefficient : coefficients) coefficient = field.neg(coefficient);
  // Berlekamp and Massey begin with the first term that is not zero in this place.
  if (known == 0 && order > 0) coefficients.back() = terms[order - 1];
  return coefficients;
}

}  // namespace

std::vector<Rational> find_recurrence(const std::vector<Rational>& terms) {
  poly::require_terms_within(terms.size(), 0, limits::recurrence_search_bits);
  return shortest_recurrence(Rationals{}, terms, clear_denominators(terms).numerators);
}

std::vector<Integer> find_recurrence(const std::vector<Integer>& terms, const Integer& prime) {
  const Residues field(prime);
  poly::require_prime_modulus(prime);
  poly::require_terms_within(terms.size(), prime, limits::recurrence_search_bits);
  const std::vector<Integer> residues = poly::slice(poly::reduce(field, terms), 0, terms.size());
  return shortest_recurrence(field, residues, residues);
}

}  // namespace seminum
