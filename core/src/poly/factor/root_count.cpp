#include "poly/factor/root_count.hpp"

#include "base/tuning.hpp"
#include "integer/random_integer.hpp"
#include "poly/arithmetic/divide.hpp"
#include "poly/content.hpp"
#include "poly/factor/squarefree.hpp"
#include "poly/gcd/gcd.hpp"

namespace seminum::poly {

// With d distinct roots, f' / f = v / u for a u of degree d and a shorter v. Modulo any h of degree K >= 2d,
// rational function reconstruction finds that fraction: Euclid's remainders of h and f' / f jump from a
// degree of at least K - d to one below d. A remainder in between shows that there is no such fraction.
template <Ring R>
bool surely_has_more_roots(const R& field, const Poly<R>& f, std::size_t count) {
  if (f.size() <= tuning::root_count_ratio * count) return false;
  // The spare terms allow for the degrees that remainders skip by chance in a small field.
  Poly<R> h(2 * count + 64, field.one());
  Random random;
  for (std::size_t power = 0; power + 1 < h.size(); ++power) h[power] = field.from_integer(random.next());
  Poly<R> value = f;
  divide_in_place(field, value, h);
  Bezout<Element<R>> inverse = euclid(field, value, h, true);
  while (inverse.g.size() > 1) {
    h = cofactor(field, h, inverse.g);
    inverse = euclid(field, value, h, true);
  }
  const std::size_t degree = h.size() - 1;
  if (degree <= 2 * count) return false;

  Poly<R> ratio = derivative(field, f);
  divide_in_place(field, ratio, h);
  ratio = mul(field, ratio, inverse.x);
  divide_in_place(field, ratio, h);
  half_gcd_remainders(field, h, ratio);
  return h.size() <= degree - count || ratio.size() > count;
}

bool surely_has_more_roots(const Integers& /*ring*/, const Poly<Integers>& f, std::size_t count) {
  if (f.size() <= tuning::root_count_ratio * count) return false;
  // An image has no more distinct roots than f.
  const WordResidues field(998244353);
  return surely_has_more_roots(field, reduce(field, f), count);
}

template bool surely_has_more_roots(const Residues&, const Poly<Residues>&, std::size_t);
template bool surely_has_more_roots(const WordResidues&, const Poly<WordResidues>&, std::size_t);
template bool surely_has_more_roots(const WideResidues&, const Poly<WideResidues>&, std::size_t);

}  // namespace seminum::poly
