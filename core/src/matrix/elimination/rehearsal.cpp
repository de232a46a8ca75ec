#include <algorithm>

#include "base/tuning.hpp"
#include "integer/divide/divide.hpp"
#include "matrix/cost.hpp"
#include "matrix/elimination/gauss.hpp"
#include "matrix/images.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::matrix {
namespace {

/// Residues are centred first, so that -1 stays -1 and the rank of the integers that were typed is kept.
Matrix<double> word_image(const Matrix<Integer>& a, const Integer& modulus, const BlockModulus& prime) {
  Matrix<double> image(a.rows(), a.columns());
  double* target = image.entries().data();
  for (const Integer& entry : a.entries())
    *target++ = entry.is_zero() ? 0 : prime.balanced(mod_word(centred(entry, modulus), prime.word.value()));
  return image;
}

double count_non_zero(const double* entries, std::size_t count, std::size_t step) {
  double found = 0;
  for (std::size_t index = 0; index < count; ++index) found += entries[index * step] == 0 ? 0 : 1;
  return found;
}

}  // namespace

void rehearse_elimination(const Matrix<Integer>& a, const Integer& modulus, bool clears_above) {
  if (!is_long_modulus(modulus)) return;
  const auto bits = static_cast<double>(modulus.bit_length());
  const double product = product_cost(bits, bits);
  const auto entries = static_cast<double>(a.entries().size());
  const auto steps = static_cast<double>(std::min(a.rows(), a.columns()));
  const double most_products =
      entries * (steps + 2 * tuning::remainder_products + 1) + steps * tuning::inverse_products;
  if (most_products * product <= limits::long_modulus_work) return;

  const BlockModulus prime(word_prime(0));
  Matrix<double> image = word_image(a, modulus, prime);
  const double free = static_cast<double>(a.columns()) - steps;
  double products = 0;
  for (std::size_t column = 0, top = 0; column < a.columns() && top < a.rows(); ++column) {
    std::size_t found = top;
    while (found < a.rows() && image(found, column) == 0) ++found;
    if (found == a.rows()) continue;
    const std::size_t width = a.columns() - column;
    double* source = &image(top, column);
    if (found != top) std::swap_ranges(source, source + width, &image(found, column));
    scale(source, source, prime.balanced(prime.word.try_inverse(prime.canonical(*source)).value_or(0)), width,
          prime);

    const double terms = count_non_zero(source, width, 1);
    double cleared = 0;
    for (std::size_t row = top + 1; row < a.rows(); ++row) {
      double* target = &image(row, column);
      if (*target == 0) continue;
      subtract_multiple(target, source, *target, width);
      reduce({target, 1, width, width}, prime);
      ++cleared;
    }
    // The first step is left out, because its entries may still be short.
    if (top > 0 && cleared > 0)
      products +=
          tuning::inverse_products + cleared * terms + tuning::remainder_products * (2 * cleared + terms);
    if (clears_above) products += count_non_zero(&image(0, column), top, a.columns()) * std::min(free, terms);
    require_long_modulus_work(products * product, modulus);
    ++top;
  }
}

}  // namespace seminum::matrix
