#include "seminum/sequence/recurrence.hpp"

#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "support/support.hpp"

using namespace seminum;

namespace {

/// The terms x(0), ..., x(count - 1), one by one.
std::vector<Integer> unroll(const std::vector<Integer>& coefficients, std::vector<Integer> terms,
                            std::size_t count) {
  while (terms.size() < count) {
    Integer next;
    for (std::size_t back = 0; back < coefficients.size(); ++back)
      next += coefficients[back] * terms[terms.size() - 1 - back];
    terms.push_back(next);
  }
  return terms;
}

}  // namespace

TEST_CASE("fibonacci agrees with adding, in both directions") {
  const std::vector<Integer> terms = unroll({1, 1}, {0, 1}, 200);
  for (int n = 0; n < 200; ++n) {
    const Integer mirrored = n % 2 == 0 ? -terms[n] : terms[n];
    CHECK(fibonacci(n) == terms[n]);
    CHECK(fibonacci(-n) == mirrored);
    CHECK(fibonacci(-n, 1 + n % 13) == mod(mirrored, 1 + n % 13));
  }
  CHECK(fibonacci(seminum::pow(10, 18), 1000000007) == 209783453);
  CHECK_FAILS(fibonacci(seminum::pow(10, 18)), limit_exceeded, "bits");
  CHECK_FAILS(fibonacci(5, 0), invalid_input, "modulus");
  CHECK_FAILS(fibonacci(Integer(1) << 100000000, 7), limit_exceeded, "too long");
}

TEST_CASE("linear_recurrence agrees with unrolling") {
  Random random(4);
  const Integer moduli[] = {1, 6, 998244353, Integer(1) << 32, seminum::pow(10, 30)};
  for (int round = 0; round < 200; ++round) {
    const std::size_t order = 1 + random.below(round % 20 == 0 ? 70 : 6);
    std::vector<Integer> coefficients;
    std::vector<Integer> initial;
    for (std::size_t index = 0; index < order; ++index) {
      coefficients.push_back(Integer(random.below(7)) - 3);
      initial.push_back(testing::awkward_integer(random, 2));
    }
    const std::size_t n = random.below(3 * order + 20);
    const std::vector<Integer> terms = unroll(coefficients, initial, n + order);
    const Integer& modulus = moduli[round % 5];
    CHECK(linear_recurrence(coefficients, initial, n) == terms[n]);
    CHECK(linear_recurrence(coefficients, initial, n, modulus) == mod(terms[n], modulus));

    const std::vector<Integer> later(terms.end() - static_cast<std::ptrdiff_t>(order), terms.end());
    if (abs(coefficients.back()) == 1)
      CHECK(linear_recurrence(coefficients, later, -Integer(n)) == initial[0]);
    if (!coefficients.back().is_zero())
      CHECK(linear_recurrence(coefficients, later, -Integer(n), 101) == mod(initial[0], 101));
  }
}

TEST_CASE("far terms are reached when they are small") {
  const Integer far = seminum::pow(10, 30);
  CHECK(linear_recurrence({3, -3, 1}, {0, 1, 4}, far) == far * far);
  CHECK(linear_recurrence({1, -1}, {0, 1}, far) == -1);
  CHECK(linear_recurrence({3, -2}, {5, 5}, far) == 5);
  CHECK(linear_recurrence({1, 1}, {0, 0}, far) == 0);
  CHECK(linear_recurrence({1, 1}, {0, 1}, 100000) == fibonacci(100000));
  CHECK(linear_recurrence({1, 1}, {0, 1}, far, 1000003) == fibonacci(far, 1000003));
}

TEST_CASE("linear_recurrence refuses what it cannot do") {
  CHECK_FAILS(linear_recurrence({}, {}, 1), invalid_input, "at least one");
  CHECK_FAILS(linear_recurrence({1, 1}, {1}, 1), invalid_input, "order 2");
  CHECK_FAILS(linear_recurrence({1, 2}, {1, 1}, -1), not_invertible, "coefficient 2");
  CHECK_FAILS(linear_recurrence({1, 2}, {1, 1}, -1, 6), not_invertible, "coefficient 2");
  CHECK_FAILS(linear_recurrence({1, 1}, {0, 1}, seminum::pow(10, 10)), limit_exceeded, "bits");
}
