#include "boundary/expose.hpp"
#include "seminum/calculate/calculate.hpp"

namespace seminum::bindings {
namespace {

/// A whole number arrives as a bigint.
void put_value(Reply& out, const CalculatedValue& value) {
  if (value.items) {
    if (value.fields != nullptr) {
      out.put_record(value.fields);
    } else {
      out.put_list(value.items->size());
    }
    for (const CalculatedValue& item : *value.items) put_value(out, item);
  } else if (const auto* number = std::get_if<Rational>(&value.item)) {
    number->is_integer() ? out(number->numerator()) : out(*number);
  } else if (const auto* truth = std::get_if<bool>(&value.item)) {
    out(*truth);
  } else if (const auto* count = std::get_if<double>(&value.item)) {
    out(*count);
  } else if (const auto* formula = std::get_if<std::string>(&value.item)) {
    out(*formula);
  } else {
    out.put_null();
  }
}

void reply_calculation(Arguments& in, Reply& out) {
  // While it is the argument being read, errors name it.
  const Calculation answer = calculate(in.take_text());
  in.done();
  out.record<"text latex value approximation note operation inputs modulus">(
      answer.text, answer.latex, [&] { put_value(out, answer.value); }, answer.approximation, answer.note,
      answer.operation, answer.inputs, answer.modulus);
}

}  // namespace

EMSCRIPTEN_BINDINGS(calculator) {
  expose<reply_calculation, "text">("calculate");
}

}  // namespace seminum::bindings
