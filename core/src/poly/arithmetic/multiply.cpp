#include "poly/arithmetic/multiply.hpp"

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "base/tuning.hpp"
#include "poly/arithmetic/classical_slice.hpp"
#include "poly/binary/binary.hpp"
#include "poly/terms.hpp"
#include "ring/instantiate.hpp"
#include "seminum/rational/denominators.hpp"
#include "transform/convolve.hpp"

namespace seminum::poly {
namespace {

/// Refuses a quadratic or Karatsuba product that would seem to hang, given the cost of one product of terms.
void require_affordable_product(MulAlgorithm algorithm, std::size_t f_size, std::size_t g_size,
                                double term_cost) {
  double work = static_cast<double>(f_size) * static_cast<double>(g_size) * term_cost;
  if (algorithm == MulAlgorithm::classical) require_affordable("classical", work);
  for (std::size_t size = std::min(f_size, g_size); size > 64; size /= 2) work *= 0.75;
  if (algorithm == MulAlgorithm::karatsuba) require_affordable("karatsuba", work);
}

/// The limbs of the non-zero coefficients, each with the fixed cost of handling one.
double weight(Terms<Integers> f) {
  std::uint64_t limbs = 0;
  for (const Integer& coefficient : f)
    limbs += coefficient.is_zero() ? 0 : coefficient.limbs().size() + tuning::poly_term_overhead;
  return static_cast<double>(limbs);
}

// Every ring's product comes down to one of these two.

template <MachineRing R>
Poly<R> product_terms(const R& ring, Terms<R> f, Terms<R> g, MulAlgorithm algorithm) {
  if constexpr (std::is_same_v<R, WordResidues>)
    if (algorithm == MulAlgorithm::automatic && binary::suits(ring, std::min(f.size(), g.size())))
      return binary::mul(f, g);
  require_affordable_product(algorithm, f.size(), g.size(), sizeof(Element<R>) / 4.0);
  if (algorithm == MulAlgorithm::classical) return mul_classical(ring, f, g);
  if (algorithm == MulAlgorithm::karatsuba)
    return mul_karatsuba(ring, f, g, std::min({tuning::word_poly_karatsuba, f.size(), g.size()}));
  Poly<R> product(f.size() + g.size() - 1);
  if (algorithm == MulAlgorithm::fft) {
    transform::convolve_by_transform(product, 0, f, g, ring);
  } else {
    transform::convolve_slice(product, 0, f, g, ring);
  }
  return product;
}

Poly<Integers> product_terms(const Integers& ring, Terms<Integers> f, Terms<Integers> g,
                             MulAlgorithm algorithm) {
  if (algorithm == MulAlgorithm::fft) return mul_kronecker(f, g, false);
  const double classical_cost = weight(f) * weight(g);
  if (algorithm == MulAlgorithm::automatic) {
    // Sparse factors, and a few huge coefficients among small ones, would be mostly padding when packed.
    const double packed_limbs =
        static_cast<double>(kronecker_width(f, g)) / limb_bits * static_cast<double>(f.size() + g.size());
    if (tuning::reaches(f.size(), g.size(), tuning::poly_kronecker, tuning::poly_kronecker_lopsided) &&
        classical_cost > packed_limbs * tuning::poly_packed_limb_cost)
      return mul_kronecker(f, g, true);
    return mul_classical(ring, f, g);
  }
  require_affordable_product(algorithm, f.size(), g.size(),
                             classical_cost / static_cast<double>(f.size()) / static_cast<double>(g.size()));
  if (algorithm == MulAlgorithm::classical) return mul_classical(ring, f, g);
  return mul_karatsuba(ring, f, g, std::min({tuning::poly_karatsuba, f.size(), g.size()}));
}

Poly<Rationals> product_terms(const Rationals& /*ring*/, Terms<Rationals> f, Terms<Rationals> g,
                              MulAlgorithm algorithm) {
  const CommonDenominator first = clear_denominators(f);
  const CommonDenominator second = clear_denominators(g);
  return over_denominator(product_terms(Integers{}, first.numerators, second.numerators, algorithm),
                          first.denominator * second.denominator);
}

Poly<Residues> product_terms(const Residues& ring, Terms<Residues> f, Terms<Residues> g,
                             MulAlgorithm algorithm) {
  return residue_slice(ring, f, g, 0, f.size() + g.size() - 1, algorithm);
}

/// Counts are those of the textbook algorithms, all the way down.
Poly<CountingRing> product_terms(const CountingRing& ring, Terms<CountingRing> f, Terms<CountingRing> g,
                                 MulAlgorithm algorithm) {
  if (algorithm == MulAlgorithm::fft) fail(ErrorCode::invalid_input, "a counting ring has no FFT");
  return algorithm == MulAlgorithm::karatsuba ? mul_karatsuba(ring, f, g, 2) : mul_classical(ring, f, g);
}

}  // namespace

Poly<Residues> residue_slice(const Residues& ring, Terms<Residues> f, Terms<Residues> g, std::size_t begin,
                             std::size_t count, MulAlgorithm algorithm) {
  Poly<Residues> terms(count);
  if (algorithm == MulAlgorithm::automatic &&
      std::min({f.size(), g.size(), count}) < cut_over_for(ring, 0, 0, tuning::residue_poly_kronecker)) {
    classical_slice<Residues>(ring, terms, begin, f, g, false);
    return terms;
  }
  const Poly<Integers> whole = product_terms(Integers{}, f, g, algorithm);
  for (std::size_t index = 0; index < count && begin + index < whole.size(); ++index)
    terms[index] = whole[begin + index] % ring.characteristic();
  return terms;
}

template <BuiltInOrCountingRing R>
Poly<R> mul(const R& ring, const Poly<R>& f, const Poly<R>& g, MulAlgorithm algorithm) {
  if (f.empty() || g.empty()) return {};
  require_terms(std::uint64_t{f.size()} + g.size() - 1);
  Poly<R> product = product_terms(ring, f, g, algorithm);
  trim(ring, product);
  return product;
}

#define SEMINUM_INSTANTIATE(R) template Poly<R> mul(const R&, const Poly<R>&, const Poly<R>&, MulAlgorithm);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::poly
