#pragma once

#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "seminum/base/work_options.hpp"
#include "seminum/integer/integer.hpp"

namespace seminum {

/// The claim that `factor` is a prime that divides prime - 1, that witness^(prime - 1) = 1 modulo `prime`,
/// and that witness^((prime - 1) / factor) - 1 is coprime to `prime`.
struct CertificateStep {
  Integer prime;
  Integer factor;
  Integer witness;

  friend bool operator==(const CertificateStep&, const CertificateStep&) = default;
};

/// The claim that (x, y) lies on y^2 = x^3 + a x + b modulo `prime`, and that (order / factor) (x, y) has the
/// order `factor`, which is above (prime^(1/4) + 1)^2. Then `prime` is prime if `factor` is.
struct CertificateCurve {
  Integer prime;
  Integer a;
  Integer b;
  Integer x;
  Integer y;
  Integer order;
  Integer factor;

  friend bool operator==(const CertificateCurve&, const CertificateCurve&) = default;
};

/// Version 1 is a proof by Pocklington's theorem. The steps ascend by prime, then by factor, and end with
/// those of `prime`. Each factor is 2 or the prime of earlier steps, and the factors of each prime p, to
/// their full powers in p - 1, multiply to more than sqrt(p).
///
/// In version 2, `curves` lead from `prime` to a factor below 2^64, and the steps prove that factor. Only 2
/// and 3 have no curves.
struct PrimeCertificate {
  unsigned version = 1;
  Integer prime;
  std::vector<CertificateStep> steps;
  std::vector<CertificateCurve> curves = {};
};

/// `auto [version, prime, steps] = certificate` binds the members that every version has.
template <std::size_t index, class Certificate>
auto&& get(Certificate&& whole) requires std::same_as<std::remove_cvref_t<Certificate>, PrimeCertificate> {
  if constexpr (index == 0) return (std::forward<Certificate>(whole).version);
  if constexpr (index == 1) return (std::forward<Certificate>(whole).prime);
  if constexpr (index == 2) return (std::forward<Certificate>(whole).steps);
}

enum class ProofAlgorithm {
  /// Version 1 up to 81 digits, and beyond where that is quick; otherwise version 2.
  automatic,
  /// Version 1, or ErrorCode::limit_exceeded when too little of n - 1 can be factored.
  pocklington,
  /// Version 2, by the elliptic curves of Atkin and Morain.
  ecpp
};

/// None unless n is prime.
std::optional<PrimeCertificate> prove_prime(const Integer& n);
std::optional<PrimeCertificate> prove_prime(const Integer& n, ProofAlgorithm algorithm,
                                            const WorkOptions& options = {});

/// Whether the certificate proves that its `prime` is prime. One past the limits proves nothing.
bool verify_prime(const PrimeCertificate& certificate);

}  // namespace seminum

template <>
struct std::tuple_size<seminum::PrimeCertificate> : std::integral_constant<std::size_t, 3> {};

template <std::size_t index>
struct std::tuple_element<index, seminum::PrimeCertificate>
    : std::tuple_element<index,
                         std::tuple<unsigned, seminum::Integer, std::vector<seminum::CertificateStep>>> {};
