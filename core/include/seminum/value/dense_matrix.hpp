#pragma once

#include "seminum/matrix/determinant.hpp"
#include "seminum/matrix/multiply.hpp"
#include "seminum/matrix/solve.hpp"
#include "seminum/text/matrix.hpp"
#include "seminum/value/scalar.hpp"

namespace seminum {

/// A matrix that knows its ring, over the functions of seminum::matrix. Its entries are always in canonical
/// form. Write `DenseMatrix m{{1, 2}, {3, 4}}` or `DenseMatrix m("1 2; 3 4")`, and
/// `DenseMatrix m(Residues(7), {{1, 2}, {3, 4}})` for another ring than the integers.
template <BuiltInRing R = Integers>
class DenseMatrix {
  using Entries = matrix::MatrixOver<R>;

 public:
  using Scalar = ScalarOf<R>;
  /// Where dividing leads: to the rationals from the integers, and otherwise to the same ring.
  using Field = std::conditional_t<std::is_same_v<R, Integers>, Rationals, R>;

  /// The solutions are `x` plus the combinations of the rows of `nullspace`.
  struct Solution {
    matrix::SolutionKind kind;
    std::vector<ScalarOf<Field>> x;
    DenseMatrix<Field> nullspace;
  };

  DenseMatrix() = default;

  /// From rows.
  DenseMatrix(R ring, std::initializer_list<BracedScalars> rows)
      : ring_(std::move(ring)), entries_(from_rows(rows)) {}
  template <ScalarList Row>
  DenseMatrix(R ring, const std::vector<Row>& rows) : ring_(std::move(ring)), entries_(from_rows(rows)) {}
  DenseMatrix(std::initializer_list<BracedScalars> rows) requires(!ResidueRing<R>) : DenseMatrix(R(), rows) {}

  template <class Entry>
  DenseMatrix(R ring, const matrix::Matrix<Entry>& a)
      : ring_(std::move(ring)), entries_(a.rows(), a.columns(), detail::elements_in(ring_, a.entries())) {}

  /// From any text that matrix::parse reads.
  template <detail::Text Text>
  DenseMatrix(R ring, const Text& text)
      : ring_(std::move(ring)), entries_(matrix::from_rationals(ring_, matrix::parse(text))) {}

  /// The integers and the rationals need not be passed.
  template <ScalarList Row>
  explicit DenseMatrix(const std::vector<Row>& rows) requires(!ResidueRing<R>) : DenseMatrix(R(), rows) {}
  template <class Entry>
  explicit DenseMatrix(const matrix::Matrix<Entry>& a) requires(!ResidueRing<R>) : DenseMatrix(R(), a) {}
  template <detail::Text Text>
  explicit DenseMatrix(const Text& text) requires(!ResidueRing<R>) : DenseMatrix(R(), text) {}

  /// One over the integers serves wherever one over the rationals is wanted.
  template <std::same_as<Integers> Whole>
  DenseMatrix(const DenseMatrix<Whole>& a) requires std::same_as<R, Rationals>
      : DenseMatrix(R(), a.entries()) {}

  static DenseMatrix zeros(std::size_t rows, std::size_t columns, const R& ring = R()) {
    return adopt(ring, Entries(rows, columns));
  }
  static DenseMatrix identity(std::size_t size, const R& ring = R()) {
    return adopt(ring, matrix::identity(ring, size));
  }

  [[nodiscard]] const R& ring() const noexcept { return ring_; }
  /// As the functions of seminum::matrix take them.
  [[nodiscard]] const Entries& entries() const& noexcept { return entries_; }
  [[nodiscard]] Entries entries() && { return std::exchange(entries_, {}); }
  [[nodiscard]] std::size_t rows() const noexcept { return entries_.rows(); }
  [[nodiscard]] std::size_t columns() const noexcept { return entries_.columns(); }

  /// Counted from 0, and checked. It is const so that `m(0, 0) = 1` does not compile and then do nothing.
  // NOLINTNEXTLINE(readability-const-return-type)
  const Scalar operator()(std::size_t row, std::size_t column) const {
    return detail::scalar_of(ring_, entries_.at(row, column));
  }
  void set(std::size_t row, std::size_t column, const AnyScalar& entry) {
    entries_.at(row, column) = entry.in(ring_);
  }

  [[nodiscard]] DenseMatrix transpose() const { return adopt(ring_, matrix::transpose(entries_)); }
  [[nodiscard]] Scalar det() const { return detail::scalar_of(ring_, matrix::det(ring_, entries_)); }
  [[nodiscard]] std::size_t rank() const { return matrix::rank(ring_, entries_); }
  [[nodiscard]] DenseMatrix<Field> inverse() const { return over_field(matrix::inverse(ring_, entries_)); }
  [[nodiscard]] DenseMatrix<Field> rref() const { return over_field(matrix::rref(ring_, entries_)); }
  [[nodiscard]] DenseMatrix<Field> nullspace() const {
    return over_field(matrix::nullspace(ring_, entries_));
  }

