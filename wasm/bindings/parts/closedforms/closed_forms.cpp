#include "boundary/expose.hpp"
#include "seminum/text/recurrence.hpp"
#include "values/closed_form.hpp"

namespace seminum::bindings {

static void write(Reply& out, const ParsedRecurrence& parsed) {
  out.record<"coefficients initial">(parsed.coefficients, parsed.initial);
}

/// The rule comes last and is parsed as it is read, so that an error is charged to it.
static void parse_rule(Arguments& in, Reply& out) {
  const auto initial = in.take<std::vector<Rational>>();
  const ParsedRecurrence parsed = parse_recurrence(in.take_text(), initial);
  in.done();
  out(parsed);
}

EMSCRIPTEN_BINDINGS(closed_forms) {
  expose<exact_closed_form, "coefficients initial">("recurrenceClosedForm");
  expose<parse_rule, "initial rule">("parseRecurrence");
}

}  // namespace seminum::bindings
