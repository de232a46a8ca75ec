#include "seminum/primes/powers.hpp"
#include "boundary/expose.hpp"

namespace seminum::bindings {

inline void write(Reply& out, const PerfectPower& power) {
  out.record<"base exponent">(power.base, power.exponent);
}

EMSCRIPTEN_BINDINGS(powers) {
  expose<is_square, "n">("isSquare");
  expose<perfect_power, "n">("perfectPower");
  expose<ilog, "n base">("ilog");
}

}  // namespace seminum::bindings
