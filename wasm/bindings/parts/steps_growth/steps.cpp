#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/growth.hpp"
#include "seminum/explain/sequence.hpp"
#include "values/growth.hpp"

namespace seminum::bindings {

static void explain_extended_recurrence(Arguments& in, Reply& out) {
  const Rational a = take_master_argument(in, MasterArgument::subproblems);
  const Rational b = take_master_argument(in, MasterArgument::shrinking);
  const Rational k = take_master_argument(in, MasterArgument::exponent);
  const Rational p = in.take_rational();
  const Rational c = in.take_rational();
  in.done();
  out(explain::extended_master_theorem(a, b, k, p, c));
}

EMSCRIPTEN_BINDINGS(steps_growth) {
  expose<solve_master_theorem<explain::master_theorem>, "a b k">("explain.masterTheorem");
  expose<explain_extended_recurrence, "a b k p coefficient">("explain.extendedMasterTheorem");
  expose<compare_two_growths<explain::compare_growth>, "f g">("explain.compareGrowth");
}

}  // namespace seminum::bindings
