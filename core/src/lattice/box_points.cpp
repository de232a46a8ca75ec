#include "lattice/box_points.hpp"

#include <algorithm>
#include <cmath>

#include "integer/lists.hpp"
#include "lattice/integral_lll.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/ring/rings.hpp"

namespace seminum {
namespace {

constexpr double work_of_node = 40;
constexpr double work_of_cut_a_row = 400;

/// Rounded toward zero by at most 2^-64, and capped so that it stays finite.
double capped_ratio(const Integer& dividend, const Integer& divisor) {
  return std::min(((dividend << 64) / divisor).to_double() * 0x1p-64, 0x1p100);
}

}  // namespace

BoxPoints::BoxPoints(LatticeRows basis, const Vector& least, const Vector& sides, Watch& watch)
    : size_(basis.size()),
      rows_(std::move(basis)),
      weights_(size_),
      half_sides_(size_),
      projections_(size_ * (size_ + 1)),
      levels_(size_ + 1),
      level_(size_) {
  const Integer scale = Integer(1024) << most_bits(sides);
  Vector& offset = rows_.emplace_back(size_ + 1);
  Integer squared_radius = 1;
  std::size_t bits = 0;
  for (std::size_t column = 0; column < size_; ++column) {
    // A side of no length gets a weight that puts any other value outside the ball.
    Integer& weight = weights_[column] = scale / ++(sides[column] << 6);
    half_sides_[column] = weight * sides[column];
    weight <<= 1;
    for (Vector& row : rows_) {
      row[column] *= weight;
      bits = std::max(bits, row[column].bit_length());
    }
    offset[column] -= half_sides_[column];
    Integers::sub_product(offset[column], weight, least[column]);
    Integers::add_product(squared_radius, half_sides_[column], half_sides_[column]);
  }
  first_centre_ -= offset[0];

  // Kannan's embedding. Longer in a dimension of its own than any row, the offset stays last, so that its
  // size reduction is Babai's nearest plane. That keeps every coefficient of the enumeration small.
  for (Vector& row : rows_) row.resize(size_ + 1);
  offset[size_] = Integer(size_) << bits;
  const IntegralLll reduced = lll_reduce_with_data(rows_, watch);
  for (std::size_t level = 0; level < size_; ++level) {
    const Integer& volume = reduced.volume(level + 1);
    for (std::size_t row = level + 1; row <= size_; ++row)
      projections_[level * (size_ + 1) + row] = capped_ratio(reduced.coefficient(row, level), volume);
    levels_[level].norm = capped_ratio(volume, squared_radius * reduced.volume(level));
  }
  estimate_work();
  levels_[size_].coefficient = 1;
  enter_level(0);
}

void BoxPoints::estimate_work() {
  double nodes = 1;
  double dimension = 0;
  for (std::size_t level = size_; level-- > 0;) {
    const double above = nodes;
    // A unit ball's volume grows by about sqrt(2 pi / (d + 1.5)) from d dimensions to the next.
    nodes *= std::sqrt(6.28 / ((dimension + 1.5) * (levels_[level].norm + 0x1p-64)));
    dimension = nodes < 1 ? 0 : dimension + 1;
    nodes = std::clamp(nodes, 1.0, 0x1p100);
    expected_work_ += level > 0 ? nodes * 2 * work_of_node
                                : std::min(nodes, above) * work_of_cut_a_row * static_cast<double>(size_);
  }
  expected_points_ = nodes;
}

void BoxPoints::enter_level(double length_above) {
  Level& level = levels_[--level_];
  const double* projections = &projections_[level_ * (size_ + 1)];
  double centre = 0;
  double size = 0;
  for (std::size_t row = level_ + 1; row <= size_; ++row) {
    centre -= levels_[row].coefficient * projections[row];
    size += std::abs(levels_[row].coefficient);
  }
  // Projections are about 1/2 at most, and each of up to 2^10 terms is off by a few times 2^-53 of the size.
  const double nearest = std::floor(centre + 0.5);
  level = {level.norm, nearest, centre, centre < nearest ? -1.0 : 1.0, size * 0x1p-40, length_above};
}

bool BoxPoints::next_line(Line& line, const Observer<double>& on_work) {
  bool is_found = false;
  while (level_ < size_ && !is_found) {
    const Level& level = levels_[level_];
    const double distance = std::max(std::abs(level.coefficient - level.centre) - level.slack, 0.0);
    const double length = level.length_above + distance * distance * level.norm;
    on_work(work_of_node);
    if (length <= 1 + 0x1p-30) {
      if (level_ > 0) {
        enter_level(length);
        continue;
      }
      on_work(work_of_cut_a_row * static_cast<double>(size_));
      is_found = cut_to_box(line);
    }
    Level& above = levels_[++level_];
    above.coefficient += above.zigzag;
    above.zigzag = (above.zigzag > 0 ? -1 : 1) - above.zigzag;
  }
  return is_found;
}

bool BoxPoints::cut_to_box(Line& line) const {
  // The point less j times the first row is inside for j from -ahead to behind.
  Integer ahead;
  Integer behind;
  bool is_bounded = false;
  Integer entry;
  for (std::size_t column = size_; column-- > 0;) {
    entry = rows_[size_][column];
    for (std::size_t row = 1; row < size_; ++row)
      Integers::add_product(entry, rows_[row][column], static_cast<std::int64_t>(levels_[row].coefficient));
    const Integer& step = rows_[0][column];
    if (step.is_zero()) {
      if (compare_magnitudes(entry, half_sides_[column]) > 0) return false;
      continue;
    }
    for (const int direction : {step.sign(), -step.sign()}) {
      Integer room = half_sides_[column];
      Integers::sub_product(room, entry, direction);
      room = div_mod(room, abs(step)).quotient;
      Integer& bound = direction == step.sign() ? ahead : behind;
      if (!is_bounded || room < bound) bound = room;
    }
    is_bounded = true;
    line.count = ahead + behind;
    if ((++line.count).sign() <= 0) return false;
  }
  Integers::sub_product(entry += first_centre_, behind, rows_[0][0]);
  line.first = entry / weights_[0];
  return true;
}

LatticeRows BoxPoints::basis() const {
  LatticeRows rows(size_, Vector(size_));
  for (std::size_t row = 0; row < size_; ++row)
    for (std::size_t column = 0; column < size_; ++column)
      rows[row][column] = rows_[row][column] / weights_[column];
  return rows;
}

}  // namespace seminum
