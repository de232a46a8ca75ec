#include "lattice/box_points.hpp"

#include <algorithm>
#include <cmath>

#include "lattice/lattice.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum {
namespace {

constexpr double work_of_node = 40;
constexpr double work_of_cut_a_row = 400;

/// Rounded toward zero by at most 2^-64, and capped so that it stays finite.
double capped_ratio(const Integer& dividend, const Integer& divisor) {
  return std::min(((dividend << 64) / divisor).to_double() * 0x1p-64, 0x1p100);
}

}  // namespace

BoxPoints::BoxPoints(std::vector<Vector> basis, const Vector& least, const Vector& greatest, Watch& watch)
    : size_(basis.size()),
      rows_(std::move(basis)),
      weights_(size_),
      half_sides_(size_),
      projections_(size_ * (size_ + 1)),
      levels_(size_ + 1),
      level_(size_) {
  std::size_t scale = 0;
  for (std::size_t column = 0; column < size_; ++column)
    scale = std::max(scale, (greatest[column] - least[column]).bit_length() + 10);
  Vector offset(size_);
  Integer squared_radius = 1;
  for (std::size_t column = 0; column < size_; ++column) {
    // A side of no length gets a weight that puts any other value outside the ball.
    const Integer side = greatest[column] - least[column];
    const Integer half_weight = (Integer(1) << scale) / ++(side << 6);
    weights_[column] = half_weight << 1;
    half_sides_[column] = half_weight * side;
    offset[column] -= half_weight * (least[column] + greatest[column]);
    squared_radius += half_sides_[column] * half_sides_[column];
    for (Vector& row : rows_) row[column] *= weights_[column];
  }
  first_centre_ -= offset[0];
  lll_reduce(rows_, watch);
  rows_.push_back(std::move(offset));
  orthogonalize(squared_radius, watch);
  estimate_work();
  levels_[size_].coefficient = 1;
  enter_level(0);
}

/// Integral Gram-Schmidt, then Babai's nearest plane on the last row, which keeps every coefficient small.
void BoxPoints::orthogonalize(const Integer& squared_radius, Watch& watch) {
  // scaled[i][j] is the coefficient of row i on row j, times the Gram determinant scaled[j][j].
  std::vector<Vector> scaled(size_ + 1, Vector(size_));
  for (std::size_t row = 0; row <= size_; ++row) {
    for (std::size_t other = 0; other <= row && other < size_; ++other) {
      Integer& inner = scaled[row][other];
      for (std::size_t column = 0; column < size_; ++column)
        inner += rows_[row][column] * rows_[other][column];
      for (std::size_t level = 0; level < other; ++level) {
        inner = scaled[level][level] * inner - scaled[row][level] * scaled[other][level];
        if (level > 0) inner /= scaled[level - 1][level - 1];
      }
      watch.spend(static_cast<double>((other + 1) * inner.bit_length()));
    }
  }
  for (std::size_t level = size_; level-- > 0;) {
    const Integer& volume = scaled[level][level];
    const Integer nearest = div_mod(scaled[size_][level] + (volume >> 1), volume).quotient;
    for (std::size_t column = 0; column < size_; ++column) {
      rows_[size_][column] -= nearest * rows_[level][column];
      scaled[size_][column] -= nearest * scaled[level][column];
    }
    for (std::size_t row = level + 1; row <= size_; ++row)
      projections_[level * (size_ + 1) + row] = capped_ratio(scaled[row][level], volume);
    levels_[level].norm =
        capped_ratio(volume, level > 0 ? squared_radius * scaled[level - 1][level - 1] : squared_radius);
  }
}

void BoxPoints::estimate_work() {
  double nodes = 1;
  double dimension = 0;
  for (std::size_t level = size_; level-- > 0;) {
    // A unit ball's volume grows by about sqrt(2 pi / (d + 1.5)) from d dimensions to the next.
    nodes *= std::sqrt(6.28 / ((dimension + 1.5) * (levels_[level].norm + 0x1p-64)));
    dimension = nodes < 1 ? 0 : dimension + 1;
    nodes = std::clamp(nodes, 1.0, 0x1p100);
    expected_work_ += nodes * (level > 0 ? 2 * work_of_node : work_of_cut_a_row * static_cast<double>(size_));
  }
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
  // The multiples of the first row that stay inside.
  Integer lowest;
  Integer highest;
  bool is_bounded = false;
  Integer entry;
  for (std::size_t column = size_; column-- > 0;) {
    entry = 0;
    for (std::size_t row = 1; row <= size_; ++row)
      entry += rows_[row][column] * static_cast<std::int64_t>(levels_[row].coefficient);
    const Integer& step = rows_[0][column];
    const Integer& half_side = half_sides_[column];
    if (step.is_zero()) {
      if (compare_magnitudes(entry, half_side) > 0) return false;
      continue;
    }
    const Integer along = entry * step.sign();
    const Integer from = -div_mod(half_side + along, abs(step)).quotient;
    const Integer to = div_mod(half_side - along, abs(step)).quotient;
    if (!is_bounded || from > lowest) lowest = from;
    if (!is_bounded || to < highest) highest = to;
    is_bounded = true;
    if (lowest > highest) return false;
  }
  line.first = (first_centre_ + entry + lowest * rows_[0][0]) / weights_[0];
  line.count = highest - lowest + 1;
  return true;
}

void BoxPoints::report_basis(const Observer<Vector>& on_vector) const {
  for (std::size_t row = 0; on_vector && row < size_; ++row) {
    Vector vector = rows_[row];
    for (std::size_t column = 0; column < size_; ++column) vector[column] /= weights_[column];
    on_vector(vector);
  }
}

}  // namespace seminum
