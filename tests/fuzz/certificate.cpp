#include "seminum/primes/certificate.hpp"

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
PrimeCertificate forged_certificate(const std::vector<Integer>& numbers) {
  PrimeCertificate certificate =
      prove_prime(next_prime(low_bits(numbers[0], 48))).value_or(PrimeCertificate{});
  fuzzing::require(verify_prime(certificate), "a true certificate is accepted");
  std::vector<Integer*> values{&certificate.prime};
  for (CertificateStep& step : certificate.steps)
    values.insert(values.end(), {&step.prime, &step.factor, &step.witness});
  for (std::size_t at = 1; at + 1 < numbers.size(); at += 2) {
    const Integer replaced = *values[numbers[at].to_uint64() % values.size()];
    for (Integer* value : values)
      if (*value == replaced) *value = numbers[at + 1];
  }
  return certificate;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return fuzzing::run(data, size, [](std::string_view text) {
    const std::vector<Integer> numbers = numbers_in(text);
    if (numbers.empty()) return;
    fuzzing::without_errors([&] {
      const PrimeCertificate certificate =
          text[0] == 'f' ? forged_certificate(numbers) : written_certificate(numbers);
      fuzzing::require(!verify_prime(certificate) || is_prime(certificate.prime),
                       "only a prime is proven prime");
    });
  });
}
