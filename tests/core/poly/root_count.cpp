#include "poly/factor/root_count.hpp"

#include "poly/gcd/gcd.hpp"
#include "seminum/poly/factor.hpp"
#include "seminum/poly/multiply.hpp"
#include "seminum/poly/roots.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

template <Ring R>
poly::Poly<R> random_squarefree(const R& field, Random& random, std::size_t degree) {
  for (poly::Poly<R> f(degree + 1, field.one());;) {
    for (std::size_t power = 0; power < degree; ++power) f[power] = field.from_integer(random.next());
    if (poly::gcd(field, f, poly::derivative(field, f)).size() == 1) return f;
  }
}

template <Ring R>
void check_root_counts(const R& field) {
  Random random(8);
  for (const std::size_t count : {1, 7, 40, 41, 120}) {
    const poly::Poly<R> radical = random_squarefree(field, random, count);
    for (const int exponent : {5, 6, 11})
      CHECK(!poly::surely_has_more_roots(field, poly::pow(field, radical, exponent), count));
    const poly::Poly<R> larger = random_squarefree(field, random, count + 20);
    CHECK(poly::surely_has_more_roots(field, poly::pow(field, larger, 11), count));
  }
}

}  // namespace

TEST_CASE("too many distinct roots are detected, and never claimed falsely") {
  for (const std::uint64_t prime : {2, 3, 998244353}) check_root_counts(WordResidues(prime));
  check_root_counts(Residues((Integer(1) << 61) - 1));
}

TEST_CASE("a huge degree is refused by its distinct roots alone") {
  Random random(9);
  poly::Poly<Integers> dense(140000, 1);
  for (std::size_t power = 0; power + 1 < dense.size(); ++power) dense[power] = random.below(100);
  // The squarefree factorization would have named the count.
  CHECK_FAILS(poly::complex_roots(poly::to_rationals(dense)), limit_exceeded,
              "more distinct roots than the limit");
  CHECK_FAILS(poly::factor(Integers{}, dense), limit_exceeded, "degree 139999");

  poly::Poly<Integers> monomial(140000);
  monomial.back() = 3;
  CHECK(poly::complex_roots(poly::to_rationals(monomial)).at(0).multiplicity == 139999);
  CHECK(poly::factor(Integers{}, monomial).factors.at(0).exponent == 139999);
}
