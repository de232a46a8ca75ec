#include "seminum/primes/certificate.hpp"

#include "seminum/integer/divide.hpp"
#include "seminum/integer/root.hpp"
#include "seminum/primes/factor.hpp"
#include "seminum/primes/primality.hpp"
#include "support/harness.hpp"

using namespace seminum;

namespace {

/// Each run of digits, negative after a minus.
std::vector<Integer> numbers_in(std::string_view text) {
  constexpr std::string_view digits = "0123456789";
  std::vector<Integer> numbers;
  for (std::size_t at = text.find_first_of(digits); at < text.size(); at = text.find_first_of(digits, at)) {
    const std::size_t end = text.find_first_not_of(digits, at);
    numbers.push_back(Integer::from_string(text.substr(at, end - at)));
    if (at > 0 && text[at - 1] == '-') numbers.back().negate();
    at = end;
  }
  return numbers;
}

/// Seven numbers for each curve, with true steps for the last factor if there are any.
PrimeCertificate written_curves(const std::vector<Integer>& numbers) {
  PrimeCertificate certificate{2, numbers[0], {}};
  for (std::size_t at = 0; at + 6 < numbers.size(); at += 7) {
    const Integer* own = &numbers[at];
    certificate.curves.push_back({own[0], own[1], own[2], own[3], own[4], own[5], own[6]});
  }
  if (!certificate.curves.empty() && certificate.curves.back().factor.fits_uint64())
    certificate.steps = prove_prime(certificate.curves.back().factor).value_or(PrimeCertificate{}).steps;
  return certificate;
}

/// From n, a, x, y and a trace, one curve that is right in form, so that only its group law can refuse it.
PrimeCertificate plausible_curve(std::vector<Integer> numbers) {
  numbers.resize(5);
  const Integer n = low_bits(numbers[0], 40) + 5;
  const Integer a = mod(numbers[1], n);
  const Integer x = mod(numbers[2], n);
  const Integer y = mod(numbers[3], n);
  const Integer order = n + 1 - numbers[4] % isqrt(n * 4);
  return written_curves({n, a, mod(y * y - (x * x + a) * x, n), x, y, order, factor(order).back().prime});
}

/// The prime, then three numbers for each step.
PrimeCertificate written_certificate(const std::vector<Integer>& numbers) {
  PrimeCertificate certificate;
  certificate.prime = numbers[0];
  for (std::size_t at = 1; at + 2 < numbers.size(); at += 3)
    certificate.steps.push_back({numbers[at], numbers[at + 1], numbers[at + 2]});
  return certificate;
}

/// Random certificates rarely pass the first check, so this starts from a true one. Each further pair of
/// numbers picks a value in it and replaces it everywhere.
PrimeCertificate forged_certificate(const std::vector<Integer>& numbers, ProofAlgorithm algorithm) {
  const std::size_t bits = algorithm == ProofAlgorithm::ecpp ? 96 : 48;
  PrimeCertificate certificate =
      prove_prime(next_prime(low_bits(numbers[0], bits)), algorithm).value_or(PrimeCertificate{});
  fuzzing::require(verify_prime(certificate), "a true certificate is accepted");
  std::vector<Integer*> values{&certificate.prime};
  for (CertificateStep& step : certificate.steps)
    values.insert(values.end(), {&step.prime, &step.factor, &step.witness});
  for (auto& [prime, a, b, x, y, order, factor] : certificate.curves)
    values.insert(values.end(), {&prime, &a, &b, &x, &y, &order, &factor});
  for (std::size_t at = 1; at + 1 < numbers.size(); at += 2) {
    const Integer replaced = *values[numbers[at].to_uint64() % values.size()];
    for (Integer* value : values)
      if (*value == replaced) *value = numbers[at + 1];
  }
  return certificate;
}

PrimeCertificate certificate_of_kind(char kind, const std::vector<Integer>& numbers) {
  if (kind == 'f') return forged_certificate(numbers, ProofAlgorithm::pocklington);
  if (kind == 'e') return forged_certificate(numbers, ProofAlgorithm::ecpp);
  if (kind == 'p') return plausible_curve(numbers);
  return kind == 'c' ? written_curves(numbers) : written_certificate(numbers);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return fuzzing::run(data, size, [](std::string_view text) {
    const std::vector<Integer> numbers = numbers_in(text);
    if (numbers.empty()) return;
    fuzzing::without_errors([&] {
      const PrimeCertificate certificate = certificate_of_kind(text[0], numbers);
      fuzzing::require(!verify_prime(certificate) || is_prime(certificate.prime),
                       "only a prime is proven prime");
    });
  });
}
