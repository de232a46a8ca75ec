#pragma once

#include <vector>

#include "lattice/lattice.hpp"

namespace seminum {

/// All the points of a lattice of full rank that lie in a box, by Schnorr-Euchner enumeration of the ball
/// around it. They come a line at a time, along the shortest vector of the basis, so that a very short one
/// costs nothing. Floating point only prunes, and with a margin; the lines are cut to the box exactly.
class BoxPoints {
 public:
  using Vector = std::vector<Integer>;

  /// The first coordinates of the points are first + j line_step(), for every j below the count.
  struct Line {
    Integer first;
    Integer count;
  };

  /// Reduces the basis. The box runs from `least` to `least + sides`, and includes its faces.
  BoxPoints(LatticeRows basis, const Vector& least, const Vector& sides, Watch& watch);

  /// Of finding every line, in a Watch's units, and the points on them all. Both are by the Gaussian
  /// heuristic.
  [[nodiscard]] double expected_work() const { return expected_work_; }
  [[nodiscard]] double expected_points() const { return expected_points_; }
  [[nodiscard]] Integer line_step() const { return rows_[0][0] / weights_[0]; }
  /// False when there are no more.
  bool next_line(Line& line, const Observer<double>& on_work);

  [[nodiscard]] LatticeRows basis() const;

 private:
  struct Level {
    /// The squared length of the Gram-Schmidt vector, where the ball has radius 1.
    double norm;
    double coefficient;
    double centre;
    /// What takes the coefficient to the next nearest whole number.
    double zigzag;
    /// A bound on the rounding error of the centre.
    double slack;
    double length_above;
  };

  void estimate_work();
  void enter_level(double length_above);
  bool cut_to_box(Line& line) const;

  std::size_t size_;
  /// The basis, and then a lattice point near the box, less the box's centre. Coordinates are multiplied by
  /// their weights, which make the box nearly a cube.
  LatticeRows rows_;
  Vector weights_;
  Vector half_sides_;
  Integer first_centre_;
  /// The Gram-Schmidt coefficient of row i on row j < i is at j (size_ + 1) + i.
  std::vector<double> projections_;
  /// One for each row. The last has the coefficient 1.
  std::vector<Level> levels_;
  std::size_t level_;
  double expected_work_ = 0;
  double expected_points_ = 0;
};

}  // namespace seminum
