#include "poly/factor/frobenius.hpp"

#include "base/tuning.hpp"
#include "poly/arithmetic/classical_slice.hpp"

namespace seminum::poly {

template <Ring R>
Frobenius<R>::Frobenius(const R& field, const Modulus<R>& modulus, const Poly<R>& image, Integer q,
                        std::size_t uses)
    : field_(field), modulus_(modulus), q_(std::move(q)) {
  const std::size_t degree = modulus.value().size() - 1;
  if (uses == 0 || (std::is_same_v<R, WordResidues> && q_.bit_length() * tuning::frobenius_squaring < degree))
    return;
  // The table costs `block` products, and each use degree / block.
  while (block_ < degree && block_ * block_ < degree * uses) ++block_;
  table_ = Poly<R>(block_ * degree);
  next_power_ = Poly<R>(1, field.one());
  for (std::size_t place = block_; place-- > 0;) {
    for (std::size_t power = 0; power < next_power_.size(); ++power)
      table_[power * block_ + place] = next_power_[power];
    next_power_ = modulus.mul(next_power_, image);
  }
}

template <Ring R>
Poly<R> Frobenius<R>::operator()(const Poly<R>& g) const {
  if (block_ == 0) return modulus_.pow(g, q_);
  const Poly<R> negated = sub(field_, {}, g);
  Poly<R> sum;
  for (std::size_t blocks = (g.size() + block_ - 1) / block_; blocks-- > 0;) {
    sum = slice(modulus_.mul(sum, next_power_), 0, modulus_.value().size() - 1);
    const Poly<R> weights = slice(negated, blocks * block_, std::min(block_, g.size() - blocks * block_));
    for (std::size_t power = 0; power < sum.size(); ++power)
      classical_slice<R>(field_, {&sum[power], 1}, block_ - 1, {&table_[power * block_], block_}, weights,
                         true);
    trim(field_, sum);
  }
  return sum;
}

template class Frobenius<Residues>;
template class Frobenius<WordResidues>;
template class Frobenius<WideResidues>;

}  // namespace seminum::poly
