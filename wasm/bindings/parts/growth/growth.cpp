#include "values/growth.hpp"
#include "boundary/expose.hpp"

namespace seminum::bindings {

static void solve_extended_recurrence(Arguments& in, Reply& out) {
  const Rational a = take_master_argument(in, MasterArgument::subproblems);
  const Rational b = take_master_argument(in, MasterArgument::shrinking);
  const Rational k = take_master_argument(in, MasterArgument::exponent);
  const Rational p = in.take_rational();
  in.done();
  out(extended_master_theorem(a, b, k, p));
}

EMSCRIPTEN_BINDINGS(growth) {
  expose<compare_two_growths<compare_growth>, "f g">("compareGrowth");
  expose<solve_extended_recurrence, "a b k p">("extendedMasterTheorem");
}

}  // namespace seminum::bindings
