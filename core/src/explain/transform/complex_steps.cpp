#include "explain/transform/complex_steps.hpp"

#include <algorithm>
#include <cmath>

namespace seminum::explain {

Sample CountingComplex::add(const Sample& a, const Sample& b) const {
  ++counts.additions;
  return a + b;
}

Sample CountingComplex::sub(const Sample& a, const Sample& b) const {
  return add(a, -b);
}

Sample CountingComplex::mul(const Sample& a, const Sample& b) const {
  ++counts.multiplications;
  return a * b;
}

ComplexSteps::ComplexSteps(StepLog& log, bool in_parts) : log(log), in_parts(in_parts), unit(1, 10000) {}

void ComplexSteps::round_like(std::span<const Sample> values) {
  double largest = 0;
  for (const Sample& value : values) largest = std::max({largest, std::abs(value.re), std::abs(value.im)});
  for (; largest >= 10; largest /= 10) unit *= 10;
  for (; largest > 0 && largest < 1; largest *= 10) unit /= 10;
}

std::string ComplexSteps::text(const Sample& value) const {
  // A power of w keeps its four places beside values of any size.
  const Rational of_powers(1, 10000);
  const bool is_on_circle = std::abs(value.re * value.re + value.im * value.im - 1) < 1e-14;
  return sample_text(value, is_on_circle && of_powers < unit ? of_powers : unit);
}

void ComplexSteps::line(bool is_exact, const char* kind, const char* pattern,
                        std::initializer_list<CellSource> values, std::string_view note) const {
  std::string relation;
  for (const char letter : std::string_view(pattern)) {
    if (letter == '=' && !is_exact) relation += '~';
    relation += letter;
  }
  log.line(kind, relation.c_str(), values, note);
}

void ComplexSteps::row(std::size_t table, std::initializer_list<std::size_t> places,
                       std::initializer_list<const Sample*> values) const {
  log.leave_row();
  if (log.is_full()) return;
  std::string texts[5];
  std::vector<CellSource> cells(places.begin(), places.end());
  for (std::size_t index = 0; index < values.size(); ++index) {
    const Sample& value = *values.begin()[index];
    if (!in_parts) {
      cells.push_back(texts[index] = text(value));
    } else if (index > 0 || values.size() == 1) {
      // Beside other values, the power of w is given by its exponent alone.
      cells.push_back(value.re);
      cells.push_back(value.im);
    }
  }
  log.row(table, cells);
}

std::vector<Sample> ComplexSteps::log_powers(std::size_t length, bool is_positive,
                                             std::size_t written) const {
  log.table("powers", "The powers of the root of unity w", {"k", "re", "im"});
  if (!in_parts) log.column("w^k");
  std::vector<Sample> powers = unit_root_samples(length, is_positive);
  for (std::size_t index = 0; index < length && !log.is_full(); ++index) {
    const Sample& power = powers[index];
    const std::string value = in_parts && index > 1 && index >= written ? "" : text(power);
    const CellSource cells[] = {index, power.re, power.im, value};
    log.row(0, {cells, in_parts ? 3U : 4U});
    if (index == 1 % length) {
      log.line("root", power.is_exact() ? "w = exp({}*pi*i/{}) = {?}" : "w = exp({}*pi*i/{}) ~= {?}",
               {is_positive ? 2 : -2, length, value},
               formula("its powers go round the circle in {} steps", {length}));
    } else if (index > 1 && index < written) {
      line(power.is_exact(), "power", "w^{} = {?}", {index, value}, "one step further round");
    }
  }
  return powers;
}

}  // namespace seminum::explain
