#include "seminum/poly/exact_roots.hpp"

#include "from_roots.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/poly/real_roots.hpp"

using namespace seminum;
using testing::fraction_poly;

namespace {

std::string radical_texts(const char* f) {
  std::string joined;
  for (const poly::ExactRoot& root : poly::exact_roots(fraction_poly(f)))
    joined += root.text.value_or("?") + "; ";
  return joined;
}

}  // namespace

TEST_CASE("exact roots in radicals") {
  CHECK(radical_texts("(2x - 3)(x^2 + 12) x") == "-2*sqrt(3)*i; 0; 2*sqrt(3)*i; 3/2; ");
  CHECK(radical_texts("x^4 - 10x^2 + 1") ==
        "-sqrt(3) - sqrt(2); -sqrt(3) + sqrt(2); sqrt(3) - sqrt(2); sqrt(3) + sqrt(2); ");
  CHECK(radical_texts("x^4 - 4x^2 + 2").ends_with("sqrt(2 - sqrt(2)); sqrt(2 + sqrt(2)); "));
  CHECK(radical_texts("(x - 1)^3 - 2").ends_with("; 1 + cbrt(2); "));
  CHECK(radical_texts("x^10 - 4").ends_with("2^(1/5)*(-1)^(1/5); 2^(1/5); "));
  CHECK(radical_texts("x^3 - x - 1") == "?; ?; ?; ");
  CHECK(radical_texts("3").empty());
  CHECK_FAILS(poly::exact_roots({}), invalid_input, "zero");
}

TEST_CASE("real roots are enclosed") {
  const Integer unit = pow(Integer(10), 500);
  CHECK(poly::real_roots(fraction_poly("x^2 - 2"), 500)[1].lo * unit == isqrt(2 * unit * unit));
  for (const char* text :
       {"x^12 - 2(100x - 1)^2", "(x^2 - 10^41)(10^41 x^2 - 1)", "(x^3 - 3x + 1)(3x - 1)"}) {
    const auto f = fraction_poly(text);
    const std::vector<poly::RealRoot> roots = poly::real_roots(f, 2);
    REQUIRE(roots.size() == 4);
    for (std::size_t index = 0; index < roots.size(); ++index) {
      const Rational product =
          poly::evaluate(Rationals{}, f, roots[index].lo) * poly::evaluate(Rationals{}, f, roots[index].hi);
      CHECK(product.sign() == (roots[index].lo == roots[index].hi ? 0 : -1));
      if (index > 0) CHECK(roots[index - 1].hi < roots[index].lo);
    }
  }
  CHECK_FAILS(poly::real_roots({}, 1), invalid_input, "zero");
  CHECK_FAILS(poly::real_roots(fraction_poly("x^2 - 2"), 100000000), limit_exceeded, "places");
}
