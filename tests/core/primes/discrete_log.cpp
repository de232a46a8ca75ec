#include "seminum/primes/discrete_log.hpp"

#include <set>

#include "base/tuning.hpp"
#include "primes/discrete_log/relations.hpp"
#include "primes/discrete_log/units.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/primes/primality.hpp"
#include "seminum/primes/residues.hpp"
#include "seminum/primes/sieve.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

namespace {

using LogAlgorithm = DiscreteLogAlgorithm;
using Logarithm = std::optional<Integer>;

constexpr LogAlgorithm log_algorithms[] = {LogAlgorithm::automatic, LogAlgorithm::baby_giant,
                                           LogAlgorithm::rho, LogAlgorithm::pohlig_hellman,
                                           LogAlgorithm::index_calculus};

/// The first exponent at which each residue comes, or -1.
std::vector<int> first_exponents(std::uint64_t base, std::uint64_t m) {
  std::vector<int> first(m, -1);
  std::uint64_t power = 1 % m;
  for (int x = 0; first[power] < 0; ++x, power = power * base % m) first[power] = x;
  return first;
}

Logarithm as_logarithm(int exponent) {
  return exponent < 0 ? Logarithm() : Logarithm(exponent);
}

/// A prime that is 1 modulo `step`, of about these bits.
Integer prime_one_modulo(const Integer& step, std::size_t bits, Random& random) {
  Integer prime = ((Integer(1) << (bits - 1)) + random_bits(random, bits - 2)) / (2 * step) * 2 * step + 1;
  while (!is_prime(prime)) prime += 2 * step;
  return prime;
}

void check_random_logarithm(const Integer& base, const Integer& m, LogAlgorithm algorithm, Random& random) {
  CAPTURE(base);
  CAPTURE(m);
  const Integer x = random_below(random, order(base, m));
  CHECK(discrete_log(mod_pow(base, x, m), base, m, algorithm) == x);
}

}  // namespace

TEST_CASE("discrete logarithms: examples") {
  CHECK(discrete_log(13, 3, 17) == 4);
  CHECK(discrete_log(-4, -14, 17) == 4);
  CHECK(discrete_log(0, 0, 1) == 0);
  CHECK(discrete_log(0, 0, 100) == 1);
  CHECK(discrete_log(0, 6, pow(Integer(12), 500)) == 1000);
  CHECK(!discrete_log(3, 2, 7));
  // The target is 1 modulo one prime and -1 modulo the other, so x would be both even and odd.
  CHECK(!discrete_log(1020, -1, 1019 * 1021));
}

TEST_CASE("every discrete logarithm to a small modulus agrees with a search") {
  for (int m = 1; m <= tuning::log_by_listing + 10; ++m) {
    for (int base = 0; base < m; ++base) {
      const std::vector<int> first = first_exponents(base, m);
      for (int a = 0; a < m; ++a) {
        int right = 0;
        for (const LogAlgorithm algorithm : log_algorithms)
          right += discrete_log(a, base, m, algorithm) == as_logarithm(first[a]) ? 1 : 0;
        if (right != 5) FAIL_CHECK(base << "^x = " << a << " modulo " << m);
      }
    }
  }
}

TEST_CASE("random discrete logarithms agree with a search") {
  Random random(1);
  std::vector<std::uint64_t> moduli = {1024,  2187,   5040,   65521,  65535, 65536,
                                       65537, 131072, 117649, 131267, 100000};
  while (moduli.size() < 150) moduli.push_back(50 + random.below(random.below(4) == 0 ? 140000 : 2000));
  for (const std::uint64_t m : moduli) {
    for (int round = 0; round < 4; ++round) {
      const std::uint64_t base = random.below(m);
      const std::vector<int> first = first_exponents(base, m);
      for (const std::uint64_t a : {random.below(m), mod_pow(base, random.below(m), m).to_uint64()}) {
        INFO(base << "^x = " << a << " modulo " << m);
        for (const LogAlgorithm algorithm : log_algorithms)
          CHECK(discrete_log(a, base, m, algorithm) == as_logarithm(first[a]));
      }
    }
  }
}

TEST_CASE("subgroups of prime order are searched on both sides of each cut-over") {
  Random random(2);
  for (const std::size_t bits : {tuning::log_adding_walk_bits, tuning::log_rho_bits}) {
    const Integer edge = Integer(1) << bits;
    for (const Integer& q : {*previous_prime(edge), next_prime(edge)}) {
      for (const std::size_t size : {32, 33, 90, 300}) {
        const Integer p = prime_one_modulo(size < 90 ? q : q * q, size, random);
        const Integer base = mod_pow(3, (p - 1) / (size < 90 ? q : q * q), p);
        const Integer x = random_below(random, size < 90 ? q : q * q);
        for (const auto algorithm : {LogAlgorithm::baby_giant, LogAlgorithm::rho, LogAlgorithm::automatic})
          CHECK(discrete_log(mod_pow(base, x, p), base, p, algorithm) == x);
        CHECK(!discrete_log(p - 1, base, p));
      }
    }
  }
}

TEST_CASE("index calculus takes any prime and any base") {
  Random random(3);
  for (std::size_t bits = 12; bits <= 56; bits += bits < 30 ? 1 : 4) {
    for (const int step : {1, 1 << 6, 3 * 3 * 5 * 7}) {
      const Integer p = prime_one_modulo(step, bits, random);
      const Integer base = mod_pow(2 + random_below(random, p - 2), 1 + random.below(6), p);
      check_random_logarithm(base, p, LogAlgorithm::index_calculus, random);
    }
  }
  const Integer q = next_prime(1 << 26);
  const Integer p = prime_one_modulo(q * q, 62, random);
  for (const Integer& power : {Integer(1), q, (p - 1) / q})
    check_random_logarithm(mod_pow(5, power, p), p, LogAlgorithm::index_calculus, random);
  check_random_logarithm(2, (Integer(1) << 61) - 1, LogAlgorithm::index_calculus, random);
}

