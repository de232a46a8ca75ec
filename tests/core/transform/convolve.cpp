#include "transform/convolve.hpp"

#include "base/tuning.hpp"
#include "support/support.hpp"
#include "transform/ntt/multiprime.hpp"

using namespace seminum;

namespace {

using WordList = std::vector<std::uint32_t>;

// NTT primes, one with few roots, a composite with roots of unity, and moduli at the edges of a word.
constexpr std::uint64_t moduli[] = {1,
                                    2,
                                    3,
                                    6,
                                    257,
                                    65537,
                                    786433,
                                    998244353,
                                    1073479681,
                                    1000000007,
                                    7681 * 12289,
                                    2013265921,
                                    1U << 31,
                                    4294967291,
                                    4294967295,
                                    std::uint64_t{1} << 32};

WordList random_residues(Random& random, std::size_t size, std::uint64_t modulus) {
  // Half the modulus, with the lower pieces at their extremes too, is the worst case for the FFT.
  const std::uint64_t constants[] = {modulus - 1, modulus / 2, (modulus / 2 - modulus / 65536) % modulus};
  const std::uint64_t kind = random.below(6);
  WordList residues(size);
  for (std::uint32_t& residue : residues) residue = kind < 3 ? constants[kind] : random.below(modulus);
  return residues;
}

std::uint32_t plain_term(const WordList& a, const WordList& b, std::size_t term, std::uint64_t modulus) {
  std::uint64_t sum = 0;
  for (std::size_t at = term < b.size() ? 0 : term - b.size() + 1; at <= term && at < a.size(); ++at) {
    sum = (sum + std::uint64_t{a[at]} * b[term - at]) % modulus;
  }
  return sum;
}

}  // namespace

TEST_CASE("convolve") {
  CHECK(convolve(WordList{1, 2, 0}, WordList{3, 4}, WordModulus(998244353)) == WordList{3, 10, 8, 0});
  CHECK(convolve(WordList{9, 0xffffffff}, WordList{8}, WordModulus(7)) == WordList{2, 3});
  CHECK(convolve(WordList{}, WordList{3, 4}, WordModulus(5)).empty());
  CHECK_FAILS(WordModulus(0), invalid_input, "from 1 to 2^32");
}

TEST_CASE("the classical kernel agrees with plain sums") {
  Random random(1);
  for (const std::uint64_t modulus : moduli) {
    const WordList a = random_residues(random, 1 + random.below(60), modulus);
    const WordList b = random_residues(random, 1 + random.below(60), modulus);
    WordList product(a.size() + b.size() + 2);
    transform::convolve_classical(product, 0, a, b, WordModulus(modulus));
    for (std::size_t term = 0; term < product.size(); ++term)
      REQUIRE(product[term] == plain_term(a, b, term, modulus));
  }
}

TEST_CASE("any slice by transform agrees with the classical kernel") {
  Random random(2);
  for (const std::uint64_t value : moduli) {
    const WordModulus modulus(value);
    for (int round = 0; round < 40; ++round) {
      const WordList a = random_residues(random, 1 + random.below(round % 8 == 0 ? 6000 : 600), value);
      const WordList b = random_residues(
          random, 1 + random.below(round % 2 == 0 ? 2 * tuning::convolve_transform : 600), value);
      const WordList& other = round % 5 == 4 ? a : b;
      const std::size_t terms = a.size() + other.size() - 1;
      const std::size_t begin = round % 3 == 0 ? random.below(terms + 9) : 0;
      WordList expected(round % 3 == 1 ? terms : random.below(terms + 9));
      WordList found(expected.size(), 1);
      transform::convolve_classical(expected, begin, a, other, modulus);
      transform::convolve_by_transform(found, begin, a, other, modulus);
      REQUIRE(found == expected);
    }
  }
}

TEST_CASE("three primes give any slice for any modulus") {
  Random random(5);
  for (const std::uint64_t value : moduli) {
    const WordList a = random_residues(random, 1 + random.below(300), value);
    const WordList b = random_residues(random, 1 + random.below(300), value);
    const std::size_t begin = random.below(a.size());
    WordList expected(a.size() + b.size() - 1 - begin);
    WordList found(expected.size());
    transform::convolve_classical(expected, begin, a, b, WordModulus(value));
    transform::convolve_multiprime(found, begin, a, b, transform::Shape::at_least(600), WordModulus(value));
    REQUIRE(found == expected);
  }
}

TEST_CASE("long products are exact") {
  Random random(3);
  for (const std::uint64_t modulus : moduli) {
    const std::size_t size =
        modulus == 998244353 || modulus == 4294967291 ? 300000 : 20000 + random.below(30000);
    const WordList a = random_residues(random, size, modulus);
    const WordList b = random_residues(random, size, modulus);
    const WordList product = convolve(a, b, WordModulus(modulus));
    for (const std::size_t term : {size - 1, size / 3, 2 * size - 2})
      REQUIRE(product[term] == plain_term(a, b, term, modulus));
    const auto at_minus_one = [&](const WordList& f) {
      std::uint64_t value = 0;
      for (std::size_t power = f.size(); power-- > 0;) value = (f[power] + modulus - value) % modulus;
      return value;
    };
    REQUIRE(at_minus_one(product) == at_minus_one(a) * at_minus_one(b) % modulus);
  }
}
