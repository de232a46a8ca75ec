#include "base/heartbeat.hpp"
#include "modular/montgomery/montgomery.hpp"

namespace seminum {

void Montgomery::multiply(Residue& result, const Residue& a, const Residue& b) const {
  using montgomery::padding;
  if (kernel_ == nullptr) return multiply_barrett(result, a, b);
  heartbeat(16 * layout_.size);
  kernel_(&result[padding], &a[padding], &b[padding], layout_);
}

void Montgomery::add(Residue& result, const Residue& a, const Residue& b) const {
  using montgomery::padding;
  add_or_subtract(&result[padding], &a[padding], &b[padding], false, layout_);
}

void Montgomery::subtract(Residue& result, const Residue& a, const Residue& b) const {
  using montgomery::padding;
  add_or_subtract(&result[padding], &a[padding], &b[padding], true, layout_);
}

}  // namespace seminum
