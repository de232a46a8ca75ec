#include "seminum/explain/primes.hpp"

#include "seminum/primes/primality.hpp"
#include "seminum/primes/residues.hpp"
#include "seminum/primes/sieve.hpp"
#include "support/steps.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("the steps of primes give the plain results") {
  for (int n = -2; n < 260; ++n) {
    CHECK(explain::is_prime(n).result == is_prime(n));
    CHECK(explain::is_prime_trial(n).result == is_prime(n));
    CHECK(explain::primes_between(n, 2 * n).result == primes_between(n, 2 * n));
    CHECK(explain::prime_count(n).result == prime_count(n));
    if (n < 1) continue;
    CHECK(explain::sqrt_mod(12, n).result == sqrt_mod(12, n));
    CHECK(explain::primitive_root(n).result == primitive_root(n));
  }
}

TEST_CASE("the strong test shows its squarings up to the first witness") {
  const auto [passes, steps] = explain::is_prime_miller_rabin(561, std::vector<Integer>{50, 2, 3});
  CHECK_FALSE(passes);
  CHECK(integer_column(steps.tables[0], "power") == std::vector<Integer>{560, 263, 166, 67, 1});
  CHECK(integer_column(steps.tables[0], "exponent") == std::vector<Integer>{35, 35, 70, 140, 280});
  CHECK(count_of(steps, "bases") == 2);
  CHECK(steps.tables[1].rows.size() == 2);
  CHECK(std::get<std::string>(explain::is_prime(2047).steps.tables[1].rows[1][1]) == "fails: n is composite");
}

TEST_CASE("the sieve shows what each prime crosses out") {
  const explain::Steps steps = explain::primes_between(1, 100).steps;
  CHECK(integer_column(steps.tables[0], "first new multiple") == std::vector<Integer>{4, 9, 25, 49});
  CHECK(count_of(steps, "crossedOut") == 74);
  CHECK(steps.tables[1].rows.size() == 99);
  const auto far = explain::primes_between(1000000000000, 1000000000050);
  CHECK((far.steps.truncated && far.result == std::vector<Integer>{1000000000039}));
}

TEST_CASE("factoring shows each split") {
  const explain::Steps steps = explain::factor(Integer(24) * 1000003 * 1000003).steps;
  CHECK(integer_column(steps.tables[0], "divisor") == std::vector<Integer>{2, 3, 1000003, 1000003});
  CHECK(std::get<std::string>(steps.tables[0].rows[2][1]) == "perfect power");
  CHECK(count_of(steps, "splits") == 3);
}

TEST_CASE("square roots show approximations, lifts and classes") {
  const explain::Steps steps = explain::sqrt_mod(2, 17 * 17 * 7).steps;
  CHECK(integer_column(steps.tables[0], "error").back() == 1);
  CHECK(integer_column(steps.tables[1], "modulus") == std::vector<Integer>{289});
  CHECK(integer_column(steps.tables[2], "repeats every") == std::vector<Integer>{7, 7, 289, 289});
  CHECK(integer_column(explain::jacobi(1001, 9907).steps.tables[0], "bottom").back() == 1);
  CHECK(integer_column(explain::totient(36).steps.tables[0], "contribution") == std::vector<Integer>{2, 6});
}

TEST_CASE("a proof by curves shows its orders, class polynomials and curves before Pocklington's steps") {
  const auto [certificate, steps] = explain::prove_prime(2027, ProofAlgorithm::ecpp);
  CHECK(certificate.value().curves == prove_prime(2027, ProofAlgorithm::ecpp).value().curves);
  REQUIRE(steps.tables.size() == 4);
  // 4 * 2027 = 4^2 + 7 * 34^2, and j = -3375 for D = -7.
  using Row = std::vector<explain::Cell>;
  CHECK(steps.tables[0].rows.back() ==
        Row{Integer(2027), Integer(-7), Integer(-4), Integer(2032), Integer(127), std::string("taken")});
  CHECK(steps.tables[1].rows.back() ==
        Row{Integer(2027), Integer(-7), std::string("x + 1348"), Integer(679)});
  CHECK(explain::prove_prime(2027).steps.tables.size() == 1);
}

TEST_CASE("factoring by hand gives the factors, and the group of units its results") {
  using Method = explain::FactorAlgorithm;
  for (int n = 1; n < 200; ++n) {
    for (const auto algorithm : {Method::automatic, Method::trial, Method::fermat, Method::rho})
      CHECK(explain::factor(-n, algorithm).result == factor(n));
    CHECK(explain::totient(n).result == totient(n));
    CHECK(explain::order(211, n).result == order(211, n));
    CHECK(explain::jacobi(-90, 2 * n - 1).result == jacobi(-90, 2 * n - 1));
  }
  CHECK(explain::factor(360).steps.lines[0].text == "360 = 2 * 180");
  CHECK(explain::prove_prime(2027, ProofAlgorithm::ecpp).steps.lines.back().text == "2027 \"is prime\"");
}
