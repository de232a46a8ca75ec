#include "poly/content.hpp"
#include "seminum/seminum.hpp"
#include "support/poly.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

/// What each function over a field gives for two polynomials with the constant term 1.
template <Ring R>
std::vector<poly::Poly<Integers>> results_over(const R& ring, const poly::Poly<Integers>& first,
                                               const poly::Poly<Integers>& second) {
  const poly::Poly<R> f = poly::reduce(ring, first);
  const poly::Poly<R> g = poly::reduce(ring, second);
  const poly::Poly<R> small = poly::sub(ring, g, poly::parse(ring, "1"));
  const std::size_t terms = f.size() + 3;
  std::vector<poly::Poly<Integers>> results;
  for (const poly::Poly<R>& result : {
           poly::mul(ring, f, g, poly::MulAlgorithm::karatsuba),
           poly::mul(ring, f, g, poly::MulAlgorithm::fft),
           poly::pow(ring, f, 3),
           poly::compose(ring, g, g),
           poly::xgcd(ring, f, g).y,
           poly::inverse_mod(ring, g, f),
           poly::pow_mod(ring, g, -5, f),
           poly::Poly<R>{poly::resultant(ring, f, g), poly::discriminant(ring, f)},
           poly::integral(ring, f),
           poly::interpolate(ring, f, poly::evaluate_many(ring, g, f)),
           poly::roots(ring, poly::mul(ring, g, poly::cyclotomic(ring, 8))),
           poly::factor(ring, g).factors.back().factor,
           poly::log_series(ring, f, terms),
           poly::exp_series(ring, small, terms),
           poly::pow_series(ring, f, Rational(-1, 3), terms),
           poly::compose_series(ring, f, small, terms),
           poly::revert_series(ring, small, terms),
           ntt(ring, poly::slice(f, 0, 6)),
       }) {
    results.push_back(poly::to_integers(result));
  }
  return results;
}

}  // namespace

TEST_CASE("the ring of 64-bit words gives what the ring of any modulus gives") {
  for (const Integer& prime : {Integer(1000003), (Integer(1) << 64) - (Integer(1) << 32) + 1}) {
    Random random(3);
    for (const std::size_t size : {4, 50}) {
      poly::Poly<Integers> f(size, 1);
      poly::Poly<Integers> g(size / 8 + 3, 1);
      for (std::size_t power = 1; power < f.size(); ++power) f[power] = random.next();
      for (std::size_t power = 1; power < g.size(); ++power) g[power] = random.next();
      CHECK(results_over(WideResidues(prime), f, g) == results_over(Residues(prime), f, g));
    }
  }
}
