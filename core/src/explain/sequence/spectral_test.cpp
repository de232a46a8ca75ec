#include "explain/primes/number_lines.hpp"
#include "seminum/explain/sequence.hpp"
#include "seminum/integer/divide.hpp"

namespace seminum::explain {
namespace {

/// From dimension 2.
constexpr const char* ball_volumes[] = {"pi",     "4pi/3",      "pi^2/2", "8pi^2/15",
                                        "pi^3/6", "16pi^3/105", "pi^4/24"};

void log_spectral_lines(StepLog& log, const SpectralFigure& figure, const Integer& multiplier,
                        const Integer& modulus) {
  std::string sum;
  std::string squares;
  for (std::size_t index = 0; index < figure.dimension; ++index) {
    const Integer& entry = figure.normal[index];
    if (entry.is_zero()) continue;
    if (entry.is_negative()) sum += sum.empty() ? "-" : " - ";
    add_listed(sum, entry.is_negative() ? "" : " + ", index == 0 ? "{}" : "{} * {}",
               {abs(entry), power_formula(multiplier, index)});
    add_listed(squares, " + ", "{}^2", {abs(entry)});
  }
  log.line("normal", "{} = 0 (mod {})", {sum, modulus},
           message("the shortest such relation in {} dimensions", {figure.dimension}));
  log.line("length", "nu_{} = sqrt({}) = sqrt({?})", {figure.dimension, squares, figure.nu_squared},
           "its length: the planes are 1 / nu apart");
  log.line("merit", "mu_{} = {} * nu_{}^{} / {} ~= {?}",
           {figure.dimension, ball_volumes[figure.dimension - 2], figure.dimension, figure.dimension, modulus,
            rounded_formula(figure.merit)},
           "the merit, which counts only if the period is long");
}

}  // namespace

Explained<std::vector<SpectralFigure>> spectral_test(const Integer& multiplier, const Integer& modulus,
                                                     std::size_t max_dimension) {
  std::vector<SpectralFigure> figures = seminum::spectral_test(multiplier, modulus, max_dimension);
  StepLog log;
  log.table("normals", "The shortest s with s1 + s2 a + s3 a^2 + ... = 0 (mod m)",
            {"dimension", "nu squared", "merit"});
  for (std::size_t index = 1; index <= max_dimension; ++index) log.column(message("s{}", {index}));
  for (const SpectralFigure& figure : figures) {
    std::vector<CellSource> cells{figure.dimension, figure.nu_squared, figure.merit};
    for (std::size_t index = 0; index < max_dimension; ++index)
      cells.push_back(index < figure.dimension ? CellSource(figure.normal[index]) : CellSource(""));
    log.row(0, cells);
    log_spectral_lines(log, figure, mod(multiplier, modulus), modulus);
  }
  return log.finish(std::move(figures));
}

}  // namespace seminum::explain
