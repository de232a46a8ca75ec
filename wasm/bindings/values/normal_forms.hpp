#pragma once

#include "seminum/matrix/normal_forms.hpp"
#include "values/lattices.hpp"

namespace seminum::bindings {

/// Reads the only argument, `A`.
inline matrix::Matrix<Integer> take_integer_matrix(Arguments& in) {
  matrix::Operand a = take_operand(in, CountingRing::integers());
  in.done();
  return std::move(a.numerators);
}

inline auto rows_of(Reply& out, const matrix::Matrix<Integer>& a) {
  return [&] { put_integer_matrix(out, a); };
}

inline void put_normal_form(Reply& out, const matrix::HermiteForm& form) {
  out.record<"H U">(rows_of(out, form.h), rows_of(out, form.u));
}

inline void put_normal_form(Reply& out, const matrix::SmithForm& form) {
  out.record<"S U V">(rows_of(out, form.s), rows_of(out, form.u), rows_of(out, form.v));
}

}  // namespace seminum::bindings
