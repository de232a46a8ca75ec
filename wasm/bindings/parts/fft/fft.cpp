#include "boundary/expose.hpp"
#include "transform/fft/fft_plan.hpp"
#include "values/signals.hpp"

namespace seminum::bindings {
namespace {

/// The message begins with a flag where the reply has the header of its record, so both have their arrays at
/// the same places, and the transform is done where they lie. Copying would add a sixth to its time.
void fourier_transform(Arguments& in, Reply& out) {
  const SignalArguments signal(in);
  const std::size_t length = signal.re.size();
  out.put_record("re im");
  out.put(Tag::doubles, length, signal.re.size_bytes());
  // Making room for the imaginary parts of a real signal may move the message.
  auto* const im = reinterpret_cast<double*>(out.put(Tag::doubles, length, signal.re.size_bytes()));
  double* const re = im - sizeof(Header) / sizeof(double) - length;
  transform::fourier_transform({re, length}, {im, signal.im.size()}, signal.sign, signal.inverse, {re, im});
}

void float_convolve(Arguments& in, Reply& out) {
  const std::span<const double> a = in.take_doubles();
  const std::span<const double> b = in.take_doubles();
  in.stop_charging();
  out(DoubleArray{convolve(a, b)});
}

}  // namespace

EMSCRIPTEN_BINDINGS(fft) {
  expose<fourier_transform, "inverse x x sign">("fft");
  expose<float_convolve, "a b">("convolve");
}

}  // namespace seminum::bindings
