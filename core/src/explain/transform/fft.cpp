#include <algorithm>

#include "base/finite.hpp"
#include "explain/poly/poly_log.hpp"
#include "explain/transform/complex_steps.hpp"
#include "explain/transform/transform_log.hpp"
#include "seminum/explain/transform.hpp"
#include "transform/fft/signal.hpp"

namespace seminum::explain {
namespace {

void log_recursion(const ComplexSteps& steps, std::span<Sample> values, const Sample* powers) {
  StepLog& log = steps.log;
  const std::size_t calls =
      log.table("calls", "Even and odd terms, transformed apart", {"stage", "top", "terms", "even", "odd"});
  const std::size_t butterflies = start_butterfly_table(log, "butterflies", "Butterflies");
  const auto stages = static_cast<unsigned>(std::countr_zero(values.size()));
  // The terms and the row of each call that has not returned, by stage.
  std::vector<std::string> open_terms(stages + 1);
  std::vector<std::size_t> open_rows(stages + 1);
  std::size_t rows = 0;
  const auto on_call = [&](std::size_t first, unsigned stage, bool is_joined) {
    if (!log.takes_lines()) return log.truncate();
    const std::span<const Sample> terms = values.subspan(first, std::size_t{1} << stage);
    const std::size_t half = terms.size() / 2;
    if (is_joined) {
      bool is_exact = true;
      for (const Sample& term : terms) is_exact = is_exact && term.is_exact();
      log.enter_row(calls, open_rows[stage]);
      return steps.line(is_exact, "return", "DFT({}) = {}", {open_terms[stage], list_of_values(steps, terms)},
                        "the sums, and then the differences");
    }
    std::vector<Sample> given(terms.size());
    for (std::size_t index = 0; index < terms.size(); ++index)
      given[index] = terms[index % 2 * half + index / 2];
    open_terms[stage] = list_of_values(steps, given);
    open_rows[stage] = rows++;
    const std::string even = list_of_values(steps, terms.first(half));
    const std::string odd = list_of_values(steps, terms.subspan(half));
    const CellSource cells[] = {stage, first, open_terms[stage], even, odd};
    log.row(calls, cells);
    log.line("split", "{} -> {}, {}", {open_terms[stage], even, odd},
             stage == 1 ? "a single term is its own transform"
                        : "the terms of even index, and those of odd index");
  };
  transform::recursive_transform<CountingComplex, Sample>(
      steps.arithmetic, values, powers, 0, stages,
      [&](const transform::Butterfly<Sample>& step) { log_butterfly(steps, butterflies, powers, step); },
      on_call);
}

/// Replaces the values by their transform.
void log_complex_transform(ComplexSteps& steps, std::span<Sample> values, const DftOptions& options) {
  StepLog& log = steps.log;
  const std::size_t length = values.size();
  const bool halves = std::has_single_bit(length) && options.algorithm != DftAlgorithm::matrix;
  steps.round_like(values);
  const std::vector<Sample> powers = steps.log_powers(
      length, (options.sign == FftSign::positive) != options.inverse, written_powers(length, halves));
  if (!halves) {
    const std::size_t table =
        steps.in_parts
            ? log.table("sums", "Sums",
                        {"output", "input", "k", "re a", "im a", "re (sum of w^k a)", "im (sum of w^k a)"})
            : start_sum_table(log, "sums", "Sums");
    log_sums(steps, table, values, powers.data(), options.inverse ? "s_{}" : "y_{}");
  } else if (options.algorithm == DftAlgorithm::recursive) {
    log_recursion(steps, values, powers.data());
  } else {
    const std::size_t table =
        steps.in_parts ? log.table("butterflies", "Butterflies",
                                   {"stage", "top", "bottom", "k", "re a", "im a", "re b", "im b",
                                    "re (a + w^k b)", "im (a + w^k b)", "re (a - w^k b)", "im (a - w^k b)"})
                       : start_butterfly_table(log, "butterflies", "Butterflies");
    log_butterflies(steps, table, values, powers.data());
  }
  const std::size_t table =
      log.table("result", options.inverse ? "The result, divided by the length" : "The result",
                {"k", steps.in_parts ? "re" : "value"});
  if (steps.in_parts) log.column("im");
  bool is_exact = true;
  for (std::size_t index = 0; index < length; ++index) {
    const Sample sum = values[index];
    if (options.inverse) values[index] = sum / Sample(length, 0, 0);
    steps.row(table, {index}, {&values[index]});
    is_exact = is_exact && values[index].is_exact();
    if (!options.inverse || !log.takes_lines()) continue;
    steps.line(values[index].is_exact(), "divide", "y_{} = {} / {} = {?}",
               {index, steps.text(sum), length, steps.text(values[index])}, "divide by the length");
  }
  log.leave_row();
  steps.line(is_exact, "result", "y = {}", {list_of_values(steps, values)},
             options.inverse ? "the inverse transform" : "the transform");
  if (options.inverse) steps.arithmetic.counts.divisions = length;
  log.count(steps.arithmetic.counts);
}

ComplexList doubles_of_samples(std::span<const Sample> values) {
  ComplexList list{std::vector<double>(values.size()), std::vector<double>(values.size())};
  for (std::size_t index = 0; index < values.size(); ++index) {
    // Adding zero turns -0 into 0.
    list.re[index] = values[index].re + 0.0;
    list.im[index] = values[index].im + 0.0;
  }
  return list;
}

Explained<ComplexList> explain_fourier(std::span<const double> re, std::span<const double> im, FftSign sign,
                                       bool inverse) {
  require_explainable_terms(re.size());
  transform::require_signal(re, im);
  std::vector<Sample> values(re.size());
  for (std::size_t index = 0; index < re.size(); ++index)
    values[index] = Sample::from_doubles(re[index], im.empty() ? 0 : im[index]);
  StepLog log;
  ComplexSteps steps(log, true);
  log_complex_transform(steps, values, {.sign = sign, .inverse = inverse});
  ComplexList result = doubles_of_samples(values);
  // The textbook's sums can overflow where those of the fast transform do not.
  const auto overflows = [](const std::vector<double>& part) {
    return std::any_of(part.begin(), part.end(),
                       [](double value) { return is_nan(value) || is_infinite(value); });
  };
  if (overflows(result.re) || overflows(result.im))
    result = inverse ? seminum::ifft(re, im, sign) : seminum::fft(re, im, sign);
  return log.finish(std::move(result));
}

}  // namespace

Explained<ComplexList> fft(std::span<const double> re, std::span<const double> im, FftSign sign) {
  return explain_fourier(re, im, sign, false);
}

Explained<ComplexList> ifft(std::span<const double> re, std::span<const double> im, FftSign sign) {
  return explain_fourier(re, im, sign, true);
}

Explained<WrittenTransform> dft(std::string_view text, const DftOptions& options) {
  std::vector<Sample> values = read_samples(text);
  const bool needs_halves =
      options.algorithm == DftAlgorithm::butterflies || options.algorithm == DftAlgorithm::recursive;
  if (needs_halves && !std::has_single_bit(values.size())) {
    fail(ErrorCode::invalid_input,
         "halving needs a power of two of values, but there are {}; add zeros, or use the matrix",
         {values.size()});
  }
  StepLog log;
  ComplexSteps steps(log, false);
  WrittenTransform result;
  result.input = doubles_of_samples(values);
  log_complex_transform(steps, values, options);
  result.output = doubles_of_samples(values);
  for (const Sample& value : values) {
    result.text.append(result.text.empty() ? "" : ", ").append(steps.text(value));
    result.exact = result.exact && value.is_exact();
  }
  return log.finish(std::move(result));
}

}  // namespace seminum::explain
