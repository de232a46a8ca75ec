#include "seminum/primes/residues.hpp"
#include "boundary/expose.hpp"

namespace seminum::bindings {

EMSCRIPTEN_BINDINGS(residues) {
  expose<order, "a m">("order");
  expose<primitive_root, "m">("primitiveRoot");
  expose<jacobi, "a n">("jacobi");
  expose<sqrt_mod, "a m">("sqrtMod");
}

}  // namespace seminum::bindings
