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

void explain_written_transform(Arguments& in, Reply& out) {
  const explain::DftOptions options{in.take<FftSign>(), in.take<bool>(), in.take<explain::DftAlgorithm>()};
  // The text comes last, so that a mistake in it is charged to x.
  const auto explained = explain::dft(in.take_text(), options);
  in.done();
  const explain::WrittenTransform& result = explained.result;
  const auto parts_of = [&](const ComplexList& list) {
    return [&] { out.record<"re im">(DoubleArray{list.re}, DoubleArray{list.im}); };
  };
  put_explained(
      out,
      [&] {
        out.record<"input output text exact">(parts_of(result.input), parts_of(result.output), result.text,
                                              result.exact);
      },
      explained.steps);
}

void explain_dft_product(Arguments& in, Reply& out) {
  const CountingRing ring = CountingRing::rationals();
  const std::vector<Rational> f = take_poly(in, ring);
  const std::vector<Rational> g = take_poly(in, ring);
  const auto sign = in.take<FftSign>();
  in.done();
  const auto explained = explain::dft_product(f, g, sign);
  put_explained(out, elements_of(ring, explained.result), explained.steps);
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
  expose<explain_written_transform, "sign inverse algorithm x">("explain.dft");
  expose<explain_dft_product, "f g sign">("explain.dftProduct");
  expose<explain_modular_transform, "modulus values root inverse">("explain.ntt");
}

}  // namespace seminum::bindings
