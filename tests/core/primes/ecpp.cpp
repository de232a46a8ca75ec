#include <map>
#include <set>

#include "primes/ecpp/atkin_morain.hpp"
#include "primes/ecpp/class_polynomial.hpp"
#include "primes/ecpp/cornacchia.hpp"
#include "primes/ecpp/goldwasser_kilian.hpp"
#include "primes/ecpp/jacobian_curve.hpp"
#include "primes/ecpp/one_root.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/primes/primality.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

std::vector<ecpp::Discriminant> discriminants_of_tiers(std::size_t tiers) {
  Watch watch;
  ecpp::Discriminants table;
  std::vector<ecpp::Discriminant> all;
  while (const ecpp::Discriminant* next = table.at(all.size(), tiers, watch)) all.push_back(*next);
  return all;
}

/// The least prime (t^2 - D) / 4 or t^2 - D with t above `start`, which splits in the Hilbert class field.
Integer principal_prime(std::int32_t discriminant, Integer start) {
  for (;; start += 1) {
    Integer norm = start * start - discriminant * 4;
    if (is_prime(norm)) return norm;
    norm = start * start - discriminant;
    if (mod_word(norm, 4) == 0 && is_prime(norm >> 2)) return norm >> 2;
  }
}

/// The textbook group law modulo a prime. None is the point at infinity.
using SmallPoint = std::optional<ecpp::AffinePoint>;
SmallPoint chord_and_tangent(const SmallPoint& first, const ecpp::AffinePoint& second, int a, int prime) {
  if (!first) return second;
  const auto& [x, y] = *first;
  if (x == second.x && mod(y + second.y, prime) == 0) return std::nullopt;
  const Integer slope = x == second.x ? (x * x * 3 + a) * mod_inverse(y * 2, prime)
                                      : (y - second.y) * mod_inverse(x - second.x, prime);
  const Integer third = mod(slope * slope - x - second.x, prime);
  return ecpp::AffinePoint{third, mod(slope * (x - third) - y, prime)};
}

}  // namespace

TEST_CASE("the discriminants of small class numbers are all there, once each") {
  std::map<std::uint32_t, int> with_class_number;
  std::set<std::int32_t> seen;
  int one_class_a_genus = 0;
  bool are_products = true;
  for (const ecpp::Discriminant& each : discriminants_of_tiers(3)) {
    std::int32_t product = 1;
    for (const std::int32_t factor : each.factors()) product *= factor;
    are_products = are_products && product == each.value && seen.insert(product).second;
    ++with_class_number[each.degree << (each.factor_count - 1)];
    if (each.degree == 1) ++one_class_a_genus;
  }
  CHECK(are_products);
  // Gauss's class number problem, and the fundamental discriminants among Euler's idoneal numbers.
  const int known[] = {9, 18, 16, 54, 25, 51, 31, 131};
  for (std::uint32_t h = 1; h <= 8; ++h) CHECK(with_class_number[h] == known[h - 1]);
  CHECK(one_class_a_genus == 65);
}

TEST_CASE("Cornacchia's algorithm finds every trace that a search finds") {
  Watch watch;
  const std::vector<ecpp::Discriminant> all = discriminants_of_tiers(1);
  for (int prime = 5; prime < 400; prime += 2) {
    if (!is_prime(prime)) continue;
    ecpp::SquareRoots roots(prime, watch);
    for (const ecpp::Discriminant& each : all) {
      if (each.value % prime == 0) continue;
      std::set<Integer> expected;
      for (int v = 1; - each.value * v * v < 4 * prime; ++v) {
        const Integer t = isqrt(4 * prime + each.value * v * v);
        if (t * t == 4 * prime + each.value * v * v) expected.insert({t, -t});
      }
      std::vector<Integer> found;
      if (roots.has_roots(each))
        found = ecpp::traces_by_cornacchia(prime, each.value, roots.of_factors(each));
      CHECK(std::set<Integer>(found.begin(), found.end()) == expected);
    }
  }
}

TEST_CASE("batch trial division removes exactly the small primes") {
  Watch watch;
  ecpp::SmoothParts parts;
  Random random(5);
  for (const std::size_t depth : {4, 10, 7}) {
    std::vector<Integer> numbers{1, 1021 * 1021 * 1031, Integer(1) << 90};
    for (int count = 0; count < 20; ++count) numbers.push_back(random_bits(random, 100) + 1);
    const std::vector<Integer> rests = parts.remove(numbers, depth, watch);
    for (Integer& number : numbers) {
      for (int divisor = 2; divisor < 1 << depth; ++divisor)
        while (mod_word(number, divisor) == 0) number /= divisor;
    }
    CHECK(rests == numbers);
  }
}

