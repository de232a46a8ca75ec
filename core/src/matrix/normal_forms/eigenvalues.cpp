#include "seminum/matrix/eigenvalues.hpp"

#include "seminum/matrix/normal_forms.hpp"

namespace seminum::matrix {

std::vector<poly::ExactRoot> eigenvalues(const Matrix<Rational>& a) {
  return poly::exact_roots(char_poly(Rationals{}, a));
}

}  // namespace seminum::matrix
