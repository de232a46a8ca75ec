#include "seminum/explain/discrete_log.hpp"

#include "seminum/modular/modular.hpp"
#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

const explain::Table& table_with(const explain::Steps& steps, std::string_view column) {
  const auto found = std::find_if(steps.tables.begin(), steps.tables.end(), [&](const explain::Table& table) {
    return std::count(table.columns.begin(), table.columns.end(), column) > 0;
  });
  REQUIRE(found != steps.tables.end());
  return *found;
}

std::vector<Integer> numbers_under(const explain::Steps& steps, std::string_view column) {
  return integer_column(table_with(steps, column), column);
}

}  // namespace

TEST_CASE("the steps of a small logarithm are its powers, or baby and giant steps") {
  const auto listed = explain::discrete_log(13, 3, 17);
  CHECK(listed.steps.tables.size() == 1);
  CHECK(numbers_under(listed.steps, "power") == std::vector<Integer>{1, 3, 9, 10, 13});
  CHECK(numbers_under(explain::discrete_log(3, 2, 7).steps, "power") == std::vector<Integer>{1, 2, 4, 1});

  const auto [x, steps] = explain::discrete_log(15, 3, 17, DiscreteLogAlgorithm::baby_giant);
  CHECK(x == 6);
  CHECK(numbers_under(steps, "power") == std::vector<Integer>{1, 3, 9, 10});
  CHECK(numbers_under(steps, "value") == std::vector<Integer>{15, 9});
  CHECK(count_of(steps, "giantSteps") == 2);
}

TEST_CASE("every point of rho's walk is the product that its row says") {
  for (const Integer& p : {Integer(467), Integer(4257709307)}) {
    const auto [x, steps] = explain::discrete_log(9, 4, p, DiscreteLogAlgorithm::rho);
    const explain::Table& walk = table_with(steps, "u");
    const std::vector<Integer> values = integer_column(walk, "value");
    const std::vector<Integer> u = integer_column(walk, "u");
    const std::vector<Integer> v = integer_column(walk, "v");
    for (std::size_t row = 0; row < values.size(); ++row)
      CHECK(values[row] == mod_pow(4, u[row], p) * mod_pow(9, v[row], p) % p);
    CHECK(std::count(values.begin(), values.end(), values.back()) == 2);
  }
}

TEST_CASE("the steps of Pohlig-Hellman are the digits of the logarithm") {
  const auto [x, steps] =
      explain::discrete_log(mod_pow(2, 23, 37), 2, 37, DiscreteLogAlgorithm::pohlig_hellman);
  CHECK(numbers_under(steps, "q") == std::vector<Integer>{2, 2, 3, 3});
  CHECK(numbers_under(steps, "digit") == std::vector<Integer>{1, 1, 2, 1});
  CHECK(numbers_under(steps, "joined") == std::vector<Integer>{3, 23});
}

TEST_CASE("the steps of index calculus give true logarithms of the small primes") {
  const auto [x, steps] = explain::discrete_log(101, 2, 419, DiscreteLogAlgorithm::index_calculus);
  const std::vector<Integer> primes = numbers_under(steps, "prime");
  const std::vector<Integer> logs = numbers_under(steps, "logarithm");
  CHECK(primes.size() >= 4);
  for (std::size_t row = 0; row < primes.size(); ++row) CHECK(mod_pow(2, logs[row], 419) == primes[row]);
  CHECK(count_of(steps, "relations") >= primes.size());
}

TEST_CASE("the steps of a logarithm show cancelling and lifting, and stay few") {
  const auto [x, steps] = explain::discrete_log(123456, 2, 1000000);
  CHECK(numbers_under(steps, "modulus").back() == 15625);
  const auto lifted = explain::discrete_log(17, 3, Integer(1) << 40);
  CHECK(numbers_under(lifted.steps, "known").back() == lifted.result);
  const Integer proth = (Integer(3) << 189) + 1;
  const auto many = explain::discrete_log(mod_pow(5, proth / 7, proth), 5, proth, DiscreteLogAlgorithm::rho);
  CHECK(many.steps.truncated);
  CHECK(many.steps.tables.size() < 30);
}
