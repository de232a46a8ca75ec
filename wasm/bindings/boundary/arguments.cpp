#include "boundary/arguments.hpp"
#include "base/fail.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/text/evaluate.hpp"

namespace seminum::bindings {

bool Arguments::take_null() {
  if (peek() != Tag::null) return false;
  next_header();
  return true;
}

Integer Arguments::take_written_integer() {
  if (peek() == Tag::text) return parse_integer(take_text());
  const Rational value = take_rational();
  if (!value.is_integer()) fail(ErrorCode::invalid_input, "{} is not an integer", {value});
  return value.numerator();
}

Rational Arguments::take_rational() {
  if (peek() == Tag::text) return evaluate(take_text());
  const Header header = next_header();
  if (header.tag != Tag::rational) return integer_of(header);
  Integer numerator = integer_of(*reinterpret_cast<const Header*>(next_payload(sizeof(Header))));
  Integer denominator = integer_of(*reinterpret_cast<const Header*>(next_payload(sizeof(Header))));
  return Rational::from_lowest_terms(std::move(numerator), std::move(denominator));
}

double Arguments::take_double() {
  if (peek() != Tag::number) return take_rational().to_double();
  next_header();
  return *reinterpret_cast<const double*>(next_payload(sizeof(double)));
}

std::uint64_t Arguments::take_count(std::uint64_t largest) {
  const Integer count = take_integer();
  if (count.is_negative()) fail(ErrorCode::invalid_input, "{} is negative", {count});
  if (!count.fits_uint64() || count.to_uint64() > largest)
    fail(ErrorCode::limit_exceeded, "{} is more than the limit of {}", {count, largest});
  return count.to_uint64();
}

std::size_t Arguments::take_choice(const char* choices) {
  const std::string_view given = take_text();
  for (std::size_t index = 0;; ++index) {
    const std::string_view name = choice_at(choices, index);
    if (name.empty()) fail_mismatch();
    if (name == given) return index;
  }
}

std::span<const std::uint8_t> Arguments::take_bytes() {
  const std::size_t count = next_count(peek() == Tag::text ? Tag::text : Tag::bytes);
  return {next_payload(count), count};
}

std::string_view Arguments::take_text() {
  const std::span<const std::uint8_t> bytes = take_bytes();
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

std::span<const std::uint32_t> Arguments::take_words() {
  const std::size_t count = next_count(Tag::words);
  return {reinterpret_cast<const std::uint32_t*>(next_payload(count * sizeof(std::uint32_t))), count};
}

std::span<const std::uint64_t> Arguments::take_wide_words() {
  const std::size_t count = next_count(Tag::wide_words);
  return {reinterpret_cast<const std::uint64_t*>(next_payload(count * sizeof(std::uint64_t))), count};
}

std::span<const double> Arguments::take_doubles() {
  const std::size_t count = next_count(Tag::doubles);
  return {reinterpret_cast<const double*>(next_payload(count * sizeof(double))), count};
}

void read(Arguments& in, Rational& value) {
  value = in.take_rational();
}

void read(Arguments& in, double& value) {
  value = in.take_double();
}

void read(Arguments& in, bool& value) {
  value = in.take_count(1) != 0;
}

void read(Arguments& in, std::string& value) {
  value = in.take_text();
}

void read(Arguments& in, std::vector<Integer>& values) {
  values = std::vector<Integer>(in.begin_list());
  for (std::size_t index = in.take_word_integers(values); index < values.size(); ++index)
    values[index] = in.take_integer();
  in.end_list();
}

void read(Arguments& in, std::size_t& value) {
  value = static_cast<std::size_t>(in.take_count(limits::terms));
}

void fail_mismatch() {
  fail(ErrorCode::invalid_input, "the wasm does not match the JavaScript that calls it");
}

}  // namespace seminum::bindings
