#include "seminum/explain/sequence.hpp"

#include <cmath>

#include "explain/step_log.hpp"

namespace seminum::explain {
namespace {

/// a / b^k, rounded only once for a small whole k. The tables of std::pow would add 4 kB to the wasm.
double work_ratio(const Rational& a, const Rational& b, const Rational& k) {
  if (k.is_integer() && k <= 64) return (a / seminum::pow(b, k.numerator())).to_double();
  return a.to_double() / std::exp2(k.to_double() * std::log2(b.to_double()));
}

}  // namespace

Explained<RecurrenceCost> master_theorem(const Rational& a, const Rational& b, const Rational& k) {
  constexpr int levels = 8;
  const RecurrenceCost cost = seminum::master_theorem(a, b, k);
  const double ratio = cost.log_factor ? 1 : work_ratio(a, b, k);

  StepLog log;
  log.table("The recursion tree: sizes as fractions of n, work as multiples of the root's",
            {"level", "subproblems", "size", "work"});
  Rational subproblems = 1;
  Rational size = 1;
  double work = 1;
  for (int level = 0; level < levels; ++level) {
    log.row({level, subproblems, size, work});
    subproblems *= a;
    size /= b;
    work *= ratio;
  }
  return log.finish(cost);
}

Explained<std::vector<SpectralFigure>> spectral_test(const Integer& multiplier, const Integer& modulus,
                                                     std::size_t max_dimension) {
  std::vector<SpectralFigure> figures = seminum::spectral_test(multiplier, modulus, max_dimension);
  StepLog log;
  log.table("The shortest s with s1 + s2 a + s3 a^2 + ... = 0 (mod m)", {"dimension", "nu squared", "merit"});
  for (std::size_t index = 1; index <= max_dimension; ++index) log.column(message("s{}", {index}));
  for (const SpectralFigure& figure : figures) {
    std::vector<CellSource> cells{figure.dimension, figure.nu_squared, figure.merit};
    for (std::size_t index = 0; index < max_dimension; ++index)
      cells.push_back(index < figure.dimension ? CellSource(figure.normal[index]) : CellSource(""));
    log.row(0, cells);
  }
  return log.finish(std::move(figures));
}

}  // namespace seminum::explain
