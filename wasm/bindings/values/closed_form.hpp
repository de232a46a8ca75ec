#pragma once

#include "boundary/reply.hpp"
#include "seminum/sequence/closed_form.hpp"
#include "seminum/text/latex.hpp"

namespace seminum::bindings {

inline void write(Reply& out, const ComplexNumber& number) {
  out.record<"re im">(number.re, number.im);
}

inline void write(Reply& out, const ExactTerm& term) {
  out.record<"root coefficients text latex">(term.root, term.coefficients, term.text, to_latex(term.text));
}

inline void write(Reply& out, const ExactClosedFormTerm& term) {
  out.record<"root coefficients exact">(term.root, term.coefficients, term.exact);
}

}  // namespace seminum::bindings
