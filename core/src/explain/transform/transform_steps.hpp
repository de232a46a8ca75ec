#pragma once

#include "base/heartbeat.hpp"
#include "base/sum_text.hpp"
#include "explain/poly/ring_line.hpp"
#include "transform/fft/cooley_tukey.hpp"

/// The rows and lines of a transform, for residues and for complex numbers. `Steps` has the `log`, the
/// `arithmetic` and its `Value`, and
/// - `text(value)` and `is_exact(value)`;
/// - `line(is_exact, kind, pattern, values, note)`;
/// - `row(table, places, values)`, whose first value is the power of w.
namespace seminum::explain {

std::size_t start_butterfly_table(StepLog& log, const char* id, const char* title);
std::size_t start_sum_table(StepLog& log, const char* id, const char* title);

/// `[1, 2, 3]`.
template <class Steps>
std::string list_of_values(const Steps& steps, std::span<const typename Steps::Value> values) {
  std::string list = "[";
  for (std::size_t index = 0; index < values.size() && steps.log.takes_lines(); ++index)
    list.append(index == 0 ? "" : ", ").append(steps.text(values[index]));
  return list += ']';
}

template <class Steps, class Value>
void log_butterfly(const Steps& steps, std::size_t table, const Value* powers,
                   const transform::Butterfly<Value>& step) {
  const Value& power = powers[step.exponent];
  steps.row(table, {step.stage, step.top, step.bottom, step.exponent},
            {&power, &step.a, &step.b, &step.sum, &step.difference});
  if (!steps.log.takes_lines()) return;
  const bool is_exact = steps.is_exact(power) && steps.is_exact(step.sum) && steps.is_exact(step.difference);
  const std::string a = steps.text(step.a);
  const std::string b = steps.text(step.b);
  const std::string w = steps.text(power);
  steps.line(is_exact, "sum", "{} + {} * {} = {?}", {a, w, b, steps.text(step.sum)},
             formula("stage {}: even + w^{} times odd", {step.stage, step.exponent}));
  steps.line(is_exact, "difference", "{} - {} * {} = {?}", {a, w, b, steps.text(step.difference)},
             "the same product serves again, subtracted");
}

/// Transforms a power of two of values, stage by stage.
template <class Steps, class Value>
void log_butterflies(const Steps& steps, std::size_t table, std::span<Value> values, const Value* powers) {
  const std::string given = list_of_values(steps, values);
  transform::radix2_transform<std::remove_cvref_t<decltype(steps.arithmetic)>, Value>(
      steps.arithmetic, values, powers,
      [&](const transform::Butterfly<Value>& step) { log_butterfly(steps, table, powers, step); },
      [&] {
        if (values.size() <= 2) return;
        steps.log.line("reorder", "{} -> {}", {given, list_of_values(steps, values)},
                       "even places before odd ones, again and again");
      });
}

/// Transforms any number of values by the definition. `name` is the pattern of an output, such as `y_{}`.
template <class Steps, class Value>
void log_sums(const Steps& steps, std::size_t table, std::span<Value> values, const Value* powers,
              const char* name) {
  std::string terms;
  transform::direct_transform<std::remove_cvref_t<decltype(steps.arithmetic)>, Value>(
      steps.arithmetic, values, powers,
      [&](std::size_t output, std::size_t input, std::size_t exponent, const Value& sum) {
        if (input == 0) heartbeat(64 * values.size());
        steps.row(table, {output, input, exponent}, {&powers[exponent], &values[input], &sum});
        if (!steps.log.takes_lines()) return;
        if (const std::string a = steps.text(values[input]); a != "0")
          extend_sum(terms, exponent == 0 ? a : formula("{} * {}", {a, steps.text(powers[exponent])}));
        if (input + 1 < values.size()) return;
        const std::string value = steps.text(sum);
        const bool is_plain = terms.empty() || terms == value;
        steps.line(steps.is_exact(sum), "output", is_plain ? "{} = {?}" : "{} = {} = {?}",
                   {formula(name, {output}), is_plain ? value : terms, value},
                   formula("row {} of the matrix times the values", {output}));
        terms.clear();
      });
}

}  // namespace seminum::explain
