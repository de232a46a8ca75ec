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

inline void put_basis(Reply& out, const matrix::Matrix<Integer>& basis) {
  out.put_list(basis.rows());
  for (std::size_t row = 0; row < basis.rows(); ++row) {
    out.put_list(basis.columns());
    for (const Integer& entry : basis.row(row)) out(entry);
  }
}

}  // namespace seminum::bindings
