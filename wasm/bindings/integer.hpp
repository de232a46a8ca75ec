#pragma once

#include "call.hpp"
#include "seminum/integer/divide.hpp"
#include "seminum/integer/gcd.hpp"

namespace seminum {

// In the namespace of their types, where argument-dependent lookup finds them.

inline void write(bindings::Reply& out, const Bezout& bezout) {
  out(bezout.g, bezout.x, bezout.y);
}

inline void write(bindings::Reply& out, const Division& division) {
  out(division.quotient, division.remainder);
}

}  // namespace seminum
