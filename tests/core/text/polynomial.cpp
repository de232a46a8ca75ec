#include "seminum/text/polynomial.hpp"

#include "cases.hpp"
#include "seminum/poly/multiply.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

std::string coefficients_of(std::string_view text) {
  return listed(poly::parse(Rationals{}, text));
}

}  // namespace

TEST_CASE("polynomials are read in every notation") {
  check_readings(coefficients_of, {
                                      {"2x^2 - x + 1", "1 -1 2"},
                                      {"3*x**2", "0 0 3"},
                                      {"x² − 1", "-1 0 1"},
                                      {"x^{3}", "0 0 0 1"},
                                      {"\\frac{1}{2}x", "0 1/2"},
                                      {"\\frac{x+1}{2}", "1/2 1/2"},
                                      {"(x+1)^5", "1 5 10 10 5 1"},
                                      {"(x-1)(x+2)", "-2 1 1"},
                                      {"2x(x+1)x", "0 0 2 2"},
                                      {"3/2x^2", "0 0 3/2"},
                                      {"1/2x", "0 1/2"},
                                      {"1/2(x+1)", "1/2 1/2"},
                                      {"x/2", "0 1/2"},
                                      {"x^2/2", "0 0 1/2"},
                                      {"2^3x", "0 8"},
                                      {"-x^2", "0 0 -1"},
                                      {"-(x - (1 - x))", "1 -2"},
                                      {"x² + x² + 1", "1 0 2"},
                                      {"x - x", ""},
                                      {"0", ""},
                                      {"7", "7"},
                                      {"x^0", "1"},
                                      {"(x-x)^0", "1"},
                                      {"(x^2)^2", "0 0 0 0 1"},
                                      {"1,000x", "0 1000"},
                                      {"λ^2", "0 0 1"},
                                      {"𝑥² + x", "0 1 1"},
                                      {"x_1 + x₁", "0 2"},
                                      {"f(t) = (t-1)(t+2)", "-2 1 1"},
                                      {"f(x) = 0", ""},
                                      {"y = 2x + 1", "1 2"},
                                      {"x^2 - 1 = 0", "-1 0 1"},
                                      {"x = 0", "0 1"},
                                      {"x(x) = 0", "0 0 1"},
                                      {"p(x) = x + 1 = 0", "1 1"},
                                      {"x^2\n + 1", "1 0 1"},
                                      {"(2^100 mod 7)x", "0 2"},
                                      // Letters that are also part of numbers.
                                      {"0x^2 + 0x + 1", "1"},
                                      {"0x10 + x", "16 1"},
                                      {"0b + 1", "1"},
                                      {"2n + 1", "1 2"},
                                      {"2e3x", "0 2000"},
                                      {"2e^2 + 2e + 3", "3 2 2"},
                                      {"2E3e", "0 2000"},
                                  });
}

TEST_CASE("what is not a polynomial is refused by name") {
  check_refusals(coefficients_of, {
                                      {"x + y", "two: x and y", 4},
                                      {"f(x) = t", "two: x and t"},
                                      {"xy", "\"xy\""},
                                      {"sin(x)", "\"sin\""},
                                      {"x^-1", "negative power", 2},
                                      {"x⁻¹", "negative power"},
                                      {"1/x", "negative power", 2},
                                      {"x^(1/2)", "must be an integer, but is 1/2"},
                                      {"x^0.5", "must be an integer"},
                                      {"2^x", "exponent"},
                                      {"x!", "factorial"},
                                      {"x + 1 mod 7", "modulus"},
                                      {"x2 + 1", "power or a product", 1},
                                      {"(x+1)2", "operator is missing"},
                                      {"x 2", "operator is missing"},
                                      {"x/2x", "divisor"},
                                      {"x + 1\nx + 2", "operator is missing"},
                                      {"e^2 + 2e+3", "variable e", 6},
                                      {"1,5x", "comma"},
                                      {"", "empty"},
                                      {"x/0", "zero", 2, ErrorCode::division_by_zero},
                                      {"x^99999999999", "limit", 2, ErrorCode::limit_exceeded},
                                      {"7^(10^8) + (x^5000)^5000", "limit", -1, ErrorCode::limit_exceeded},
                                      {"x^9999999*x^9999999", "limit", -1, ErrorCode::limit_exceeded},
                                      {"(x+1)^1000000", "limit", -1, ErrorCode::limit_exceeded},
                                  });
}

TEST_CASE("an equation is its left side minus its right") {
  check_readings(coefficients_of, {{"x^2 = 4", "-4 0 1"},
                                   {"x = 5", "-5 1"},
                                   {"x = x^2", "0 1 -1"},
                                   {"4 == t^2", "4 0 -1"},
                                   {"2*a^(2) + 4*a*6 = 128", "-128 24 2"},
                                   {"x(x + 1) = 2x - 1", "1 -1 1"},
                                   {"f(x) = x^2 = 9", "-9 0 1"},
                                   {"f(x) = 5", "5"},
                                   {"y = gcd(4, 6)x", "0 2"},
                                   {"y = 1,000x", "0 1000"},
                                   {"(x + 1)^2 =", "1 2 1"},
                                   {"x =", "0 1"}});
  check_refusals(coefficients_of, {{"x = 1 = 2", "no meaning", 6},
                                   {"x^2 = y", "two: x and y"},
                                   {"x = x + y", "two: x and y"},
                                   {"x^2 = 11 (mod 7)", "congruence", 6},
                                   {"f(x) =", "empty"},
                                   {"x = 1 1/2", "two ways"}});
}

