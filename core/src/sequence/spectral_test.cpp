#include <cmath>

#include "base/fail.hpp"
#include "lattice/lattice.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/pow.hpp"
#include "seminum/sequence/lcg_analysis.hpp"

namespace seminum {
namespace {

double spectral_merit(std::size_t dimension, const Integer& nu_squared, const Integer& modulus) {
  constexpr double pi = 3.141592653589793;
  double unit_ball = dimension % 2 == 0 ? 1 : 2;
  for (std::size_t lower = dimension; lower >= 2; lower -= 2)
    unit_ball *= 2 * pi / static_cast<double>(lower);
  return unit_ball * std::sqrt(Rational(pow(nu_squared, dimension), modulus * modulus).to_double());
}

}  // namespace

std::vector<SpectralFigure> spectral_test(const Integer& multiplier, const Integer& modulus,
                                          std::size_t max_dimension) {
  const Integer reduced = mod(multiplier, modulus);
  if (max_dimension < 2 || max_dimension > limits::spectral_test_dimensions) {
    fail(max_dimension < 2 ? ErrorCode::invalid_input : ErrorCode::limit_exceeded,
         "the highest dimension must be from 2 to 8, but is {}", {max_dimension});
  }
  if (modulus.bit_length() > limits::spectral_test_bits) {
    fail(ErrorCode::limit_exceeded, "the spectral test takes a modulus of up to {} bits, but {} is larger",
         {limits::spectral_test_bits, modulus});
  }

  // The normals are spanned by (m, 0, 0, ...), (-a, 1, 0, ...), (-a^2, 0, 1, ...) and so on.
  LatticeRows normals(1);
  normals[0].push_back(modulus);
  Integer negated_power = -1;
  std::vector<SpectralFigure> figures(max_dimension - 1);
  for (std::size_t dimension = 2; dimension <= max_dimension; ++dimension) {
    negated_power = negated_power * reduced % modulus;
    normals.emplace_back();
    for (std::vector<Integer>& row : normals) row.resize(dimension);
    normals.back().front() = negated_power;
    normals.back().back() = 1;

    SpectralFigure& figure = figures[dimension - 2];
    figure.dimension = dimension;
    figure.normal = shortest_vector(normals);
    int leading_sign = 0;
    for (Integer& entry : figure.normal) {
      if (leading_sign == 0) leading_sign = entry.sign();
      if (leading_sign < 0) entry.negate();
      figure.nu_squared += entry * entry;
    }
    figure.merit = spectral_merit(dimension, figure.nu_squared, modulus);
  }
  return figures;
}

}  // namespace seminum
