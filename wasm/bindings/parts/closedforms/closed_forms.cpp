#include "boundary/expose.hpp"
#include "seminum/text/recurrence.hpp"
#include "values/closed_form.hpp"

namespace seminum::bindings {

static void write(Reply& out, const ParsedRecurrence& parsed) {
  out.record<"coefficients initial">(parsed.coefficients, parsed.initial);
}

static ParsedRecurrence parse_rule(const std::string& rule, const std::vector<Rational>& initial) {
  return parse_recurrence(rule, initial);
}

EMSCRIPTEN_BINDINGS(closed_forms) {
  expose<exact_closed_form, "coefficients initial">("recurrenceClosedForm");
  expose<parse_rule, "rule initial">("parseRecurrence");
}

}  // namespace seminum::bindings
