#include "base/fail.hpp"
#include "expose.hpp"
#include "integer/radix/radix.hpp"
#include "seminum/text/evaluate.hpp"

namespace seminum::bindings {
namespace {

void text_parse_integer(Arguments& in, Reply& out) {
  const Integer value = in.take_integer();
  in.done();
  out(value);
}

void text_evaluate(Arguments& in, Reply& out) {
  const Rational value = in.take_rational();
  in.done();
  out(value);
}

void text_evaluate_digits(Arguments& in, Reply& out) {
  const Integer radix = in.take_integer();
  require_text_radix(radix);
  const std::string digits = evaluate_digits(in.take_text(), static_cast<unsigned>(radix.to_uint64()));
  in.done();
  out(digits);
}

}  // namespace

EMSCRIPTEN_BINDINGS(text) {
  expose<text_parse_integer>("parseInteger");
  expose<text_evaluate>("evaluate");
  expose<text_evaluate_digits>("evaluateDigits");
}

}  // namespace seminum::bindings
