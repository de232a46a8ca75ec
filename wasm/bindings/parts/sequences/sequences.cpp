#include "values/sequences.hpp"
#include "boundary/expose.hpp"
#include "seminum/sequence/addition_chain.hpp"
#include "seminum/sequence/closed_form.hpp"
#include "seminum/sequence/recurrence.hpp"

namespace seminum::bindings {

static void write(Reply& out, const AdditionChain& found) {
  out.record<"chain optimal">(found.chain, found.optimal);
}

static void write(Reply& out, const ComplexNumber& number) {
  out.record<"re im">(number.re, number.im);
}

static void write(Reply& out, const ClosedFormTerm& term) {
  out.record<"root coefficients">(term.root, term.coefficients);
}

EMSCRIPTEN_BINDINGS(sequences) {
  expose<addition_chain, "n">("additionChain");
  expose<fibonacci, "n modulus">("fibonacci");
  expose<linear_recurrence, "coefficients initial n modulus">("linearRecurrence");
  expose<recurrence_closed_form, "coefficients initial">("recurrenceClosedForm");
  expose<solve_master_theorem<master_theorem>, "a b k">("masterTheorem");
}

}  // namespace seminum::bindings
