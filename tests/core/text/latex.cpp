#include "seminum/text/latex.hpp"

#include <doctest/doctest.h>

#include <random>

#include "seminum/base/error.hpp"

using seminum::to_latex;

TEST_CASE("to_latex: fractions, powers and products") {
  CHECK(to_latex("91 = 2 * 35 + 21") == R"(91=2\cdot 35+21)");
  CHECK(to_latex("(1 + sqrt(5))/2") == R"(\frac{1+\sqrt{5}}{2})");
  CHECK(to_latex("-2*sqrt(3)*i/3") == R"(-\frac{2\sqrt{3}i}{3})");
  CHECK(to_latex("exp(1/2)") == R"(\exp \left(\frac{1}{2}\right))");
  CHECK(to_latex("3/2x^2 - x") == R"(\frac{3}{2}{x}^{2}-x)");
  CHECK(to_latex("5 - 2 * (3/4)") == R"(5-2\cdot \frac{3}{4})");
  CHECK(to_latex("2 * 3 / (4 + 1)") == R"(\frac{2\cdot 3}{4+1})");
  CHECK(to_latex("(1/2)^(n + 1)") == R"({\left(\frac{1}{2}\right)}^{n+1})");
  CHECK(to_latex("2(1/2)") == R"(2\cdot \frac{1}{2})");
  CHECK(to_latex("x_(n+1) ~= 1.5e-7") == R"(x_{n+1}\approx 1.5\times 10^{-7})");
  CHECK(to_latex("0.1(6)") == R"(0.1\overline{6})");
}

TEST_CASE("to_latex: congruences and matrices") {
  CHECK(to_latex("3^-1 = 5 (mod 7)") == R"({3}^{-1}\equiv 5\allowbreak\ (\mathrm{mod}\ 7))");
  CHECK(to_latex("17 mod 5 = 2") == R"(17\bmod 5=2)");
  CHECK(to_latex("det([[1, 2], [3, 4]])") == R"(\begin{vmatrix}1 & 2\\[2pt] 3 & 4\end{vmatrix})");
}

TEST_CASE("to_latex: no input becomes a command, or leaves a brace open") {
  CHECK(to_latex(R"(\input{x})") == R"(\text{\textbackslash{}}\operatorname{input}\text{\{}x\text{\}})");
  std::mt19937 random(1);
  const std::string_view alphabet = "()[]{}^_/*,;\"!'. 1x-=$%&#";
  for (int trial = 0; trial < 3000; ++trial) {
    std::string text(random() % 12, ' ');
    for (char& letter : text) letter = alphabet[random() % alphabet.size()];
    const std::string latex = to_latex(text);
    int depth = 0;
    for (std::size_t at = 0; at < latex.size() && depth >= 0; ++at) {
      if (latex[at] == '\\') {
        ++at;
      } else {
        depth += static_cast<int>(latex[at] == '{') - static_cast<int>(latex[at] == '}');
      }
    }
    REQUIRE(depth == 0);
  }
  CHECK_THROWS_AS(to_latex(std::string(100000, '(')), seminum::Error);
}
