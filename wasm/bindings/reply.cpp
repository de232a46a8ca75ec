#include <cstring>

#include "call.hpp"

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

void Reply::put_words(std::span<const std::uint32_t> words) {
  std::memcpy(put(Tag::words, words.size(), words.size_bytes()), words.data(), words.size_bytes());
}

void Reply::put_doubles(std::span<const double> values) {
  std::memcpy(put(Tag::doubles, values.size(), values.size_bytes()), values.data(), values.size_bytes());
}

void write(Reply& out, const Rational& value) {
  out.put_rational(value);
}

void write(Reply& out, const std::string& value) {
  out.put_text(value);
}

void write(Reply& out, const explain::Steps& steps) {
  out.put_list(3);
  out.put_list(steps.tables.size());
  for (const explain::Table& table : steps.tables) {
    out.put_list(3);
    out(table.title);
    out(table.columns);
    out.put_list(table.rows.size());
    for (const std::vector<explain::Cell>& row : table.rows) {
      out.put_list(row.size());
      for (const explain::Cell& cell : row) std::visit(out, cell);
    }
  }
  out.put_list(steps.counts.size());
  for (const auto& [name, total] : steps.counts) out(name, total);
  out(steps.truncated);
}

}  // namespace seminum::bindings
