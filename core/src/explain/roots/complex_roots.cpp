#include <algorithm>
#include <cmath>

#include "explain/roots/root_lines.hpp"
#include "poly/complex_roots/aberth.hpp"
#include "seminum/explain/roots.hpp"
#include "seminum/text/polynomial.hpp"

namespace seminum::explain::poly {

Explained<std::vector<seminum::poly::ComplexRoot>> complex_roots(const std::vector<Rational>& f) {
  constexpr std::size_t most_in_line = 5;
  constexpr std::size_t most_sweep_lines = 100;
  StepLog log;
  log.table("sweeps", "Aberth's iteration moves all the estimates at once", {"sweep"});
  log.line("subject", "f(x) = {}", {seminum::poly::format(f)}, "the polynomial");
  std::size_t sweep = 0;
  const auto log_sweep = [&](const std::vector<seminum::poly::RootEstimate>& estimates) {
    log.count("sweeps", sweep > 0 ? 1 : 0);
    std::vector<CellSource> cells{sweep};
    std::string moves;
    for (const seminum::poly::RootEstimate& estimate : estimates) {
      const std::size_t number = cells.size() / 2 + 1;
      if (sweep == 0) {
        log.column(message("re {}", {number}));
        log.column(message("im {}", {number}));
      }
      const auto exponent = static_cast<int>(std::clamp<std::int64_t>(estimate.rough.exponent, -2000, 2000));
      const double re = std::ldexp(estimate.rough.re, exponent);
      const double im = std::ldexp(estimate.rough.im, exponent);
      cells.emplace_back(re);
      cells.emplace_back(im);
      if (number == most_in_line + 1) moves += ", ...";
      if (number > most_in_line || sweep >= most_sweep_lines) continue;
      // A part far below the other is noise at six digits.
      const double noise = (std::abs(re) + std::abs(im)) * 1e-7;
      const std::string value =
          rounded_complex_text(std::abs(re) < noise ? 0 : re, std::abs(im) < noise ? 0 : im);
      moves += formula(number == 1 ? "z_{} <- {}" : ", z_{} <- {}", {number, value});
    }
    log.row(0, cells);
    if (!estimates.empty() && sweep < most_sweep_lines) {
      log.line(sweep == 0 ? "start" : "sweep", "{}", {moves},
               sweep == 0 ? "start on circles of about the right size"
                          : "each takes a Newton step, pushed away from the others");
    }
    ++sweep;
  };
  std::vector<seminum::poly::ComplexRoot> roots = seminum::poly::complex_roots_observed(f, log_sweep);
  log.leave_row();
  for (std::size_t index = 0; index < roots.size() && log.takes_lines(); ++index) {
    const auto& [re, im, multiplicity] = roots[index];
    log.line("answer", "x_{} ~= {}", {index + 1, rounded_complex_text(re, im)},
             message(multiplicity == 1 ? "a simple root" : "a root of multiplicity {}", {multiplicity}));
  }
  return log.finish(std::move(roots));
}

}  // namespace seminum::explain::poly
