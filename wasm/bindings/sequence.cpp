#include "seminum/explain/sequence.hpp"

#include "expose.hpp"
#include "seminum/sequence/addition_chain.hpp"
#include "seminum/sequence/closed_form.hpp"
#include "sequence/master_arguments.hpp"

namespace seminum {

// In the namespace of their types, where argument-dependent lookup finds them.

static void write(bindings::Reply& out, const AdditionChain& found) {
  out(found.chain, found.optimal);
}

static void write(bindings::Reply& out, const RecurrenceCost& cost) {
  out(cost.dominant, cost.exponent, cost.log_factor);
}

static void write(bindings::Reply& out, const SpectralFigure& figure) {
  out(figure.dimension, figure.nu_squared, figure.merit);
}

static void write(bindings::Reply& out, const ComplexNumber& number) {
  out(number.re, number.im);
}

static void write(bindings::Reply& out, const ClosedFormTerm& term) {
  out(term.root, term.coefficients);
}

}  // namespace seminum

namespace seminum::bindings {
namespace {

/// Checked as it is read, so that an error is charged to its own argument.
Rational take_master_argument(Arguments& in, MasterArgument argument) {
  Rational value = in.take_rational();
  require_master_argument(argument, value);
  return value;
}

template <auto solve>
void solve_master_theorem(Arguments& in, Reply& out) {
  const Rational a = take_master_argument(in, MasterArgument::subproblems);
  const Rational b = take_master_argument(in, MasterArgument::shrinking);
  const Rational k = take_master_argument(in, MasterArgument::exponent);
  in.done();
  out(solve(a, b, k));
}
}  // namespace

EMSCRIPTEN_BINDINGS(sequence) {
  expose<addition_chain>("additionChain");
  expose<fibonacci>("fibonacci");
  expose<linear_recurrence>("linearRecurrence");
  expose<recurrence_closed_form>("recurrenceClosedForm");
  expose<solve_master_theorem<master_theorem>>("masterTheorem");
  expose<spectral_test>("spectralTest");
  expose<explain::fibonacci>("explain.fibonacci");
  expose<explain::linear_recurrence>("explain.linearRecurrence");
  expose<solve_master_theorem<explain::master_theorem>>("explain.masterTheorem");
  expose<explain::spectral_test>("explain.spectralTest");
}

}  // namespace seminum::bindings
