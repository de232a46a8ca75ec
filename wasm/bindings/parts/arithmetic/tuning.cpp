#include "base/tuning.hpp"

#include "boundary/expose.hpp"

namespace seminum::bindings {
namespace {

void cut_overs(Arguments& /*in*/, Reply& out) {
  out.record<"multiply divMod gcd polyMul convolve">(
      [&] { out.record<"karatsuba fft">(tuning::mul_karatsuba * limb_bits, tuning::mul_fft * limb_bits); },
      [&] { out.record<"newton">(tuning::divide_newton * limb_bits); },
      [&] { out.record<"halfGcd">(tuning::gcd_by_halves * limb_bits); },
      [&] { out.record<"kronecker">(tuning::poly_kronecker); },
      [&] { out.record<"transform">(tuning::convolve_transform); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(tuning) {
  expose<cut_overs, "">("cutOvers");
}

}  // namespace seminum::bindings
