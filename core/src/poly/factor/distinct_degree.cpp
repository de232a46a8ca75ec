#include <cmath>

#include "base/fail.hpp"
#include "poly/factor/cantor_zassenhaus.hpp"
#include "poly/factor/frobenius.hpp"
#include "poly/factor/squarefree.hpp"
#include "poly/gcd/gcd.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/pow.hpp"

namespace seminum::poly {
namespace {

double splitting_weight(const Integer& prime) {
  if (prime.bit_length() <= limb_bits) return 1;
  return prime.bit_length() <= 64 ? 4 : static_cast<double>(prime.bit_length());
}

}  // namespace

// x^(p^j) - x^(p^i) is the product of the irreducible polynomials whose degree divides j - i. With a few baby
// steps i and giant steps j, one gcd tries a whole range of degrees (Kaltofen and Shoup).
template <Ring R>
DistinctDegreeFactors<R> distinct_degree_factorization(const R& field, const Poly<R>& f, Watch& watch) {
  const Integer& prime = field.characteristic();
  require_splittable(f.size() - 1, prime, true);
  const Modulus<R> modulus(field, f);
  std::size_t stride = 1;
  while (2 * stride * stride < f.size() - 1) ++stride;

  const double step_work = product_work(field, f) * static_cast<double>(stride);
  DistinctDegreeFactors<R> found;
  std::vector<Poly<R>> babies(stride + 1);
  babies[0] = shifted_variable(field, {});
  babies[1] = modulus.pow(babies[0], prime);
  found.frobenius = babies[1];
  {
    const Frobenius<R> step(field, modulus, found.frobenius, prime, stride - 1);
    for (std::size_t index = 2; index <= stride; ++index) {
      watch.spend(step_work);
      babies[index] = step(babies[index - 1]);
    }
  }

  Poly<R> giant = babies[stride];
  const Frobenius<R> leap(field, modulus, giant, seminum::pow(prime, stride), stride - 1);
  Poly<R> rest = f;
  for (std::size_t tried = 0; 2 * (tried + 1) < rest.size(); tried += stride) {
    watch.advance(2 * static_cast<double>(tried) / static_cast<double>(rest.size()), step_work);
    if (tried > 0) giant = leap(giant);
    Poly<R> range = sub(field, giant, babies[0]);
    for (std::size_t index = 1; index < stride; ++index)
      range = modulus.mul(range, sub(field, giant, babies[index]));
    range = gcd_modulo_prime(field, rest, range);
    rest = cofactor(field, rest, range);
    for (std::size_t offset = 1; range.size() > 1; ++offset) {
      const Poly<R> part = gcd_modulo_prime(field, range, sub(field, giant, babies[stride - offset]));
      if (part.size() == 1) continue;
      range = cofactor(field, range, part);
      found.parts.push_back({part, tried + offset});
    }
  }
  if (rest.size() > 1) found.parts.push_back({rest, rest.size() - 1});
  return found;
}

std::size_t most_factored_roots(const Integer& prime) {
  return 2 * static_cast<std::size_t>(std::sqrt(limits::splitting_work / splitting_weight(prime)));
}

void require_splittable(std::size_t degree, const Integer& prime, bool all_factors) {
  const auto bits = static_cast<double>(prime.bit_length());
  const auto terms = static_cast<double>(degree);
  const double work = terms * (bits + 100 + (all_factors ? terms : 0)) * splitting_weight(prime);
  if (work <= limits::splitting_work) return;
  fail(ErrorCode::limit_exceeded, "splitting a polynomial of degree {} modulo {} would take too long",
       {degree, prime});
}

template DistinctDegreeFactors<Residues> distinct_degree_factorization(const Residues&, const Poly<Residues>&,
                                                                       Watch&);
template DistinctDegreeFactors<WordResidues> distinct_degree_factorization(const WordResidues&,
                                                                           const Poly<WordResidues>&, Watch&);
template DistinctDegreeFactors<WideResidues> distinct_degree_factorization(const WideResidues&,
                                                                           const Poly<WideResidues>&, Watch&);

}  // namespace seminum::poly
