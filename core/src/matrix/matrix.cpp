#include "seminum/matrix/matrix.hpp"

#include "matrix/shape.hpp"
#include "ring/instantiate.hpp"
#include "ring/residue_count.hpp"

namespace seminum::matrix {

template <BuiltInOrCountingRing R>
MatrixOver<R> from_rationals(const R& ring, const Matrix<Rational>& a) {
  require_residue_count(a.entries().size(), ring.characteristic());
  MatrixOver<R> result(a.rows(), a.columns());
  const Rational* source = a.entries().data();
  for (Element<R>& entry : result.entries()) entry = ring.from_rational(*source++);
  return result;
}

Matrix<Rational> to_rationals(const Matrix<Integer>& a) {
  Matrix<Rational> result(a.rows(), a.columns());
  const Integer* source = a.entries().data();
  for (Rational& entry : result.entries()) entry = *source++;
  return result;
}

template <BuiltInOrCountingRing R>
MatrixOver<R> identity(const R& ring, std::size_t size) {
  require_dimensions({size, size});
  MatrixOver<R> result(size, size);
  for (std::size_t index = 0; index < size; ++index) result(index, index) = ring.one();
  return result;
}

template <BuiltInOrCountingRing R>
MatrixOver<R> add(const R& ring, const MatrixOver<R>& a, const MatrixOver<R>& b) {
  require_same_shape(a, b);
  MatrixOver<R> sum = a;
  const Element<R>* term = b.entries().data();
  for (Element<R>& entry : sum.entries()) entry = ring.add(entry, *term++);
  return sum;
}

template <BuiltInOrCountingRing R>
MatrixOver<R> sub(const R& ring, const MatrixOver<R>& a, const MatrixOver<R>& b) {
  require_same_shape(a, b);
  MatrixOver<R> difference = a;
  const Element<R>* term = b.entries().data();
  for (Element<R>& entry : difference.entries()) entry = ring.sub(entry, *term++);
  return difference;
}

#define SEMINUM_INSTANTIATE(R)                                                      \
  template MatrixOver<R> from_rationals(const R&, const Matrix<Rational>&);         \
  template MatrixOver<R> identity(const R&, std::size_t);                           \
  template MatrixOver<R> add(const R&, const MatrixOver<R>&, const MatrixOver<R>&); \
  template MatrixOver<R> sub(const R&, const MatrixOver<R>&, const MatrixOver<R>&);
SEMINUM_FOR_EACH_RING(SEMINUM_INSTANTIATE)
#undef SEMINUM_INSTANTIATE

}  // namespace seminum::matrix
