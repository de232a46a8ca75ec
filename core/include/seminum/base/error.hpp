#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>

namespace seminum {

/// Running out of memory is reported as std::bad_alloc.
enum class ErrorCode { invalid_input, division_by_zero, not_invertible, limit_exceeded, timeout };

class Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& message, std::optional<std::size_t> position = std::nullopt);

  [[nodiscard]] ErrorCode code() const noexcept { return code_; }
  /// For an error in text, the offset in bytes of the place at fault.
  [[nodiscard]] std::optional<std::size_t> position() const noexcept { return position_; }

 private:
  ErrorCode code_;
  std::optional<std::size_t> position_;
};

}  // namespace seminum
