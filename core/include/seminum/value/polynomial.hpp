#pragma once

#include "seminum/poly/divide.hpp"
#include "seminum/poly/evaluate.hpp"
#include "seminum/poly/factor.hpp"
#include "seminum/poly/gcd.hpp"
#include "seminum/poly/multiply.hpp"
#include "seminum/poly/roots.hpp"
#include "seminum/text/polynomial.hpp"
#include "seminum/value/scalar.hpp"

namespace seminum {
namespace detail {
void require_degree(std::size_t degree);
}  // namespace detail

/// A polynomial that knows its ring, over the functions of seminum::poly. Its coefficients are always in
/// canonical form, with no leading zero. Write `Polynomial p{1, 0, 2}` or `Polynomial p("2x^2 + 1")`, and
/// `Polynomial p(Residues(7), {1, 0, 2})` for another ring than the integers.
template <BuiltInRing R = Integers>
class Polynomial {
 public:
  using Scalar = ScalarOf<R>;

  struct Division;
  struct Bezout;
  struct Factorization;

  /// Zero.
  Polynomial() = default;
  explicit Polynomial(R ring) : ring_(std::move(ring)) {}

  /// From coefficients, constant term first.
  template <ScalarList List = BracedScalars>
  Polynomial(R ring, const List& coefficients)
      : ring_(std::move(ring)), terms_(detail::elements_in(ring_, coefficients)) {
    poly::trim(ring_, terms_);
  }
  Polynomial(BracedScalars coefficients) requires(!ResidueRing<R>) : Polynomial(R(), coefficients) {}
  template <ScalarList List>
  explicit Polynomial(const List& coefficients) requires(!ResidueRing<R>) : Polynomial(R(), coefficients) {}

  /// From any text that poly::parse reads.
  template <detail::Text Text>
  Polynomial(R ring, const Text& text) : ring_(std::move(ring)), terms_(poly::parse(ring_, text)) {}
  template <detail::Text Text>
  explicit Polynomial(const Text& text) requires(!ResidueRing<R>) : Polynomial(R(), text) {}

  /// One over the integers serves wherever one over the rationals is wanted.
  template <std::same_as<Integers> Whole>
  Polynomial(const Polynomial<Whole>& f) requires std::same_as<R, Rationals>
      : Polynomial(R(), f.coefficients()) {}

  [[nodiscard]] const R& ring() const noexcept { return ring_; }
  /// Constant term first, as the functions of seminum::poly take them.
  [[nodiscard]] const poly::Poly<R>& coefficients() const& noexcept { return terms_; }
  [[nodiscard]] poly::Poly<R> coefficients() && noexcept { return std::move(terms_); }
  [[nodiscard]] bool is_zero() const noexcept { return terms_.empty(); }
  /// -1 for zero.
  [[nodiscard]] std::ptrdiff_t degree() const noexcept { return std::ssize(terms_) - 1; }

  /// The coefficient of x^power, which is zero past the degree. It is const so that `p[0] = 1` does not
  /// compile and then do nothing.
  // NOLINTNEXTLINE(readability-const-return-type)
  const Scalar operator[](std::size_t power) const {
    return detail::scalar_of(ring_, power < terms_.size() ? terms_[power] : Element<R>());
  }
  void set(std::size_t power, const AnyScalar& coefficient) {
    Element<R> element = coefficient.in(ring_);
    if (power >= terms_.size()) {
      if (ring_.is_zero(element)) return;
      detail::require_degree(power);
      terms_.resize(power + 1);
    }
    terms_[power] = std::move(element);
    poly::trim(ring_, terms_);
  }

  /// The value at x, and the composition with g.
  Scalar operator()(const AnyScalar& x) const {
    return detail::scalar_of(ring_, poly::evaluate(ring_, terms_, x.in(ring_)));
  }
  template <std::same_as<Rational> Fraction>
  Rational operator()(const Fraction& x) const requires std::same_as<R, Integers> {
    return Polynomial<Rationals>(*this)(x);
  }
  Polynomial operator()(const Polynomial& g) const {
    return with(poly::compose(ring_with(g), terms_, g.terms_));
  }

  [[nodiscard]] Polynomial derivative() const { return with(poly::derivative(ring_, terms_)); }
  /// The distinct roots in the ring, ascending.
  [[nodiscard]] std::vector<Scalar> roots() const {
    return detail::scalars_of(ring_, poly::roots(ring_, terms_));
  }
  [[nodiscard]] Factorization factor() const {
    auto found = poly::factor(ring_, terms_);
    Factorization result{detail::scalar_of(ring_, found.unit), {}};
    for (auto& [factor, exponent] : found.factors)
      result.factors.emplace_back(with(std::move(factor)), exponent);
    return result;
  }
  [[nodiscard]] std::string to_string(const poly::FormatOptions& options = {}) const {
    return poly::format(ring_, terms_, options);
  }

