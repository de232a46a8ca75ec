#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/closed_form.hpp"
#include "values/closed_form.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(steps_closed_forms) {
  expose<explain::recurrence_closed_form, "coefficients initial">("explain.recurrenceClosedForm");
}

}  // namespace seminum::bindings
