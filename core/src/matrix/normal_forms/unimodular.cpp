#include "matrix/normal_forms/unimodular.hpp"

#include <algorithm>

#include "matrix/cost.hpp"
#include "matrix/determinant/hadamard.hpp"
#include "matrix/operand.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum::matrix {
namespace {

/// For the Hermite form of `lines` lines of this length, whose minors have up to `bits` bits.
void require_hermite_fits(std::size_t lines, std::size_t length, double bits) {
  require_dimensions({lines, lines}, "the transform would be {}, which is");
  const auto rank = static_cast<double>(std::min(lines, length));
  const auto count = static_cast<double>(lines);
  const auto width = static_cast<double>(length);
  require_matrix_bits(rank * (count + width) * bits);
  // Each new line changes every pivot line, by a multiple as long as a minor.
  require_matrix_work(rank * count * (width * product_cost(bits, bits) + count * product_cost(0, 0)));
}

}  // namespace

UnimodularReduction::UnimodularReduction(const Matrix<Integer>& a, bool has_column_operations,
                                         Observer<UnimodularStep> observer)
    : observer_(observer) {
  require_dimensions(a);
  const double bits = hadamard_bits(a);
  require_hermite_fits(a.rows(), a.columns(), bits);
  if (has_column_operations) require_hermite_fits(a.columns(), a.rows(), bits);
  s_ = a;
  order_[0] = all_indices(a.rows());
  order_[1] = all_indices(a.columns());
  for (std::size_t side = 0; side < (has_column_operations ? 2 : 1); ++side) {
    transforms_[side] = Matrix<Integer>(order_[side].size(), order_[side].size());
    for (const std::size_t line : order_[side]) transforms_[side](line, line) = 1;
  }
}

UnimodularReduction::~UnimodularReduction() = default;

Matrix<Integer> UnimodularReduction::current() const {
  return submatrix(s_, order_[0], order_[1]);
}

Matrix<Integer> UnimodularReduction::take_transform(std::size_t side) {
  const std::size_t size = order_[side].size();
  Matrix<Integer> transform(size, size);
  for (std::size_t line = 0; line < size; ++line) {
    for (std::size_t place = 0; place < size; ++place)
      (side == 0 ? transform(line, place) : transform(place, line)) =
          std::move(transforms_[side](order_[side][line], place));
  }
  transforms_[side] = {};
  return transform;
}

Integer& UnimodularReduction::at(std::size_t line, std::size_t place) {
  const std::size_t stored = order_[side_][line];
  if (place >= length()) return transforms_[side_](stored, extended_length() - 1 - place);
  return side_ == 0 ? s_(stored, order_[1][place]) : s_(order_[0][place], stored);
}

void UnimodularReduction::report(UnimodularStep::Kind kind, std::size_t line, std::size_t other,
                                 std::size_t place, const Integer& multiple) {
  observer_({kind, aim_, side_ == 1, line, other, place, multiple, *this});
}

void UnimodularReduction::swap(std::size_t line, std::size_t other) {
  std::swap(order_[side_][line], order_[side_][other]);
  report(UnimodularStep::Kind::swap, line, other, 0);
}

void UnimodularReduction::make_positive(std::size_t line, std::size_t place) {
  if (!at(line, place).is_negative()) return;
  for (std::size_t index = 0; index < extended_length(); ++index) at(line, index) = -at(line, index);
  report(UnimodularStep::Kind::negate, line, line, place);
}

void UnimodularReduction::subtract(std::size_t line, std::size_t other, const Integer& multiple,
                                   std::size_t from) {
  if (multiple.is_zero()) return;
  const std::size_t target = order_[side_][line];
  const std::size_t source = order_[side_][other];
  const std::size_t line_step = side_ == 0 ? s_.columns() : 1;
  Integer* entries = s_.entries().data();
  if (from < length()) {
    subtract_line_multiple(entries + target * line_step, entries + source * line_step, length(),
                           side_ == 0 ? 1 : s_.columns(), multiple);
  }
  Matrix<Integer>& transform = transforms_[side_];
  subtract_line_multiple(&transform(target, 0), &transform(source, 0), transform.columns(), 1, multiple);
  report(UnimodularStep::Kind::subtract, line, other, from, multiple);
}

void UnimodularReduction::gather_gcd(std::size_t top, std::size_t line, std::size_t place) {
  while (true) {
    subtract(line, top, div_mod(at(line, place), at(top, place)).quotient, place);
    if (at(line, place).is_zero()) return;
    if (!observer_) break;
    swap(top, line);
  }
  // The rest of Euclid's algorithm as one matrix.
  const Bezout bezout = xgcd(at(top, place), at(line, place));
  const Integer upper = at(top, place) / bezout.g;
  const Integer lower = at(line, place) / bezout.g;
  for (; place < extended_length(); ++place) {
    Integer& first = at(top, place);
    Integer& second = at(line, place);
    Integer combined = bezout.x * first;
    Integers::add_product(combined, bezout.y, second);
    second *= upper;
    Integers::sub_product(second, lower, first);
    first = std::move(combined);
  }
}

}  // namespace seminum::matrix