  friend Polynomial operator-(const Polynomial& f) { return 0 - f; }
  friend Polynomial operator+(const Polynomial& f, const Polynomial& g) {
    return f.with(poly::add(f.ring_with(g), f.terms_, g.terms_));
  }
  friend Polynomial operator-(const Polynomial& f, const Polynomial& g) {
    return f.with(poly::sub(f.ring_with(g), f.terms_, g.terms_));
  }
  friend Polynomial operator*(const Polynomial& f, const Polynomial& g) {
    return f.with(poly::mul(f.ring_with(g), f.terms_, g.terms_));
  }
  friend Polynomial operator/(const Polynomial& f, const Polynomial& g) { return div_rem(f, g).quotient; }
  friend Polynomial operator%(const Polynomial& f, const Polynomial& g) { return div_rem(f, g).remainder; }

  friend Polynomial operator+(const Polynomial& f, const AnyScalar& c) { return f + f.constant(c); }
  friend Polynomial operator-(const Polynomial& f, const AnyScalar& c) { return f - f.constant(c); }
  friend Polynomial operator*(const Polynomial& f, const AnyScalar& c) {
    return f.with(poly::scale(f.ring_, f.terms_, c.in(f.ring_)));
  }
  friend Polynomial operator/(const Polynomial& f, const AnyScalar& c) { return f / f.constant(c); }
  friend Polynomial operator+(const AnyScalar& c, const Polynomial& f) { return f + c; }
  friend Polynomial operator-(const AnyScalar& c, const Polynomial& f) { return f.constant(c) - f; }
  friend Polynomial operator*(const AnyScalar& c, const Polynomial& f) { return f * c; }

  Polynomial& operator+=(const Polynomial& g) { return *this = *this + g; }
  Polynomial& operator-=(const Polynomial& g) { return *this = *this - g; }
  Polynomial& operator*=(const Polynomial& g) { return *this = *this * g; }
  Polynomial& operator/=(const Polynomial& g) { return *this = *this / g; }
  Polynomial& operator%=(const Polynomial& g) { return *this = *this % g; }
  Polynomial& operator+=(const AnyScalar& c) { return *this = *this + c; }
  Polynomial& operator-=(const AnyScalar& c) { return *this = *this - c; }
  Polynomial& operator*=(const AnyScalar& c) { return *this = *this * c; }
  Polynomial& operator/=(const AnyScalar& c) { return *this = *this / c; }

  /// Polynomials of different moduli are unequal.
  friend bool operator==(const Polynomial& f, const Polynomial& g) {
    return f.terms_ == g.terms_ && f.ring_.characteristic() == g.ring_.characteristic();
  }
  friend bool operator==(const Polynomial& f, const AnyScalar& c) { return f == f.constant(c); }

  friend Division div_rem(const Polynomial& f, const Polynomial& g) {
    auto [quotient, remainder] = poly::div_rem(f.ring_with(g), f.terms_, g.terms_);
    return {f.with(std::move(quotient)), f.with(std::move(remainder))};
  }
  friend Bezout xgcd(const Polynomial& f, const Polynomial& h) {
    auto [g, x, y] = poly::xgcd(f.ring_with(h), f.terms_, h.terms_);
    return {f.with(std::move(g)), f.with(std::move(x)), f.with(std::move(y))};
  }

 private:
  template <BuiltInRing S>
  friend Polynomial<S> pow(const Polynomial<S>& f, const Integer& exponent);
  template <BuiltInRing S>
  friend Polynomial<S> gcd(const Polynomial<S>& f, const Polynomial<S>& g);

  /// Over the same ring, from terms that are already canonical.
  [[nodiscard]] Polynomial with(poly::Poly<R> terms) const {
    Polynomial result(ring_);
    result.terms_ = std::move(terms);
    return result;
  }
  [[nodiscard]] Polynomial constant(const AnyScalar& c) const { return Polynomial(ring_, {c}); }
  [[nodiscard]] const R& ring_with(const Polynomial& g) const { return detail::common_ring(ring_, g.ring_); }

  R ring_;
  poly::Poly<R> terms_;
};

template <BuiltInRing R>
struct Polynomial<R>::Division {
  Polynomial quotient;
  Polynomial remainder;
};

/// g = x f + y h.
template <BuiltInRing R>
struct Polynomial<R>::Bezout {
  Polynomial g;
  Polynomial x;
  Polynomial y;
};

/// The unit times each irreducible factor to its exponent, in the form and order of poly::factor.
template <BuiltInRing R>
struct Polynomial<R>::Factorization {
  Scalar unit;
  std::vector<std::pair<Polynomial, std::size_t>> factors;
};

template <BuiltInRing R>
Polynomial<R> pow(const Polynomial<R>& f, const Integer& exponent) {
  return f.with(poly::pow(f.ring_, f.terms_, exponent));
}

template <BuiltInRing R>
Polynomial<R> gcd(const Polynomial<R>& f, const Polynomial<R>& g) {
  return f.with(poly::gcd(f.ring_with(g), f.terms_, g.terms_));
}

template <class Traits, BuiltInRing R>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& stream,
                                             const Polynomial<R>& f) {
  return stream << f.to_string();
}

}  // namespace seminum