  /// All the solutions of A x = b.
  template <ScalarList List = BracedScalars>
  [[nodiscard]] Solution solve(const List& b) const {
    auto found = matrix::solve(ring_, entries_, detail::elements_in(field(), b));
    return {found.kind, detail::scalars_of(field(), found.x), over_field(std::move(found.nullspace))};
  }

  [[nodiscard]] std::string to_string(matrix::Style style = matrix::Style::text) const {
    return matrix::format(DenseMatrix<Rationals>(entries_).entries(), style);
  }

  friend DenseMatrix operator-(const DenseMatrix& a) { return a * -1; }
  friend DenseMatrix operator+(const DenseMatrix& a, const DenseMatrix& b) {
    return adopt(a.ring_, matrix::add(a.ring_with(b), a.entries_, b.entries_));
  }
  friend DenseMatrix operator-(const DenseMatrix& a, const DenseMatrix& b) {
    return adopt(a.ring_, matrix::sub(a.ring_with(b), a.entries_, b.entries_));
  }
  friend DenseMatrix operator*(const DenseMatrix& a, const DenseMatrix& b) {
    return adopt(a.ring_, matrix::mul(a.ring_with(b), a.entries_, b.entries_));
  }

  friend DenseMatrix operator*(DenseMatrix a, const AnyScalar& c) {
    const Element<R> factor = c.in(a.ring_);
    for (Element<R>& entry : a.entries_.entries()) entry = a.ring_.mul(entry, factor);
    return a;
  }
  friend DenseMatrix operator*(const AnyScalar& c, const DenseMatrix& a) { return a * c; }
  /// Over the integers every quotient must be whole.
  friend DenseMatrix operator/(DenseMatrix a, const AnyScalar& c) {
    const Element<R> divisor = c.in(a.ring_);
    for (Element<R>& entry : a.entries_.entries()) entry = a.ring_.divide(entry, divisor);
    return a;
  }

  /// The product with a column. Fractions in it give fractions.
  template <std::convertible_to<AnyScalar> Number>
  friend auto operator*(const DenseMatrix& a, const std::vector<Number>& column) {
    if constexpr (std::is_same_v<R, Integers> && std::is_same_v<Number, Rational>) {
      return DenseMatrix<Field>(a) * column;
    } else {
      const Entries product =
          matrix::mul(a.ring_, a.entries_, Entries(column.size(), 1, detail::elements_in(a.ring_, column)));
      return detail::scalars_of(a.ring_, {product.entries().begin(), product.entries().end()});
    }
  }

  DenseMatrix& operator+=(const DenseMatrix& b) { return *this = *this + b; }
  DenseMatrix& operator-=(const DenseMatrix& b) { return *this = *this - b; }
  DenseMatrix& operator*=(const DenseMatrix& b) { return *this = *this * b; }
  DenseMatrix& operator*=(const AnyScalar& c) { return *this = *this * c; }
  DenseMatrix& operator/=(const AnyScalar& c) { return *this = *this / c; }

  /// Matrices of different moduli are unequal.
  friend bool operator==(const DenseMatrix& a, const DenseMatrix& b) {
    return a.entries_ == b.entries_ && a.ring_.characteristic() == b.ring_.characteristic();
  }

 private:
  template <BuiltInRing>
  friend class DenseMatrix;
  template <BuiltInRing S>
  friend DenseMatrix<S> pow(const DenseMatrix<S>& a, const Integer& exponent);

  /// From entries that are already canonical.
  static DenseMatrix adopt(const R& ring, Entries entries) {
    DenseMatrix result(ring, Entries());
    result.entries_ = std::move(entries);
    return result;
  }

  template <class Rows>
  [[nodiscard]] Entries from_rows(const Rows& rows) const {
    Entries entries(rows.size(), rows.size() == 0 ? 0 : std::size(*rows.begin()));
    std::size_t index = 0;
    for (const auto& row : rows) {
      matrix::detail::require_row_length(index, std::size(row), entries.columns());
      Element<R>* target = entries.row(index++).data();
      for (Element<R>& element : detail::elements_in(ring_, row)) *target++ = std::move(element);
    }
    return entries;
  }

  [[nodiscard]] Field field() const {
    if constexpr (std::is_same_v<R, Field>) {
      return ring_;
    } else {
      return {};
    }
  }
  [[nodiscard]] DenseMatrix<Field> over_field(matrix::MatrixOver<Field> entries) const {
    return DenseMatrix<Field>::adopt(field(), std::move(entries));
  }
  [[nodiscard]] const R& ring_with(const DenseMatrix& b) const { return detail::common_ring(ring_, b.ring_); }

  R ring_;
  Entries entries_;
};

DenseMatrix(const matrix::Matrix<Rational>&)->DenseMatrix<Rationals>;

/// A negative exponent needs an inverse in the ring.
template <BuiltInRing R>
DenseMatrix<R> pow(const DenseMatrix<R>& a, const Integer& exponent) {
  return DenseMatrix<R>::adopt(a.ring_, matrix::pow(a.ring_, a.entries_, exponent));
}

/// Prints a row a line, in aligned columns, with no line end after the last.
template <class Traits, BuiltInRing R>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& stream,
                                             const DenseMatrix<R>& a) {
  return stream << a.to_string();
}

}  // namespace seminum
