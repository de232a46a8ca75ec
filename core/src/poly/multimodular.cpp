#include "poly/multimodular.hpp"

#include <bit>

#include "base/fail.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/modular/modular.hpp"
#include "seminum/modular/reconstruct.hpp"
#include "seminum/primes/primality.hpp"

namespace seminum::poly {
namespace {

struct CombinedImages {
  Poly<Integers> residues;
  Integer modulus;
};

void merge_images(CombinedImages& into, CombinedImages other) {
  if (other.residues.size() < into.residues.size()) std::swap(into, other);
  if (other.residues.size() > into.residues.size()) return;
  const Integer inverse = mod_inverse(into.modulus, other.modulus);
  for (std::size_t index = 0; index < into.residues.size(); ++index) {
    Integer& residue = into.residues[index];
    residue += into.modulus * mod((other.residues[index] - residue) * inverse, other.modulus);
  }
  into.modulus *= other.modulus;
}

/// The images modulo the `count` usable primes after `prime`, which moves to the last of them.
CombinedImages combine_images(ModularProblem& problem, Integer& prime, std::size_t count) {
  if (count > 1) {
    CombinedImages images = combine_images(problem, prime, count / 2);
    merge_images(images, combine_images(problem, prime, count - count / 2));
    return images;
  }
  Poly<WordResidues> image;
  while (image.empty()) {
    prime = next_prime(prime);
    image = problem.image(WordResidues(prime.to_uint64()));
  }
  CombinedImages images{Poly<Integers>(image.size()), prime};
  for (std::size_t index = 0; index < image.size(); ++index) images.residues[index] = image[index];
  return images;
}

/// Each term is multiplied by the denominator found so far, so that most are whole and cost one product.
bool reconstruct_images(const CombinedImages& images, CommonDenominator& fractions) {
  fractions.numerators = images.residues;
  fractions.denominator = 1;
  for (Integer& term : fractions.numerators) {
    const std::optional<Rational> fraction =
        rational_reconstruct(term * fractions.denominator, images.modulus);
    if (!fraction) return false;
    term = fraction->numerator();
    if (fraction->is_integer()) continue;
    fractions.denominator *= fraction->denominator();
    if (2 * fractions.denominator.bit_length() > images.modulus.bit_length()) return false;
    for (Integer* earlier = fractions.numerators.data(); earlier != &term; ++earlier)
      *earlier *= fraction->denominator();
  }
  return true;
}

}  // namespace

void solve_multimodular(ModularProblem& problem, double image_work) {
  Integer prime = 1 << 30;
  CombinedImages images = combine_images(problem, prime, 1);
  CommonDenominator candidate;
  for (std::size_t count = 1; !reconstruct_images(images, candidate) || !problem.accept(candidate);) {
    const std::size_t more = count / 2 + 1;
    count += more;
    if (count > limits::few_images && static_cast<double>(count) * image_work > limits::image_work) {
      fail(ErrorCode::limit_exceeded,
           "the result has coefficients of more than {} bits, too large to find; work modulo a prime",
           {images.modulus.bit_length() / 2});
    }
    merge_images(images, combine_images(problem, prime, more));
  }
}

Integer solve_within_bound(ModularProblem& problem, double bits) {
  Integer prime = 1 << 30;
  const CombinedImages images = combine_images(problem, prime, static_cast<std::size_t>((bits + 1) / 30) + 1);
  const Integer& residue = images.residues[0];
  return residue + residue > images.modulus ? residue - images.modulus : residue;
}

double image_work(std::span<const Integer> terms) {
  const auto levels = static_cast<std::uint64_t>(std::bit_width(terms.size()));
  std::uint64_t work = 1000;
  for (const Integer& term : terms) work += term.limbs().size() + 4 * levels * levels;
  return static_cast<double>(work);
}

}  // namespace seminum::poly
