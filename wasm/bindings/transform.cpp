#include "seminum/explain/transform.hpp"

#include "expose.hpp"
#include "rings.hpp"
#include "seminum/poly/ntt.hpp"
#include "transform/fft_plan.hpp"

// Each binding serves a transform and its inverse, which a flag chooses.
namespace seminum::bindings {
namespace {

void put_complex_list(Reply& out, std::span<const double> re, std::span<const double> im) {
  out.put_list(2);
  out.put_doubles(re);
  out.put_doubles(im);
}

template <bool with_steps>
void fourier_transform(Arguments& in, Reply& out) {
  const std::span<const double> re = in.take_doubles();
  const std::span<const double> im = in.take_doubles();
  const auto sign = in.take<FftSign>();
  const bool inverse = in.take<bool>();
  in.stop_charging();
  if constexpr (with_steps) {
    const auto [values, steps] = (inverse ? explain::ifft : explain::fft)(re, im, sign);
    out.put_list(2);
    put_complex_list(out, values.re, values.im);
    out(steps);
  } else {
    const Buffer<double> parts(2 * re.size());
    double* const imaginary = parts.data() + re.size();
    transform::fourier_transform(re, im, sign, inverse, {parts.data(), imaginary});
    put_complex_list(out, {parts.data(), re.size()}, {imaginary, re.size()});
  }
}

void float_convolve(Arguments& in, Reply& out) {
  const std::span<const double> a = in.take_doubles();
  const std::span<const double> b = in.take_doubles();
  in.stop_charging();
  out.put_doubles(convolve(a, b));
}

void modular_transform(Arguments& in, Reply& out) {
  with_residues(Residues(in.take_integer()), [&](const auto& ring) {
    const auto values = take_elements(in, ring);
    const auto root = in.take<std::optional<Integer>>();
    const bool inverse = in.take<bool>();
    in.done();
    put_elements(out, ring, inverse ? intt(ring, values, root) : ntt(ring, values, root));
  });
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

EMSCRIPTEN_BINDINGS(transform) {
  expose<fourier_transform<false>>("fft");
  expose<fourier_transform<true>>("explain.fft");
  expose<float_convolve>("convolve");
  expose<modular_transform>("ntt");
  expose<explain_modular_transform>("explain.ntt");
}

}  // namespace seminum::bindings
