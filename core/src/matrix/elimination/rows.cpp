#include "matrix/elimination/rows.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::matrix {
namespace {

template <class R>
class RingRows final : public Rows {
 public:
  /// Large residues are reduced only when they are read, which spares a division for each product.
  static constexpr bool is_lazy = std::is_same_v<R, Residues>;

  RingRows(const R& ring, std::size_t rows, std::size_t columns)
      : ring_(ring), columns_(columns), entries_(rows * columns) {}

  [[nodiscard]] Rational at(std::size_t row, std::size_t column) const override {
    const Element<R>& entry = entries_[row * columns_ + column];
    if constexpr (is_lazy) return ring_.from_integer(entry);
    return entry;
  }

  void set(std::size_t row, std::size_t column, const Rational& value) override {
    entries_[row * columns_ + column] = element_of(value);
  }

  void subtract(std::size_t target, std::size_t source, const Rational& factor, std::size_t from) override {
    const Element<R> multiplier = element_of(factor);
    Element<R>* to = entries_.data() + target * columns_;
    Element<R>* terms = entries_.data() + source * columns_;
    for (std::size_t column = from; column < columns_; ++column) {
      if (R::is_zero(terms[column])) continue;
      if constexpr (is_lazy) {
        if (terms[column].is_negative()) terms[column] = ring_.from_integer(terms[column]);
        Integers::sub_product(to[column], multiplier, terms[column]);
      } else {
        ring_.sub_product(to[column], multiplier, terms[column]);
      }
    }
  }

  void append() override { entries_.resize(entries_.size() + columns_); }

 private:
  static Element<R> element_of(const Rational& value) {
    if constexpr (std::is_same_v<R, WideResidues>) {
      return value.numerator().to_uint64();
    } else if constexpr (is_lazy) {
      return value.numerator();
    } else {
      return value;
    }
  }

  /// The counts must reach the caller's own ring.
  std::conditional_t<std::is_same_v<R, CountingRing>, const R&, R> ring_;
  std::size_t columns_;
  std::vector<Element<R>> entries_;
};

}  // namespace

std::unique_ptr<Rows> Rows::of(const CountingRing& ring, const Operand& a, bool is_counted) {
  const std::size_t height = a.numerators.rows();
  const std::size_t width = a.numerators.columns();
  const Integer& modulus = ring.characteristic();
  std::unique_ptr<Rows> rows;
  if (is_counted || modulus.is_zero()) {
    rows = std::make_unique<RingRows<CountingRing>>(ring, height, width);
  } else if (WideResidues::holds(modulus)) {
    rows = std::make_unique<RingRows<WideResidues>>(WideResidues(modulus), height, width);
  } else {
    rows = std::make_unique<RingRows<Residues>>(Residues(modulus), height, width);
  }
  for (std::size_t row = 0; row < height; ++row)
    for (std::size_t column = 0; column < width; ++column) rows->set(row, column, a.at(row, column));
  return rows;
}

}  // namespace seminum::matrix
