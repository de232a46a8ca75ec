#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/sequence.hpp"
#include "values/sequences.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(steps_products) {
  expose<explain::addition_chain, "n">("explain.additionChain");
  expose<explain::factorial, "n">("explain.factorial");
  expose<explain::valuation, "n p">("explain.valuation");
}

}  // namespace seminum::bindings
