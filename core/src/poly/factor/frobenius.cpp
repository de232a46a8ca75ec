#include "poly/factor/frobenius.hpp"

#include "base/tuning.hpp"

namespace seminum::poly {

template <Ring R>
Frobenius<R>::Frobenius(const R& field, const Modulus<R>& modulus, const Poly<R>& image, Integer q,
                        std::size_t uses)
    : field_(field), modulus_(modulus), q_(std::move(q)) {
  const std::size_t degree = modulus.value().size() - 1;
  if (uses == 0 || (std::is_same_v<R, WordResidues> && q_.bit_length() * tuning::frobenius_squaring < degree))
    return;
  // The table costs `block` products, and each use degree / block.
  std::size_t block = 1;
  while (block < degree && block * block < degree * uses) ++block;
  powers_.resize(block + 1);
  powers_[0] = Poly<R>(1, field.one());
  for (std::size_t index = 1; index <= block; ++index)
    powers_[index] = modulus.mul(powers_[index - 1], image);
}

template <Ring R>
Poly<R> Frobenius<R>::operator()(const Poly<R>& g) const {
  if (powers_.empty()) return modulus_.pow(g, q_);
  const std::size_t block = powers_.size() - 1;
  Poly<R> sum;
  for (std::size_t power = g.size(); power-- > 0;) {
    sum.resize(modulus_.value().size() - 1);
    subtract_multiple(field_, sum.data(), Terms<R>(powers_[power % block]), field_.neg(g[power]));
    if (power % block != 0) continue;
    trim(field_, sum);
    if (power > 0) sum = modulus_.mul(sum, powers_[block]);
  }
  return sum;
}

template class Frobenius<Residues>;
template class Frobenius<WordResidues>;
template class Frobenius<WideResidues>;

}  // namespace seminum::poly