TEST_CASE("class polynomials have their known coefficients") {
  Watch watch;
  const std::map<std::int32_t, std::vector<Integer>> known = {
      {-3, {0, 1}},
      {-4, {-1728, 1}},
      {-163, {Integer("262537412640768000"), 1}},
      {-23, {Integer("12771880859375"), Integer("-5151296875"), 3491750, 1}}};
  std::size_t compared = 0;
  for (const ecpp::Discriminant& each : discriminants_of_tiers(2)) {
    if (!known.contains(each.value)) continue;
    ecpp::SquareRoots roots(principal_prime(each.value, Integer(1) << 50), watch);
    std::vector<Integer> expected = known.at(each.value);
    for (Integer& term : expected) term = mod(term, roots.prime());
    CHECK(ecpp::genus_class_polynomial(each, roots, watch) == expected);
    ++compared;
  }
  CHECK(compared == known.size());
}

TEST_CASE("a root of each genus polynomial gives curves with the orders that Cornacchia predicts") {
  Watch watch;
  const std::vector<ecpp::Discriminant> all = discriminants_of_tiers(4);
  // Denser among the first, which most proofs use.
  for (std::size_t index = 0; index < all.size(); index += 1 + index / 6) {
    const ecpp::Discriminant& each = all[index];
    CAPTURE(each.value);
    ecpp::SquareRoots roots(principal_prime(each.value, Integer(1) << 24), watch);
    const Integer& prime = roots.prime();
    REQUIRE(roots.has_roots(each));
    const std::vector<Integer> f = ecpp::genus_class_polynomial(each, roots, watch);
    REQUIRE((f.size() == each.degree + 1 && f.back() == 1));
    if (each.value >= -4) continue;
    const Integer j = ecpp::one_root(f, roots, watch);
    const Integer k = j * mod_inverse(1728 - j, prime);
    // The point (s x, s^2) at x = 1, on the curve or its twist.
    const Integer s = (k * 5 + 1) % prime;
    const ecpp::AffinePoint point{s, s * s % prime};
    ecpp::JacobianCurve curve(prime, k * 3 * s * s, watch);
    int orders = 0;
    for (const Integer& trace : ecpp::traces_by_cornacchia(prime, each.value, roots.of_factors(each))) {
      const SmallPoint last = curve.multiple(point, prime - trace);
      if (!last || (last->x == point.x && last->y + point.y == prime)) ++orders;
    }
    CHECK(orders == 1);
  }
}

TEST_CASE("multiples of a point are those of the chord and tangent, modulo every prime of a composite") {
  Watch watch;
  const int a = 2;
  const ecpp::AffinePoint point{3, 6};
  ecpp::JacobianCurve modulo_prime(1009, a, watch);
  ecpp::JacobianCurve modulo_product(1009 * 97, a, watch);
  SmallPoint large;
  SmallPoint small;
  bool has_passed_order = false;
  int refused = 0;
  for (int count = 1; count < 1200; ++count) {
    large = chord_and_tangent(large, point, a, 1009);
    small = chord_and_tangent(small, point, a, 97);
    has_passed_order = has_passed_order || !large;
    if (!has_passed_order) CHECK(modulo_prime.multiple(point, count).value().x == large->x);
    const SmallPoint found = modulo_product.multiple(point, count);
    if (!found) {
      ++refused;
      continue;
    }
    REQUIRE((large && small));
    CHECK((found->x % 1009 == large->x && found->y % 1009 == large->y));
    CHECK((found->x % 97 == small->x && found->y % 97 == small->y));
  }
  CHECK((refused > 0 && refused < 1199));
}

TEST_CASE("the bound on a factor is exact") {
  for (const Integer& root : {Integer(2), Integer(3), Integer(1000), (Integer(1) << 200) + 12345}) {
    const Integer n = root * root * root * root;
    const Integer bound = (root + 1) * (root + 1);
    CHECK_FALSE(ecpp::is_large_factor(bound, n));
    CHECK(ecpp::is_large_factor(bound, n - 1));
    CHECK(ecpp::is_large_factor(bound + 1, n));
  }
  // (1000^(1/4) + 1)^2 = 43.87, while a rounded root would give 36 or 49.
  CHECK_FALSE(ecpp::is_large_factor(43, 1000));
  CHECK(ecpp::is_large_factor(44, 1000));
  CHECK_FALSE(ecpp::is_large_factor(-100, 5));
}

TEST_CASE("a search goes on to other orders, and ends with its discriminants") {
  Watch watch;
  ecpp::SearchTables tables;
  const Integer prime = next_prime(Integer(1) << 80);
  ecpp::OrderSearch search(prime, watch);
  std::set<Integer> orders;
  while (search.advance(tables, 1, watch, {})) {
    const ecpp::CurveOrder& found = search.current();
    CHECK((is_prime(found.factor) && found.factor < prime && orders.insert(found.order).second));
    CHECK(ecpp::curve_of_order(found, search.roots(), watch, {}).has_value());
  }
  CHECK(orders.size() > 3);
  CHECK(search.advance(tables, 2, watch, {}));
}
