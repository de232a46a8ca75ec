#pragma once

#include "transform/fft/mixed_radix.hpp"

/// A real signal of length 2h takes one complex transform of length h, with its even terms as the real parts
/// and its odd terms as the imaginary ones. The two are told apart afterwards by their symmetry.
namespace seminum::transform {

void separate_even_and_odd(SplitComplex<double> halves, const double* signal, std::size_t half);

/// Turns the first `half` values, the transform of those halves, into all 2 half values of the signal's. The
/// roots are exp(-pi i k / half) for k up to half / 2, and `half` is at least 4. The parts are multiplied by
/// `scale`.
void complete_real_spectrum(SplitComplex<double> values, SplitComplex<double> roots, std::size_t half,
                            UnitRoots::Root scale);

}  // namespace seminum::transform
