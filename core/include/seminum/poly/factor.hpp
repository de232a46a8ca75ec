#pragma once

#include "seminum/base/work_options.hpp"
#include "seminum/poly/poly.hpp"

namespace seminum::poly {

template <class Coefficient>
struct FactorPower {
  std::vector<Coefficient> factor;
  std::size_t exponent = 0;

  bool operator==(const FactorPower&) const = default;
};

/// A constant times powers of irreducible polynomials, which are ordered by degree and then by their
/// coefficients from the constant term.
template <class Coefficient>
struct Factorization {
  Coefficient unit{};
  std::vector<FactorPower<Coefficient>> factors;
};

/// The factors are primitive and lead with a positive coefficient, so `unit` is the content with its sign.
Factorization<Integer> factor(const Integers& ring, const Poly<Integers>& f);

/// The factors are monic, so `unit` is the leading coefficient. A modulus must be prime.
Factorization<Rational> factor(const Rationals& ring, const Poly<Rationals>& f);
Factorization<Integer> factor(const Residues& ring, const Poly<Residues>& f);
Factorization<std::uint32_t> factor(const WordResidues& ring, const Poly<WordResidues>& f);
Factorization<std::uint64_t> factor(const WideResidues& ring, const Poly<WideResidues>& f);

/// The same, with a timeout or reports of progress.
Factorization<Integer> factor(const Integers& ring, const Poly<Integers>& f, const WorkOptions& options);
Factorization<Rational> factor(const Rationals& ring, const Poly<Rationals>& f, const WorkOptions& options);
Factorization<Integer> factor(const Residues& ring, const Poly<Residues>& f, const WorkOptions& options);
Factorization<std::uint32_t> factor(const WordResidues& ring, const Poly<WordResidues>& f,
                                    const WorkOptions& options);
Factorization<std::uint64_t> factor(const WideResidues& ring, const Poly<WideResidues>& f,
                                    const WorkOptions& options);

}  // namespace seminum::poly
