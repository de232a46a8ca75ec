#include <iomanip>
#include <iterator>
#include <sstream>
#include <unordered_set>

#include "seminum/seminum.hpp"
#include "support/support.hpp"

using namespace seminum;
using namespace seminum::testing;

static_assert(!std::is_convertible_v<const char*, Integer> && !std::is_convertible_v<std::string, Rational>);
static_assert(!std::is_constructible_v<Integer, std::nullptr_t> && !std::is_constructible_v<Integer, double>);

TEST_CASE("a literal zero is a number, not a null pointer to text") {
  CHECK(Integer(0).is_zero());
  CHECK(Rational(0, 5).is_zero());
  CHECK(std::vector<Integer>({0, 16}).size() == 2);
  CHECK(matrix::Matrix<Integer>({{0, 2}, {0, 10}}).columns() == 2);
}

TEST_CASE("zero is false in a condition, and nowhere else a bool") {
  static_assert(!std::is_convertible_v<Integer, bool> && !std::is_constructible_v<int, Integer>);
  CHECK(static_cast<bool>(+(1_z << 64)));
  CHECK(static_cast<bool>(+0.5_q));
  CHECK(!(6_z & 1));
  CHECK(!0_q);
  CHECK(!Residue(7, 7));
}

TEST_CASE("increments and decrements") {
  Integer n = 0xffffffff;
  CHECK(n++ == 0xffffffff);
  CHECK(n == Integer(1) << 32);
  CHECK(--n == 0xffffffff);
  n = 0;
  CHECK(n-- == 0);
  CHECK(n == -1);
  CHECK_FALSE((++n).is_negative());
  Rational q(-1, 2);
  CHECK(q++ == Rational(-1, 2));
  CHECK(++q == Rational(3, 2));
  CHECK(q-- == Rational(3, 2));
  CHECK(--q == Rational(-1, 2));
}

TEST_CASE("bit operators agree with the built-in ones") {
  Random random(1);
  for (int round = 0; round < 2000; ++round) {
    const std::int64_t a = static_cast<std::int64_t>(random.next() << random.below(64)) >> random.below(64);
    const std::int64_t b = static_cast<std::int64_t>(random.next() << random.below(64)) >> random.below(64);
    REQUIRE((Integer(a) & b) == (a & b));
    REQUIRE((a | Integer(b)) == (a | b));
    REQUIRE((Integer(a) ^ Integer(b)) == (a ^ b));
    REQUIRE(~Integer(a) == ~a);
  }
  CHECK((-0xffffffff_z & -2) == -0x100000000_z);
  Integer n = 12;
  CHECK((n |= 3) == 15);
  CHECK((n &= -2) == 14);
  CHECK((n ^= Integer(n)).is_zero());
  CHECK((Integer(-5) >> 1) == -2);
}

TEST_CASE("an Integer from text") {
  CHECK(Integer("-340282366920938463463374607431768211456") == -pow(Integer(2), 128));
  CHECK(Integer(std::string("+007")) == 7);
  CHECK(Integer(std::string_view("-0xFf")) == -255);
  CHECK(Integer("0b101") == 5);
  CHECK(Integer("0o17") == 15);
  CHECK(Integer("zz", 36) == 1295);
  for (const char* text : {"", "-", "0x"}) CHECK_FAILS(Integer(text), invalid_input, "a digit must follow");
  for (const char* text : {"2^7", "1.5", "1 2", "--1", "0b2", "0x-1", "1e3"})
    CHECK_FAILS(Integer(text), invalid_input, "not part of a plain number");
  CHECK(error_of([] { return Integer("-0x1g"); })->position() == 4);
}

TEST_CASE("a Rational from text") {
  CHECK(Rational("-6/8") == Rational(-3, 4));
  CHECK(Rational("6/-8") == Rational(-3, 4));
  CHECK(Rational("0.1") == Rational(1, 10));
  CHECK(Rational("-.5") == Rational(-1, 2));
  CHECK(Rational("12.5E-3") == Rational(1, 80));
  CHECK(Rational("1.5e+3") == 1500);
  CHECK(Rational("0e99999999999") == 0);
  CHECK(Rational("0x10/3") == Rational(16, 3));
  CHECK_FAILS(Rational("1/0"), division_by_zero, "");
  CHECK_FAILS(Rational("1e99999999999"), limit_exceeded, "");
  for (const char* text : {"", ".", "1/", "1e", "1/2/3", "1 1/2", "0.(3)", "1,5"})
    CHECK_FAILS(Rational(text), invalid_input, "");
}

TEST_CASE("literals are spelled as in C++") {
  CHECK(18'446'744'073'709'551'616_z == Integer(1) << 64);
  CHECK(-0xE'ffff'ffff'ffff'ffff_z == 1 - (Integer(15) << 64));
  CHECK(0b1'01_z == 5);
  CHECK(017_z == 017);
  CHECK(0_z == 0);
  CHECK(1_q / 3 == Rational(1, 3));
  CHECK(0.1_q + 0.2_q == 0.3_q);
  CHECK(010.5_q == Rational(21, 2));
  CHECK(010_q == 8);
  CHECK(1e-3_q == Rational(1, 1000));
}

TEST_CASE("streams read an Integer as they read a long") {
  for (const char* text :
       {"12", "  -12 ", "+5x", "007,8", "1.5", "", "  ", "-", "- 1", "x", "0x1f", "3\n4"}) {
    CAPTURE(std::string(text));
    std::istringstream ours(text);
    std::istringstream theirs(text);
    Integer value = 99;
    long expected = 99;
    ours >> value;
    theirs >> expected;
    CHECK(value == expected);
    CHECK(ours.rdstate() == theirs.rdstate());
    CHECK(ours.rdbuf()->sgetc() == theirs.rdbuf()->sgetc());
  }
}

TEST_CASE("streams read fractions and decimals") {
  std::istringstream stream("3 -3/4\n0.75 75e-2, 1/0");
  const std::vector<Rational> read{std::istream_iterator<Rational>(stream), {}};
  CHECK(read == std::vector<Rational>{3, -3_q / 4, 3_q / 4, 3_q / 4});
  stream.clear();
  CHECK(stream.get() == ',');
  Rational value = 1;
  CHECK((stream >> value).fail());
  CHECK(value == 0);
}

TEST_CASE("what a stream prints, it reads back") {
  Random random(2);
  for (int round = 0; round < 100; ++round) {
    const Integer n = awkward_integer(random, 9);
    const Rational q(n, awkward_natural(random, 3));
    std::stringstream stream;
    stream << std::setw(30) << n << ' ' << q;
    Integer n_read;
    Rational q_read;
    REQUIRE_FALSE((stream >> n_read >> q_read).fail());
    REQUIRE(n_read == n);
    REQUIRE(q_read == q);
  }
}

TEST_CASE("equal numbers hash alike, and others seldom do") {
  const Integer big = Integer(1) << 300;
  CHECK(std::hash<Integer>()(big + 5 - big) == std::hash<Integer>()(5));
  CHECK(std::hash<Rational>()(Rational(big, 2 * big)) == std::hash<Rational>()(0.5_q));
  std::unordered_set<std::size_t> of_integers;
  std::unordered_set<std::size_t> of_fractions;
  for (int n = -500; n < 500; ++n) {
    of_integers.insert(std::hash<Integer>()(big * n));
    of_fractions.insert(std::hash<Rational>()(n < 0 ? Rational(1, n) : Rational(n)));
  }
  CHECK(of_integers.size() > 990);
  CHECK(of_fractions.size() > 990);
}
