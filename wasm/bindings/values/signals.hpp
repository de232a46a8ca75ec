#pragma once

#include "boundary/arguments.hpp"
#include "seminum/transform/fft.hpp"

namespace seminum::bindings {

/// Reads `inverse x x sign`, where x is the real and then the imaginary parts.
struct SignalArguments {
  explicit SignalArguments(Arguments& in)
      : inverse(in.take<bool>()), re(in.take_doubles()), im(in.take_doubles()), sign(in.take<FftSign>()) {
    in.stop_charging();
  }

  bool inverse;
  std::span<const double> re;
  std::span<const double> im;
  FftSign sign;
};

}  // namespace seminum::bindings
