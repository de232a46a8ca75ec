#include <cmath>

#include "explain/matrix/char_poly.hpp"
#include "seminum/explain/matrix.hpp"
#include "seminum/text/polynomial.hpp"

namespace seminum::explain::matrix {
namespace {

/// Whether no earlier root has the same minimal polynomial.
bool is_first_conjugate(std::span<const seminum::poly::ExactRoot> roots, std::size_t index) {
  for (const seminum::poly::ExactRoot& earlier : roots.first(index))
    if (earlier.minimal_polynomial == roots[index].minimal_polynomial) return false;
  return true;
}

std::string monic_factor_text(const seminum::poly::ExactRoot& root) {
  Vector monic = as_fractions(root.minimal_polynomial);
  for (Rational& coefficient : monic) coefficient /= root.minimal_polynomial.back();
  return seminum::poly::format(monic);
}

void write_eigenvalue(RingLog& log, std::span<const seminum::poly::ExactRoot> roots, std::size_t index) {
  const seminum::poly::ExactRoot& root = roots[index];
  const std::vector<Integer>& f = root.minimal_polynomial;
  const std::string factor = monic_factor_text(root);
  log.row({factor, root.multiplicity, root.text.value_or("")});
  std::string note = f.size() == 3   ? "by the quadratic formula"
                     : f.size() == 2 ? "the root of a linear factor"
                                     : message("a root of a factor of degree {}", {f.size() - 1});
  if (root.multiplicity > 1) note += message(", of multiplicity {}", {root.multiplicity});
  constexpr double largest_rounded = 1e9;
  if (root.text && f.size() == 3) {
    log.line("root",
             is_first_conjugate(roots, index) ? "lambda_{} = ({} - sqrt({}^2 - 4 * {} * {}))/(2 * {}) = {?}"
                                              : "lambda_{} = ({} + sqrt({}^2 - 4 * {} * {}))/(2 * {}) = {?}",
             {index + 1, -f[1], f[1], f[2], f[0], f[2], *root.text}, note);
  } else if (root.text) {
    log.line("root", "lambda_{} = {?}", {index + 1, *root.text}, note);
  } else if (std::abs(root.re) + std::abs(root.im) < largest_rounded) {
    const auto rounded = [](double value) { return std::floor(value * 1e6 + 0.5) / 1e6; };
    const char* const patterns[] = {"lambda_{} ~= {}", "lambda_{} ~= {} + {}*i", "lambda_{} ~= {} - {}*i"};
    log.line("root",
             patterns[root.im == 0  ? 0
                      : root.im > 0 ? 1
                                    : 2],
             {index + 1, rounded(root.re), rounded(std::abs(root.im))}, note);
  } else {
    log.line("root", "lambda_{}: \"a root of\" {}", {index + 1, factor}, note);
  }
}

}  // namespace

Explained<std::vector<seminum::poly::ExactRoot>> eigenvalues(const Matrix& a) {
  RingLog log;
  const Vector polynomial = log_char_poly(log, CountingRing::rationals(), a, "polynomial");
  std::vector<seminum::poly::ExactRoot> roots = seminum::poly::exact_roots(polynomial);
  log.table("eigenvalues", "The eigenvalues", {"factor", "multiplicity", "eigenvalue"});
  std::string factors;
  for (std::size_t index = 0; index < roots.size(); ++index) {
    if (!is_first_conjugate(roots, index)) continue;
    const char* power = roots[index].multiplicity > 1 ? "{}^{}" : "{}";
    const std::string factor = formula(power, {monic_factor_text(roots[index]), roots[index].multiplicity});
    factors = factors.empty() ? factor : formula("{} * {}", {factors, factor});
  }
  const std::string expanded = seminum::poly::format(polynomial);
  if (!roots.empty() && factors != expanded)
    log.line("factor", "{} = {?}", {expanded, factors}, "its factors over the rationals");
  for (std::size_t index = 0; index < roots.size(); ++index) write_eigenvalue(log, roots, index);
  return log.finish(std::move(roots));
}

}  // namespace seminum::explain::matrix
