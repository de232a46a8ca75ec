#include "seminum/primes/multiplicative.hpp"
#include "boundary/expose.hpp"

namespace seminum::bindings {

inline void write(Reply& out, const TwoSquares& pair) {
  out.put_list(2);
  out(pair.a);
  out(pair.b);
}

EMSCRIPTEN_BINDINGS(multiplicative) {
  expose<moebius, "n">("moebius");
  expose<carmichael, "n">("carmichael");
  expose<divisor_sum, "n k">("divisorSum");
  expose<sum_of_two_squares, "n">("sumOfTwoSquares");
}

}  // namespace seminum::bindings
