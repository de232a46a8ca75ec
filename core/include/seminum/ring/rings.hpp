#pragma once

#include "seminum/base/wide_modulus.hpp"
#include "seminum/base/word_modulus.hpp"
#include "seminum/ring/ring.hpp"

namespace seminum {

class Integers {
 public:
  using Element = Integer;

  static Integer one() { return 1; }
  static Integer from_integer(const Integer& value) { return value; }
  static Integer from_rational(const Rational& value);
  static Rational to_rational(const Integer& a) { return a; }
  static Integer characteristic() { return 0; }
  static bool is_zero(const Integer& a) { return a.is_zero(); }
  static Integer neg(const Integer& a) { return -a; }
  static Integer add(const Integer& a, const Integer& b) { return a + b; }
  static Integer sub(const Integer& a, const Integer& b) { return a - b; }
  static Integer mul(const Integer& a, const Integer& b) { return a * b; }
  static Integer divide(const Integer& a, const Integer& b);
  static std::optional<Integer> try_inverse(const Integer& a);
  static void add_product(Integer& target, const Integer& a, const Integer& b);
  static void sub_product(Integer& target, const Integer& a, const Integer& b);
};

class Rationals {
 public:
  using Element = Rational;

  static Rational one() { return 1; }
  static Rational from_integer(const Integer& value) { return value; }
  static Rational from_rational(const Rational& value) { return value; }
  static Rational to_rational(const Rational& a) { return a; }
  static Integer characteristic() { return 0; }
  static bool is_zero(const Rational& a) { return a.is_zero(); }
  static Rational neg(const Rational& a) { return -a; }
  static Rational add(const Rational& a, const Rational& b) { return a + b; }
  static Rational sub(const Rational& a, const Rational& b) { return a - b; }
  static Rational mul(const Rational& a, const Rational& b) { return a * b; }
  static Rational divide(const Rational& a, const Rational& b) { return a / b; }
  static std::optional<Rational> try_inverse(const Rational& a);
  static void add_product(Rational& target, const Rational& a, const Rational& b);
  static void sub_product(Rational& target, const Rational& a, const Rational& b);
};

/// The integers modulo any m >= 1.
class Residues {
 public:
  using Element = Integer;

  explicit Residues(Integer modulus);

  [[nodiscard]] Integer one() const;
  [[nodiscard]] Integer from_integer(const Integer& value) const;
  [[nodiscard]] Integer from_rational(const Rational& value) const;
  static Rational to_rational(const Integer& a) { return a; }
  [[nodiscard]] const Integer& characteristic() const { return modulus_; }
  static bool is_zero(const Integer& a) { return a.is_zero(); }
  [[nodiscard]] Integer neg(const Integer& a) const;
  [[nodiscard]] Integer add(const Integer& a, const Integer& b) const;
  [[nodiscard]] Integer sub(const Integer& a, const Integer& b) const;
  [[nodiscard]] Integer mul(const Integer& a, const Integer& b) const;
  [[nodiscard]] Integer divide(const Integer& a, const Integer& b) const;
  [[nodiscard]] std::optional<Integer> try_inverse(const Integer& a) const;
  void add_product(Integer& target, const Integer& a, const Integer& b) const;
  void sub_product(Integer& target, const Integer& a, const Integer& b) const;

 private:
  Integer modulus_;
};

/// The integers modulo m <= 2^32, one machine word an element: the ring of the SIMD kernels.
class WordResidues : public WordModulus {
 public:
  using Element = std::uint32_t;
  using WordModulus::WordModulus;

  [[nodiscard]] Element one() const { return value() == 1 ? 0 : 1; }
  [[nodiscard]] Element from_integer(const Integer& integer) const;
  [[nodiscard]] Element from_rational(const Rational& fraction) const;
  static Rational to_rational(Element a) { return a; }
  [[nodiscard]] Integer characteristic() const { return value(); }
  static bool is_zero(Element a) { return a == 0; }
  [[nodiscard]] Element divide(Element a, Element b) const;
  void add_product(Element& target, Element a, Element b) const {
    target = reduce(std::uint64_t{a} * b + target);
  }
  void sub_product(Element& target, Element a, Element b) const { target = sub(target, mul(a, b)); }
};

/// The integers modulo m <= 2^64, a 64-bit word an element.
class WideResidues : public WideModulus {
 public:
  using Element = std::uint64_t;

  explicit WideResidues(const Integer& modulus);
  /// Whether this positive modulus is at most 2^64.
  static bool holds(const Integer& modulus);

  [[nodiscard]] Element one() const { return wrapped() == 1 ? 0 : 1; }
  [[nodiscard]] Element from_integer(const Integer& integer) const;
  [[nodiscard]] Element from_rational(const Rational& fraction) const;
  static Rational to_rational(Element a) { return a; }
  [[nodiscard]] Integer characteristic() const;
  static bool is_zero(Element a) { return a == 0; }
  [[nodiscard]] Element divide(Element a, Element b) const;
  void add_product(Element& target, Element a, Element b) const { target = add(target, mul(a, b)); }
  void sub_product(Element& target, Element a, Element b) const { target = sub(target, mul(a, b)); }
};

class CountingRing;

template <class R, class... Rings>
// NOLINTNEXTLINE(bugprone-dynamic-static-initializers): it is a constant once the type is known
inline constexpr bool is_one_of_the_rings = (std::same_as<R, Rings> || ...);

// The functions over a ring are compiled into the library, for these rings only. So that the compiler refuses
// any other, and not the linker, each is declared with the concept of the rings for which it is instantiated.

template <class R>
concept BuiltInRing = is_one_of_the_rings<R, Integers, Rationals, Residues, WordResidues, WideResidues>;

template <class R>
concept BuiltInOrCountingRing =
    is_one_of_the_rings<R, Integers, Rationals, Residues, WordResidues, WideResidues, CountingRing>;

template <class R>
concept ResidueRing = is_one_of_the_rings<R, Residues, WordResidues, WideResidues>;

}  // namespace seminum
