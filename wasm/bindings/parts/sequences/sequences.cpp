#include "values/sequences.hpp"
#include "boundary/expose.hpp"
#include "seminum/sequence/addition_chain.hpp"
#include "seminum/sequence/recurrence.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(sequences) {
  expose<addition_chain, "n">("additionChain");
  expose<fibonacci, "n modulus">("fibonacci");
  expose<linear_recurrence, "coefficients initial n modulus">("linearRecurrence");
  expose<solve_master_theorem<master_theorem>, "a b k">("masterTheorem");
}

}  // namespace seminum::bindings
