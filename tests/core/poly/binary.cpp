#include "poly/binary/binary.hpp"

#include "poly/gcd/gcd.hpp"
#include "seminum/poly/algebra.hpp"
#include "seminum/poly/divide.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

using poly::binary::Unpacked;

/// About one term in `spacing` is 1, and so is the last.
Unpacked random_binary(Random& random, std::size_t terms, std::uint64_t spacing = 2) {
  Unpacked f(terms, 1);
  for (std::size_t power = 0; power + 1 < terms; ++power) f[power] = random.below(spacing) == 0 ? 1 : 0;
  return f;
}

Unpacked unpacked_product(const Unpacked& f, const Unpacked& g) {
  return poly::mul(WordResidues(2), f, g, poly::MulAlgorithm::fft);
}

}  // namespace

TEST_CASE("packed products and quotients agree with unpacked ones") {
  const WordResidues field(2);
  Random random(2);
  for (const std::size_t f_terms : {1, 15, 64, 65, 97, 832, 833, 1664, 1665, 2600, 7000}) {
    for (const std::size_t g_terms : {1, 63, 128, 833, 1700, 3400}) {
      const Unpacked f = random_binary(random, f_terms, random.below(4) == 0 ? 700 : 2);
      const Unpacked g = random_binary(random, g_terms, random.below(4) == 0 ? 700 : 2);
      const Unpacked product = unpacked_product(f, g);
      CHECK(poly::binary::mul(f, g) == product);
      const Unpacked remainder = random_binary(random, random.below(g_terms));
      Unpacked dividend = poly::add(field, product, remainder);
      CHECK(poly::binary::divide_in_place(dividend, g) == f);
      CHECK(dividend == remainder);
    }
    Unpacked f = random_binary(random, f_terms);
    CHECK(poly::binary::mul(f, f) == unpacked_product(f, f));
    f[0] = 1;
    const Unpacked inverse = poly::binary::inverse_series(f, 900);
    CHECK(inverse.size() <= 900);
    CHECK(poly::slice(unpacked_product(f, inverse), 0, 900) == poly::slice(Unpacked{1}, 0, 900));
  }
  CHECK(poly::binary::convolve(Unpacked{3, 2}, Unpacked{5, 7, 0}) == Unpacked{1, 1, 0, 0});
}

TEST_CASE("packed gcds have Euclid's cofactors") {
  const WordResidues field(2);
  Random random(3);
  // An observer of the divisors keeps Euclid's algorithm on unpacked terms.
  const auto ignore = [](std::size_t, std::uint32_t) {};
  for (const std::size_t terms : {0, 1, 40, 64, 300, 4400}) {
    for (const std::uint64_t spacing : {2, 300}) {
      const Unpacked common = random_binary(random, 1 + random.below(70));
      const Unpacked f = unpacked_product(random_binary(random, terms, spacing), common);
      const Unpacked g = unpacked_product(random_binary(random, terms + random.below(150), spacing), common);
      const auto expected = poly::euclid(field, f, g, true, {}, ignore);
      const auto found = poly::binary::euclid(f, g, true);
      CHECK((found.g == expected.g && found.x == expected.x && found.y == expected.y));
      CHECK(poly::binary::euclid(g, f, false).g == expected.g);
    }
  }
  CHECK(poly::binary::inverse_mod({0, 1}, {1, 1, 1}) == Unpacked{1, 1});
  CHECK_FAILS(poly::binary::inverse_mod({1, 1}, {1, 0, 1}), not_invertible, "degree 1 modulo 2");
  CHECK(poly::binary::half_gcd_cofactor({0, 0, 0, 0, 1}, {1, 0, 1, 1}) == Unpacked{1, 1, 1});
}

TEST_CASE("packed factors are irreducible and multiply back") {
  const WordResidues field(2);
  Random random(4);
  Watch watch;
  // x^256 + x is the product of the 36 irreducible polynomials of degree 1, 2, 4 and 8.
  Unpacked all(257);
  all[1] = all[256] = 1;
  CHECK(poly::binary::factor_squarefree(all, watch).size() == 36);
  for (const std::size_t terms : {3, 20, 64, 65, 130, 400, 900}) {
    Unpacked f = random_binary(random, terms);
    while (poly::gcd(field, f, poly::derivative(field, f)).size() > 1) f = random_binary(random, terms);
    Unpacked product{1};
    const std::vector<Unpacked> factors = poly::binary::factor_squarefree(f, watch);
    for (const Unpacked& factor : factors) {
      product = unpacked_product(product, factor);
      if (factor.size() <= 2) continue;
      CHECK(poly::binary::is_irreducible(factor));
      CHECK(poly::binary::pow_mod({0, 1}, (Integer(1) << (factor.size() - 1)) - 1, factor) == Unpacked{1});
    }
    CHECK(product == f);
    CHECK(poly::binary::is_irreducible(f) == (factors.size() == 1));
  }
}

TEST_CASE("335 polynomials of degree 12 are irreducible modulo 2") {
  std::size_t count = 0;
  for (std::uint32_t value = 4096; value < 8192; ++value) {
    Unpacked f(13);
    for (std::size_t power = 0; power < f.size(); ++power) f[power] = value >> power & 1;
    count += poly::binary::is_irreducible(f) ? 1 : 0;
  }
  CHECK(count == 335);
}
