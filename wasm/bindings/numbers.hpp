#pragma once

#include "call.hpp"
#include "seminum/modular/congruence.hpp"

namespace seminum {

inline void write(bindings::Reply& out, const Congruence& congruence) {
  out(congruence.value, congruence.modulus);
}

inline void write(bindings::Reply& out, const DiophantineSolutions& solutions) {
  out(solutions.x, solutions.y, solutions.dx, solutions.dy);
}

}  // namespace seminum