TEST_CASE("polynomials are read as SymPy prints them") {
  check_readings(coefficients_of, {{"Poly(x**2 + 9, x, domain='ZZ')", "9 0 1"},
                                   {"Poly(1/2*x + 1, x, domain='QQ')", "1 1/2"},
                                   {"PurePoly(lambda**2 - 5*lambda - 2, lambda, domain='ZZ')", "-2 -5 1"},
                                   {"Poly((t + 1)**2)", "1 2 1"},
                                   {"Poly(3, x, domain=ZZ)", "3"},
                                   {"Poly(_x0 + 1, _x0)", "1 1"},
                                   {"_x**2 - 24*_x", "0 -24 1"},
                                   {"lamda**2 - λ", "0 -1 1"},
                                   {"2\\theta^{2} + theta", "0 1 2"},
                                   {"omega + ω", "0 2"},
                                   {"Sigma + Σ", "0 2"},
                                   {"pow(x + 1, 2)", "1 2 1"},
                                   {"x[1]^2 + x_1", "0 1 1"},
                                   {"½x + 1½", "3/2 1/2"},
                                   {"0.(3)x + sqrt(4)", "2 1/3"}});
  check_refusals(coefficients_of, {{"Poly(x*y, x, y, domain='ZZ')", "two: x and y", 13},
                                   {"Poly(y, x, domain='ZZ[y]')", "two: x and y"},
                                   {"Poly(x, x, modulus=5)", "modulo 5"},
                                   {"Poly(x, x, domain='GF(5)')", "modulo 5"},
                                   {"Poly(x, x)**2", "outside"},
                                   {"Poly(x, x", "missing"},
                                   {"Poly(1,000*x)", "must follow"},
                                   {"_x + x", "two: _x and x"},
                                   {"alpha + beta", "two: α and β"},
                                   {"2*pi", "\"pi\""},
                                   {"sqrt(x)", "not a variable"},
                                   {"pow(2, x)", "exponent"},
                                   {"0.5(4)x", "two ways"}});
  CHECK(poly::parse(WordResidues(5), "Poly(x - 2, x, modulus=5)") == poly::Poly<WordResidues>{3, 1});
}

TEST_CASE("each ring reads a polynomial in its own arithmetic") {
  CHECK(poly::parse(Integers{}, "x/2 + x/2") == poly::Poly<Integers>{0, 1});
  CHECK_FAILS(poly::parse(Integers{}, "1 + x/2"), invalid_input,
              "1/2 is not an integer; work over the rationals");
  CHECK(poly::parse(WordResidues(7), "7x^2 - x/3 + 0.5") == poly::Poly<WordResidues>{4, 2});
  CHECK(poly::parse(Residues(1000003), "3^(10^30) x") == poly::Poly<Residues>{0, 143896});
  CHECK(poly::parse(Residues(1), "x + 1").empty());
  CHECK_FAILS(poly::parse(Residues(6), "x/2"), not_invertible, "gcd");
  const WordResidues field(998244353);
  CHECK(poly::parse(field, "(x+1)^100000") == poly::pow(field, {1, 1}, 100000));
  CHECK(poly::parse(Integers{}, repeated("(x+1)", 300)) == poly::pow(Integers{}, {1, 1}, 300));
}

TEST_CASE("polynomials print in three styles") {
  const std::vector<Rational> f{1, -1, 0, Rational(3, 2), 0, 0, 0, 0, 0, 0, -1};
  CHECK(poly::format(f) == "-x^10 + 3/2x^3 - x + 1");
  CHECK(poly::format(f, {"t", poly::Style::unicode}) == "−t¹⁰ + 3/2t³ − t + 1");
  CHECK(poly::format(f, {"x_12", poly::Style::latex}) ==
        "-x_{12}^{10} + \\frac{3}{2}x_{12}^{3} - x_{12} + 1");
  CHECK(poly::format(Integers{}, {}) == "0");
  for (const char* variable : {"", "xy", "1", "<b>", "x2", " x", "x+", "_x", "mu"})
    CHECK_FAILS(poly::format(f, {variable}), invalid_input, "one letter");
}

TEST_CASE("whatever format prints of a polynomial, parse reads back") {
  Random random(2);
  for (const char* variable : {"x", "e", "E", "n", "b", "o", "λ", "e_1", "x₂"}) {
    for (int round = 0; round < 60; ++round) {
      poly::Poly<Rationals> f(random.below(14));
      for (Rational& coefficient : f) coefficient = awkward_rational(random);
      poly::trim(Rationals{}, f);
      const std::string text = poly::format(f, {variable, static_cast<poly::Style>(round % 3)});
      CAPTURE(text);
      CHECK(poly::parse(Rationals{}, text) == f);
    }
  }
  const poly::Poly<Integers> long_one(30000, -3);
  CHECK(poly::parse(Integers{}, poly::format(Integers{}, long_one)) == long_one);
}
