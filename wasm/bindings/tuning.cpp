#include "base/tuning.hpp"

#include "expose.hpp"

namespace seminum::bindings {
namespace {

void cut_overs(Arguments& /*in*/, Reply& out) {
  out(tuning::mul_karatsuba * limb_bits, tuning::mul_fft * limb_bits, tuning::divide_newton * limb_bits,
      tuning::gcd_by_halves * limb_bits, tuning::poly_kronecker, tuning::convolve_transform);
}

}  // namespace

EMSCRIPTEN_BINDINGS(tuning) {
  expose<cut_overs>("cutOvers");
}

}  // namespace seminum::bindings
