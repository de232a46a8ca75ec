#include "seminum/explain/transform.hpp"

#include "expose.hpp"
#include "rings.hpp"
#include "seminum/poly/ntt.hpp"
#include "transform/fft/fft_plan.hpp"

// Each binding serves a transform and its inverse, which a flag chooses.
namespace seminum::bindings {
namespace {

struct SignalArguments {
  explicit SignalArguments(Arguments& in) {
    in.take_null();
    re = in.take_doubles();
    im = in.take_doubles();
    sign = in.take<FftSign>();
    inverse = in.take<bool>();
    in.stop_charging();
  }

  std::span<const double> re;
  std::span<const double> im;
  FftSign sign;
  bool inverse;
};

/// The message begins with a null where the reply has the header of its list, so both have their arrays at
/// the same places, and the transform is done where they lie. Copying would add a sixth to its time.
void fourier_transform(Arguments& in, Reply& out) {
  const SignalArguments signal(in);
  const std::size_t length = signal.re.size();
  out.put_list(2);
  out.put(Tag::doubles, length, signal.re.size_bytes());
  // Making room for the imaginary parts of a real signal may move the message.
  auto* const im = reinterpret_cast<double*>(out.put(Tag::doubles, length, signal.re.size_bytes()));
  double* const re = im - sizeof(Header) / sizeof(double) - length;
  transform::fourier_transform({re, length}, {im, signal.im.size()}, signal.sign, signal.inverse, {re, im});
}

void explain_fourier_transform(Arguments& in, Reply& out) {
  const SignalArguments signal(in);
  const auto [values, steps] =
      (signal.inverse ? explain::ifft : explain::fft)(signal.re, signal.im, signal.sign);
  out.put_list(2);
  out.put_list(2);
  out.put_doubles(values.re);
  out.put_doubles(values.im);
  out(steps);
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
  expose<fourier_transform>("fft");
  expose<explain_fourier_transform>("explain.fft");
  expose<float_convolve>("convolve");
  expose<modular_transform>("ntt");
  expose<explain_modular_transform>("explain.ntt");
}

}  // namespace seminum::bindings
