#include <cmath>

#include "poly/complex_roots/aberth.hpp"
#include "transform/unit_root.hpp"

namespace seminum::poly {

// An edge of the Newton polygon, the upper hull of the points (i, log |f[i]|), stands for as many roots as it
// is wide, of a size that its slope gives (Bini).
std::vector<WideComplex> newton_polygon_starts(const Poly<Integers>& f) {
  std::vector<double> heights(f.size());
  for (std::size_t power = 0; power < f.size(); ++power) heights[power] = log2(f[power]);

  // An angle that is no simple part of a turn keeps the points off the symmetries of the roots.
  const WideComplex twist = make_wide(0.7648421872844885, 0.644217687237691, 0);
  WideComplex turn = twist;
  std::vector<WideComplex> points(f.size() - 1);
  for (std::size_t left = 0; left + 1 < f.size(); turn = turn * twist) {
    std::size_t width = 0;
    double slope = 0;
    for (std::size_t right = f.size() - 1; right > left; --right) {
      const double rise = (heights[right] - heights[left]) / static_cast<double>(right - left);
      if (width != 0 && rise <= slope) continue;
      width = right - left;
      slope = rise;
    }
    const double whole = std::floor(-slope);
    const WideComplex first =
        turn * make_wide(std::exp2(-slope - whole), 0, static_cast<std::int64_t>(whole));
    const transform::UnitRoots circle(width);
    for (std::size_t index = 0; index < width; ++index) {
      const auto root = circle.power(index);
      points[left++] = first * make_wide(root.re, root.im, 0);
    }
  }
  return points;
}

}  // namespace seminum::poly
