#include <cstring>

#include "boundary/reply.hpp"

namespace seminum::bindings {

void Reply::put_null() {
  put(Tag::null, 0, 0);
}

void Reply::put_boolean(bool value) {
  put(Tag::boolean, value ? 1 : 0, 0);
}

void Reply::put_number(double value) {
  *reinterpret_cast<double*>(put(Tag::number, 0, sizeof value)) = value;
}

void Reply::put_rational(const Rational& value) {
  put(Tag::rational, 0, 0);
  put_integer(value.numerator());
  put_integer(value.denominator());
}

void Reply::put_text(std::string_view text) {
  std::memcpy(put(Tag::text, text.size(), text.size()), text.data(), text.size());
}

void Reply::put_list(std::size_t length) {
  put(Tag::list, length, 0);
}

void Reply::put_record(const char* fields) {
  put(Tag::record, reinterpret_cast<std::uintptr_t>(fields), 0);
}

void write(Reply& out, WordArray array) {
  const std::size_t bytes = array.words.size_bytes();
  std::memcpy(out.put(Tag::words, array.words.size(), bytes), array.words.data(), bytes);
}

void write(Reply& out, WideWordArray array) {
  const std::size_t bytes = array.words.size_bytes();
  std::memcpy(out.put(Tag::wide_words, array.words.size(), bytes), array.words.data(), bytes);
}

void write(Reply& out, WideResidueList list) {
  const std::size_t bytes = list.residues.size_bytes();
  std::memcpy(out.put(Tag::residues, list.residues.size(), bytes), list.residues.data(), bytes);
}

void write(Reply& out, DoubleArray array) {
  const std::size_t bytes = array.values.size_bytes();
  std::memcpy(out.put(Tag::doubles, array.values.size(), bytes), array.values.data(), bytes);
}

void write(Reply& out, const Rational& value) {
  out.put_rational(value);
}

void write(Reply& out, const std::string& value) {
  out.put_text(value);
}

void write(Reply& out, std::string_view value) {
  out.put_text(value);
}

}  // namespace seminum::bindings
