#pragma once

#include "poly/terms.hpp"

namespace seminum::poly {

/// A polynomial over a SeriesRing, without trailing zeros: words, or integers over one denominator, with
/// which they have no common factor. So a product of fractions costs no gcd for each of its terms.
struct Series {
  // Out of line, since the algorithms make and drop many.
  Series();
  Series(const Series& other);
  Series(Series&& other) noexcept;
  Series& operator=(const Series& other);
  Series& operator=(Series&& other) noexcept;
  ~Series();

  [[nodiscard]] std::size_t size() const { return words.size() + wide_words.size() + numerators.size(); }
  [[nodiscard]] Rational coefficient(std::size_t power) const;
  /// The lowest power from `first` on whose coefficient is not zero, or `none` if that is less.
  [[nodiscard]] std::size_t order(std::size_t first, std::size_t none) const;

  Poly<WordResidues> words;
  Poly<WideResidues> wide_words;
  Poly<Integers> numerators;
  Integer denominator;
};

/// A step whose result is right modulo x^terms.
struct SeriesStep {
  enum class Kind {
    /// A step of Newton's iteration from the series `first`. `second` is, in turn: f first - 1 over the power
    /// of x that was known; f - log(first) over the same; and f(first).
    inverse,
    exponential,
    reversion,
    /// The logarithm of `first`, as the integral of `second`.
    logarithm,
    /// first second, in a power by squaring.
    product,
    /// first^number is 1.
    period,
    /// second times `first`, which then begins with 1.
    scaling,
    /// second times the logarithm `first`.
    multiple,
    /// first second + number, in Horner's rule.
    horner,
  };

  Kind kind;
  std::size_t terms;
  const Series& first;
  const Series& second;
  const Series& result;
  const Rational& number;
};

/// Blocks of consecutive terms: the first begins at `offset`, and each next one `stride` further.
struct BlockLayout {
  std::size_t offset;
  std::size_t stride;
};

/// Polynomials over the rationals or modulo m, chosen at run time. Each operation is on whole polynomials, so
/// one copy of an algorithm serves every ring at full speed.
class SeriesRing {
 public:
  /// The rationals if the modulus is 0.
  explicit SeriesRing(const Integer& modulus, Observer<SeriesStep> observer = {});

  [[nodiscard]] const Integer& modulus() const { return modulus_; }

  /// Each takes the first `terms` coefficients, which are elements of this ring.
  [[nodiscard]] Series from(const Poly<WordResidues>& f, std::size_t terms) const;
  [[nodiscard]] Series from(const Poly<WideResidues>& f, std::size_t terms) const;
  [[nodiscard]] Series from(const Poly<Integers>& f, std::size_t terms) const;
  [[nodiscard]] Series from(const Poly<Rationals>& f, std::size_t terms) const;
  /// coefficient x^power. Modulo m, the denominator must be a unit.
  [[nodiscard]] Series monomial(const Rational& coefficient, std::size_t power = 0) const;

  [[nodiscard]] Series add(const Series& f, const Series& g, bool subtract = false) const;
  /// Terms [begin, begin + count) of f g, over x^begin.
  [[nodiscard]] Series mul(const Series& f, const Series& g, std::size_t count, std::size_t begin = 0) const;
  [[nodiscard]] Series derivative(const Series& f) const;
  /// The integral of f x^shift, over x^(shift + 1).
  [[nodiscard]] Series integral(Series f, std::size_t shift) const;

  /// Copies `blocks` blocks of `width` terms from one layout to another. Places in f wrap as unsigned numbers
  /// do, and those outside it hold zero.
  [[nodiscard]] Series regroup(const Series& f, BlockLayout from, BlockLayout to, std::size_t blocks,
                               std::size_t width) const;
  /// Terms [begin, begin + count), moved to begin at x^shift.
  [[nodiscard]] Series slice(const Series& f, std::size_t begin, std::size_t count,
                             std::size_t shift = 0) const;

  void report(SeriesStep::Kind kind, std::size_t terms, const Series& first, const Series& second,
              const Series& result, const Rational* number = nullptr) const;

 private:
  void normalize(Series& f) const;
  /// Calls `action` with the ring of words and a Series' member for them. False if the terms are not words.
  template <class Action>
  bool with_words(const Action& action) const {
    if (words_) action(*words_, &Series::words);
    if (wide_words_) action(*wide_words_, &Series::wide_words);
    return words_ || wide_words_;
  }

  Integer modulus_;
  std::optional<WordResidues> words_;
  std::optional<WideResidues> wide_words_;
  Observer<SeriesStep> observer_;
};

}  // namespace seminum::poly
