#pragma once

#include "values/matrices.hpp"
#include "values/work.hpp"

namespace seminum::bindings {

/// Reads `A delta timeoutMs onProgress`, and reduces the lattice.
template <auto reduce>
auto take_reduced_lattice(Arguments& in) {
  const matrix::Operand a = take_operand(in, CountingRing::integers());
  const Rational delta = in.take_rational();
  return reduce(a.numerators, delta, take_work_options(in));
}

}  // namespace seminum::bindings