TEST_CASE("elimination finds planted logarithms modulo numbers up to its limit") {
  Random random(4);
  const Integer top = Integer(1) << limits::index_calculus_bits;
  for (const Integer& modulus : {Integer(210), top >> 54, top - 1, top - 2}) {
    // Each logarithm is a multiple of the one before it, plus one of the first, which is 1.
    constexpr std::uint32_t unknowns = 30;
    std::vector<Integer> logs = {1, 5};
    std::vector<logarithms::Relation> relations = {{{0, 5}, {1, -1}}};
    for (std::uint32_t index = 2; index < unknowns; ++index) {
      const auto factor = static_cast<std::int32_t>(random.next());
      logs.push_back(mod(logs.back() * factor + 7, modulus));
      relations.push_back({{0, 7}, {index - 1, factor}, {index, -1}});
    }
    // In the opposite order, so that rows fill in.
    for (logarithms::Relation& relation : relations) {
      std::reverse(relation.begin(), relation.end());
      for (logarithms::Term& term : relation) term.unknown = unknowns - 1 - term.unknown;
    }
    std::reverse(logs.begin(), logs.end());
    Watch watch;
    logarithms::Search search(LogAlgorithm::automatic, watch);
    CHECK(logarithms::solve_relations(relations, unknowns, unknowns - 1, modulus, search) == logs);
  }
}

TEST_CASE("equal units have equal fingerprints, however they were reached") {
  Random random(5);
  for (const std::size_t bits : {33, 56, 58, 64, 114, 300, 2048, 8192}) {
    const Integer m = (Integer(1) << bits) - 1;
    const logarithms::Units units(m);
    logarithms::Units::Element product = units.enter(1);
    std::set<std::uint64_t> seen;
    for (int step = 0; step < 30; ++step) {
      units.multiply(product, units.enter(random_below(random, m)));
      CHECK(units.fingerprint(product) == units.fingerprint(units.enter(units.leave(product))));
      seen.insert(units.fingerprint(product));
    }
    CHECK(seen.size() == 30);
  }
}

TEST_CASE("discrete logarithms modulo high powers and powers of large primes") {
  Random random(6);
  const Integer large = next_prime(pow(Integer(10), 60));
  for (const LogAlgorithm algorithm : log_algorithms) {
    for (const Integer& m : {Integer(1) << 300, pow(Integer(10), 80), pow(Integer(1000003), 7) * 81}) {
      for (const int base : {7, 17, 101}) check_random_logarithm(base, m, algorithm, random);
    }
    const Integer x = random_below(random, large * large);
    const Integer cube = pow(large, 3);
    CHECK(discrete_log(mod_pow(large + 1, x, cube), large + 1, cube, algorithm) == x);
    CHECK(!discrete_log(large + 1, large * large + 1, cube, algorithm));
    CHECK(!discrete_log(7, 3, Integer(1) << 300, algorithm));
  }
  const Integer proth = (Integer(3) << 534) + 1;
  check_random_logarithm(5, proth, LogAlgorithm::automatic, random);
}

TEST_CASE("a discrete logarithm out of reach is refused, unless it is small or there is none") {
  const Integer safe("837417470057203681202006078508961307");
  const Integer far = mod_pow(4, safe / 3, safe);
  CHECK_FAILS(discrete_log(far, 4, safe), limit_exceeded, "too large for index calculus");
  CHECK_FAILS(discrete_log(far, 4, safe, LogAlgorithm::index_calculus), limit_exceeded, "up to 112 bits");
  for (const auto algorithm : {LogAlgorithm::baby_giant, LogAlgorithm::rho, LogAlgorithm::pohlig_hellman}) {
    CHECK_FAILS(discrete_log(9, 4, Integer("1191341073986076433198139"), algorithm), limit_exceeded,
                "index calculus can do it");
  }
  CHECK(!discrete_log(safe - 1, 4, safe));
  CHECK(discrete_log(mod_pow(4, limits::small_logarithm - 1, safe), 4, safe) == limits::small_logarithm - 1);

  Random random(7);
  const Integer hard = next_prime(Integer(1) << 100) * next_prime(Integer(3) << 110);
  const Integer p = prime_one_modulo(hard, 230, random);
  CHECK_FAILS(discrete_log(mod_pow(3, p / 3, p), 3, p), limit_exceeded, "whose primes are too large");

  CHECK_FAILS(discrete_log(1, 2, 0), invalid_input, "modulus");
  CHECK_FAILS(discrete_log(1, 2, Integer(1) << limits::logarithm_bits), limit_exceeded, "8192 bits");
}

TEST_CASE("a discrete logarithm reports its stages and stops on time") {
  const Integer p("224023902749819");
  std::set<std::string> stages;
  WorkOptions options;
  options.on_progress = [&](const WorkProgress& progress) { stages.emplace(progress.stage); };
  CHECK(discrete_log(9, 4, p, LogAlgorithm::index_calculus, options));
  for (const char* stage : {"factoring p - 1", "relations", "linear algebra", "descent"})
    CHECK(stages.count(stage) == 1);
  options.timeout_ms = 0;
  for (const LogAlgorithm algorithm : log_algorithms)
    CHECK_FAILS(discrete_log(9, 4, p, algorithm, options), timeout, "time ran out");
}
