#include "seminum/explain/transform.hpp"

#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("the steps of the complex transform agree with the fast one") {
  for (const std::size_t length : {0, 1, 2, 3, 5, 8, 12, 16, 128}) {
    std::vector<double> re(length);
    for (std::size_t index = 0; index < length; ++index)
      re[index] = static_cast<double>(index * index % 7) / 4;
    const ComplexList fast = fft(re);
    const auto forward = explain::fft(re);
    const auto back = explain::ifft(fast.re, fast.im);
    CHECK_FALSE(forward.steps.lines.empty());
    for (std::size_t index = 0; index < length; ++index) {
      CHECK(forward.result.im[index] == doctest::Approx(fast.im[index]));
      CHECK(back.result.re[index] == doctest::Approx(re[index]));
    }
  }
  const std::vector<double> huge(4, 1e308);
  CHECK(explain::fft(huge).steps.lines.back().text.starts_with("y ~= [Infinity"));
  CHECK_FAILS(explain::fft(huge, std::vector<double>(1)), invalid_input, "4 real parts");
}

TEST_CASE("a written transform reads its own output") {
  using explain::DftAlgorithm;
  for (const auto algorithm : {DftAlgorithm::butterflies, DftAlgorithm::recursive, DftAlgorithm::matrix}) {
    const char* x = "3, 1, 4, i, 1/3, 9, 2, 6";
    const auto forward = explain::dft(x, {.algorithm = algorithm}).result;
    CHECK(forward.exact);
    CHECK(explain::dft(forward.text, {.inverse = true, .algorithm = algorithm}).result.text == x);
  }
  CHECK(explain::dft("1/(1 + sqrt(8)i)").result.text == "1/9 - 2sqrt(2)i/9");
  CHECK_FALSE(explain::dft("sqrt(0.5)").result.exact);
  CHECK_FAILS(explain::dft("1, (2"), invalid_input, "complex number");
  CHECK_FAILS(explain::dft(std::string(500, '(')), invalid_input, "complex number");
}

TEST_CASE("the steps of a product by the complex DFT") {
  const std::vector<Rational> f{1, 0, 1};
  const std::vector<Rational> g{1, -1, 2, 0};
  CHECK(explain::dft_product(f, g).result == std::vector<Rational>{1, -1, 3, -1, 2});
  CHECK(explain::dft_product(f, {}).result.empty());
  const std::vector<Rational> thirds(6, Rational(1, 3));
  CHECK(explain::dft_product(thirds, thirds, FftSign::positive).result[5] == Rational(2, 3));
}

TEST_CASE("the steps of the modular transform") {
  const std::vector<Rational> values{1, 2, 3, 4};
  CHECK(explain::ntt(values, 17, 4).steps.lines.back().text == "y = [10, 7, 15, 6] (mod 17)");
  CHECK(explain::intt(std::vector<Rational>{6, 0, 0}, 7).result == std::vector<Integer>{2, 2, 2});
}
