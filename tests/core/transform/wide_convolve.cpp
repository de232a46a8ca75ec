#include "base/tuning.hpp"
#include "seminum/ring/rings.hpp"
#include "support/support.hpp"
#include "transform/ntt/fixed_factor.hpp"
#include "transform/ntt/multiprime.hpp"

using namespace seminum;

namespace {

using WideList = std::vector<std::uint64_t>;

// 0 stands for 2^64.
constexpr std::uint64_t wide_moduli[] = {
    1, 7, 1ULL << 32, (1ULL << 32) + 15, 1ULL << 41, (1ULL << 61) - 1, ~0ULL << 32 | 1, ~0ULL, 0};

/// Half of the lists hold only the largest residue, which gives the largest sums.
WideList wide_residues(Random& random, std::size_t size, const WideModulus& modulus) {
  WideList residues(size, modulus.largest_residue());
  if (random.below(2) == 0) {
    for (std::uint64_t& residue : residues) residue = modulus.reduce(random.next());
  }
  return residues;
}

WideList wide_plain_product(const WideList& a, const WideList& b, const WideModulus& modulus) {
  WideList product(a.size() + b.size() - 1);
  for (std::size_t row = 0; row < a.size(); ++row) {
    for (std::size_t column = 0; column < b.size(); ++column)
      product[row + column] = modulus.add(product[row + column], modulus.mul(a[row], b[column]));
  }
  return product;
}

}  // namespace

TEST_CASE("convolve on 64-bit words") {
  CHECK(convolve(WideList{1ULL << 63, 1}, WideList{2, 5}, WideModulus(0)) ==
        WideList{0, (1ULL << 63) + 2, 5});
  CHECK(convolve(WideList{9, ~0ULL}, WideList{8}, WideModulus(7)) == WideList{2, 1});
  CHECK(convolve(WideList{~0ULL}, WideList{2}, WideModulus((1ULL << 61) - 1)) == WideList{14});
  CHECK(convolve(WideList{}, WideList{3}, WideModulus(0)).empty());
}

TEST_CASE("every slice of a product of 64-bit words agrees with plain sums") {
  Random random(1);
  for (const std::uint64_t value : wide_moduli) {
    const WideModulus modulus(value);
    for (int round = 0; round < 12; ++round) {
      const WideList a = wide_residues(random, 1 + random.below(round == 0 ? 4000 : 200), modulus);
      const WideList b =
          wide_residues(random, 1 + random.below(2 * tuning::wide_convolve_transform), modulus);
      const WideList& other = round % 4 == 1 ? a : b;
      WideList expected = wide_plain_product(a, other, modulus);
      REQUIRE(convolve(a, other, modulus) == expected);
      const std::size_t begin = random.below(expected.size() + 2);
      WideList found(random.below(expected.size() + 9), 1);
      expected.resize(begin + found.size());
      expected.erase(expected.begin(), expected.begin() + static_cast<std::ptrdiff_t>(begin));
      transform::convolve_by_transform(found, begin, a, other, modulus);
      REQUIRE(found == expected);
      transform::convolve_classical(found, begin, a, other, modulus, true);
      REQUIRE(found == WideList(found.size()));
    }
  }
}

TEST_CASE("the primes hold the largest sum, and one fewer would be too close") {
  for (unsigned bits = 1; bits <= 64; ++bits) {
    for (unsigned length_bits = 0; length_bits <= 24; ++length_bits) {
      const std::uint64_t largest = ~0ULL >> (64 - bits);
      const std::size_t count = transform::ntt_primes_needed(largest, std::size_t{1} << length_bits);
      Integer product = 1;
      for (std::size_t place = 0; place < count; ++place) product *= transform::ntt_primes[place];
      REQUIRE(product > (Integer(largest) * largest << length_bits));
      REQUIRE((product / transform::ntt_primes[count - 1]).bit_length() <= 2 * bits + length_bits);
    }
  }
}

TEST_CASE("a fixed factor of 64-bit words wraps around") {
  Random random(2);
  const WideModulus modulus(~0ULL);
  const WideList factor = wide_residues(random, 90, modulus);
  const transform::WideFixedFactor fixed(factor, 100, modulus);
  for (const std::size_t size : {std::size_t{1}, fixed.length()}) {
    const WideList other = wide_residues(random, size, modulus);
    WideList expected = wide_plain_product(factor, other, modulus);
    expected.resize(2 * fixed.length());
    for (std::size_t index = 0; index < fixed.length(); ++index)
      expected[index] = modulus.add(expected[index], expected[index + fixed.length()]);
    expected.resize(fixed.length());
    WideList found(fixed.length());
    fixed.multiply(found, 0, other);
    CHECK(found == expected);
  }
}
