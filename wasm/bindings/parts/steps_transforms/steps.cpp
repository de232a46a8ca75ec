#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/transform.hpp"
#include "values/rings.hpp"
#include "values/signals.hpp"

namespace seminum::bindings {
namespace {

void explain_fourier_transform(Arguments& in, Reply& out) {
  const SignalArguments signal(in);
  const auto explained = (signal.inverse ? explain::ifft : explain::fft)(signal.re, signal.im, signal.sign);
  const ComplexList& values = explained.result;
  put_explained(
      out, [&] { out.record<"re im">(DoubleArray{values.re}, DoubleArray{values.im}); }, explained.steps);
}

void explain_modular_transform(Arguments& in, Reply& out) {
  const CountingRing ring = CountingRing::residues(in.take_integer());
  const std::vector<Rational> values = take_elements(in, ring);
  const auto root = in.take<std::optional<Integer>>();
  const bool inverse = in.take<bool>();
  in.done();
  out((inverse ? explain::intt : explain::ntt)(values, ring.characteristic(), root));
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps_transforms) {
  expose<explain_fourier_transform, "inverse x x sign">("explain.fft");
  expose<explain_modular_transform, "modulus values root inverse">("explain.ntt");
}

}  // namespace seminum::bindings
