#include "expose.hpp"
#include "seminum/sequence/addition_chain.hpp"

namespace seminum {

// In the namespace of their types, where argument-dependent lookup finds them.

static void write(bindings::Reply& out, const AdditionChain& found) {
  out(found.chain, found.optimal);
}

}  // namespace seminum

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(sequence) {
  expose<addition_chain>("additionChain");
}

}  // namespace seminum::bindings
