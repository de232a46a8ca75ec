#include "seminum/sequence/closed_form.hpp"

#include <complex>

#include "seminum/sequence/recurrence.hpp"
#include "support/support.hpp"

using namespace seminum;

namespace {

std::vector<double> real_coefficients(const ClosedFormTerm& term) {
  std::vector<double> parts;
  for (const ComplexNumber& coefficient : term.coefficients) {
    CHECK(coefficient.im == 0);
    parts.push_back(coefficient.re);
  }
  return parts;
}

}  // namespace

TEST_CASE("closed forms with repeated, unused and zero roots") {
  const auto squares = recurrence_closed_form({3, -3, 1}, {0, 1, 4});
  REQUIRE(squares.size() == 1);
  CHECK(real_coefficients(squares[0]) == std::vector<double>{0, 0, 1});

  // (x^2 - x - 1)(x - 3), started on 3^n.
  const auto unused = recurrence_closed_form({4, -2, -3}, {1, 3, 9});
  CHECK(real_coefficients(unused[0]) == std::vector<double>{0});
  CHECK(real_coefficients(unused[1]) == std::vector<double>{0});
  CHECK(real_coefficients(unused[2]) == std::vector<double>{1});

  const auto late = recurrence_closed_form({{1, 2}, 0, 0}, {9, 9, 1});
  CHECK(real_coefficients(late[0]) == std::vector<double>{5, 7});
  CHECK((late[1].root.re == 0.5 && real_coefficients(late[1]) == std::vector<double>{4}));
  CHECK_FAILS(recurrence_closed_form({1, 1}, {1}), invalid_input, "order 2");
}

TEST_CASE("a coefficient survives large initial terms that cancel") {
  const auto shifted = recurrence_closed_form({1, 1}, {fibonacci(-200), fibonacci(-199)});
  const double golden = (1 + std::sqrt(5)) / 2;
  CHECK(shifted[1].coefficients[0].re * std::pow(golden, 200) * std::sqrt(5) ==
        doctest::Approx(1).epsilon(1e-12));
}

TEST_CASE("closed forms give the terms") {
  Random random(7);
  for (int round = 0; round < 150; ++round) {
    std::vector<Integer> coefficients(1 + random.below(6));
    std::vector<Integer> initial(coefficients.size());
    for (Integer& coefficient : coefficients) coefficient = Integer(random.below(5)) - 2;
    if (round % 10 == 0 && coefficients.size() == 6) coefficients = {0, -3, 0, -3, 0, -1};
    for (Integer& term : initial) term = Integer(random.below(19)) - 9;
    const auto terms =
        recurrence_closed_form({coefficients.begin(), coefficients.end()}, {initial.begin(), initial.end()});
    for (const std::size_t n : {0, 1, 2, 11}) {
      std::complex<double> sum;
      for (const auto& [root, beside] : terms) {
        const std::complex<double> base(root.re, root.im);
        for (std::size_t power = 0; power < beside.size(); ++power) {
          const auto weight =
              base == 0.0 ? std::complex<double>(power == n ? 1 : 0) : std::pow(base, n) * std::pow(n, power);
          sum += weight * std::complex<double>(beside[power].re, beside[power].im);
        }
      }
      CHECK(std::abs(sum - linear_recurrence(coefficients, initial, n).to_double()) < 1e-6);
    }
  }
}
