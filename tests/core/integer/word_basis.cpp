#include "integer/crt/word_basis.hpp"

#include "base/tuning.hpp"
#include "integer/crt/word_primes.hpp"
#include "seminum/base/word_primality.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/multiply.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

TEST_CASE("word primes") {
  int count = 0;
  for (std::uint32_t n = 0; n < 100'000; ++n) count += is_prime_word(n) ? 1 : 0;
  CHECK(count == 9592);
  CHECK(!is_prime_word(3'215'031'751));
  CHECK((word_primes_below(WordModulus::largest, 40) == std::vector<std::uint32_t>{4294967291, 4294967279}));
  CHECK_FAILS(word_primes_below(10, 40), limit_exceeded, "primes");
}

TEST_CASE("a basis reduces and reconstructs, with one group of primes or many") {
  Random random(36);
  for (const std::uint64_t bound : {WordModulus::largest, std::uint64_t{1} << 16}) {
    const std::vector<std::uint32_t> all = word_primes_below(bound, 32 * 700);
    for (const std::size_t count : {1, 2, 63, 64, 65, 700}) {
      const WordBasis basis({all.data(), count});
      const Integer& product = basis.product();
      std::vector<std::uint32_t> residues(3 * count);
      for (const Integer& n : {Integer(0), product / 2, product / 2 + 1, (Integer(1) << (32 * 256)) - 1,
                               -awkward_natural(random, 129), awkward_integer(random, count),
                               -awkward_natural(random, tuning::remainder_tree + 1)}) {
        basis.reduce(n, residues.data(), 3);
        for (std::size_t index = 0; index < count; ++index)
          REQUIRE(residues[3 * index] == mod_word(n, all[index]));
        const Integer residue = mod(n, product);
        REQUIRE(basis.reconstruct(residues.data(), 3) == residue);
        REQUIRE(basis.reconstruct_signed(residues.data(), 3) ==
                (2 * residue > product ? residue - product : residue));
      }
    }
  }
}

TEST_CASE("multiply gives one product by every algorithm, and refuses hopeless work") {
  using Algorithm = MultiplyAlgorithm;
  Random random(37);
  for (const Algorithm algorithm : {Algorithm::automatic, Algorithm::classical, Algorithm::karatsuba,
                                    Algorithm::fft, Algorithm::crt, Algorithm::peasant}) {
    for (int round = 0; round < 30; ++round) {
      const Integer a = awkward_integer(random, round < 25 ? 4 : 150);
      const Integer b = round % 5 == 0 ? a : awkward_integer(random, round % 2 == 0 ? 2 : 150);
      REQUIRE(multiply(a, b, algorithm) == a * b);
    }
  }
  const Integer large = Integer(1) << (1 << 26);
  for (const Algorithm slow :
       {Algorithm::classical, Algorithm::karatsuba, Algorithm::crt, Algorithm::peasant})
    CHECK_FAILS(multiply(large, large, slow), limit_exceeded, "too long");
  CHECK_FAILS(multiply(large, large << (7 << 26)), limit_exceeded, "limit");
}
